package dev.defacto.plugin.script;

import static java.util.Objects.requireNonNull;

import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.ScriptRun;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.Progress;
import dev.defacto.study.Scripts;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gives the result of each of a study's scripts: from the cache, from a run, or else from what was accepted. */
public final class StudyScripts implements Scripts {
    private final StudyFile study;
    private final Interpreters interpreters;
    private final Map<String, AcceptedRun> accepted;
    private final Cache cache;
    private final Path work;
    private final SourceLoader.FileBytes reader;
    private final Progress log;
    private final Set<String> notices = Collections.synchronizedSet(new TreeSet<>());

    /**
     * Takes all that the scripts need.
     *
     * @param work where each script gets its folder
     * @param reader reads every file of the project, so that the build knows what it rests on
     */
    public StudyScripts(
            StudyFile study,
            Interpreters interpreters,
            Path baselines,
            Cache cache,
            Path work,
            SourceLoader.FileBytes reader,
            Progress log) {
        this.study = study;
        this.interpreters = interpreters;
        this.cache = cache;
        this.work = work;
        this.reader = reader;
        this.log = log;
        accepted = AcceptedRun.of(baselines, study);
    }

    /** Which scripts were not run, for the log of every build that has their results. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    @Override
    public ScriptResult run(ScriptJob job, List<Outcome.AnalysisResults> earlier) {
        try {
            InputFiles inputs = InputFiles.of(job, earlier, study, reader);
            AcceptedRun stored = requireNonNull(accepted.get(job.id()));
            List<String> sources = sources(job, earlier);
            Optional<Path> interpreter = interpreters.find(job.language());
            if (interpreter.isEmpty()) {
                return ScriptResult.of(job, unchanged(job, inputs, stored), stored.folder(), sources);
            }
            Path folder = work.resolve(job.id());
            Cache.Step<ScriptRun> step = cache.step(
                    ScriptRun.class,
                    "script",
                    inputs.script(),
                    inputs.checksums(),
                    interpreter.get().toString());
            Optional<ScriptRun> known = step.find();
            if (known.isPresent()) {
                return ScriptResult.of(job, known.get(), folder, sources);
            }
            log.info(job.id() + ": running " + job.options().script() + " with " + interpreter.get() + " in " + folder);
            Execution.Written written =
                    execute(new Execution(job, inputs, interpreter.get(), interpreters.limit(), folder), stored);
            ScriptResult result = ScriptResult.of(
                    job, new ScriptRun(inputs.portableChecksums(), written.files()), written.folder(), sources);
            // Only now, since faulty output may be mended by something that no input shows, such as a package.
            step.keep(result.run());
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A co-author's interpreter often lacks a package, and the accepted outputs may then do. */
    private Execution.Written execute(Execution execution, AcceptedRun stored) throws IOException {
        try {
            return execution.run();
        } catch (Refusal failure) {
            boolean wouldDo = new Problems()
                    .attempt(() -> stored.changedAmong(execution.inputs().portableChecksums(), Files::readAllBytes))
                    .flatMap(changed -> changed)
                    .filter(List::isEmpty)
                    .isPresent();
            Problem problem = failure.problems().get(0);
            throw wouldDo
                    ? new Refusal(
                            problem.where(),
                            problem.message()
                                    + " Its inputs are as they were accepted, so -Ddefacto.script.skip would build with the accepted outputs.")
                    : failure;
        }
    }

    private ScriptRun unchanged(ScriptJob job, InputFiles inputs, AcceptedRun stored) throws IOException {
        String notRun = job.options().script() + " was not run, as " + interpreters.whyNone(job.language());
        String remedy = interpreters.remedy(job.language())
                + ", or have someone who can run it use 'mvn defacto:accept' and commit " + stored.folder() + ".";
        List<String> changed = stored.changedAmong(inputs.portableChecksums(), reader)
                .orElseThrow(() -> new Refusal(job.where(), notRun + ", and it has no accepted outputs. " + remedy));
        if (!changed.isEmpty()) {
            throw new Refusal(
                    job.where(),
                    notRun + ", and its accepted outputs are of other inputs. Changed since then: "
                            + Words.list(changed) + ". " + remedy);
        }
        notices.add(job.id() + ": " + notRun + ". Its inputs are unchanged, so the accepted outputs stored in "
                + stored.folder() + " are used.");
        return stored.load(reader);
    }

    /** The IDs of all the data that went in, in whatever form. */
    private List<String> sources(ScriptJob job, List<Outcome.AnalysisResults> earlier) {
        Set<String> ids = new LinkedHashSet<>();
        for (Outcome.AnalysisResults analysis : earlier) {
            analysis.results().forEach(result -> ids.addAll(result.sample().sources()));
            ids.addAll(StudyFile.filesOf(study.study(), analysis.step().id()).keySet());
        }
        ids.addAll(job.sources());
        ids.addAll(StudyFile.filesOf(study.study(), job.id()).keySet());
        return List.copyOf(ids);
    }
}
