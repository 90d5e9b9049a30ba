package dev.defacto.plugin.script;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptOptions;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.ScriptRun;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Outcome;
import dev.defacto.study.Progress;
import dev.defacto.study.Scripts;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.work.Lazy;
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
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;

/** Gives the result of each of a study's scripts: from the cache, from a run, or else from what was accepted. */
public final class StudyScripts implements Scripts {
    private record Written(Map<String, String> files) {}

    private final StudyFile study;
    private final Interpreters interpreters;
    private final Map<String, AcceptedRun> accepted;
    private final Cache cache;
    private final Path work;
    private final SourceLoader.FileBytes reader;
    private final Progress log;
    private final Lazy<String> provenance;
    private final Set<String> notices = Collections.synchronizedSet(new TreeSet<>());

    /**
     * Takes all that the scripts need.
     *
     * @param work where each script gets its folder
     * @param reader reads every file of the project, so that the build knows what it rests on
     * @param provenance makes a {@link ScriptRun#provenance}
     */
    public StudyScripts(
            StudyFile study,
            Interpreters interpreters,
            Path baselines,
            Cache cache,
            Path work,
            SourceLoader.FileBytes reader,
            Supplier<String> provenance,
            Progress log) {
        this.provenance = new Lazy<>(provenance);
        this.study = study;
        this.interpreters = interpreters;
        this.cache = cache;
        this.work = work;
        this.reader = reader;
        this.log = log;
        accepted = AcceptedRun.of(baselines, study);
    }

    /** The checksum of each of a study's data files, less those that only scripts read, in a form that suits any machine. */
    public static List<String> dataChecksums(StudyFile study, Artifacts artifacts, SourceLoader.FileBytes reader) {
        Map<String, SourceSpec> files = study.dataFiles();
        ScriptOptions.in(study.study())
                .keySet()
                .forEach(id -> files.keySet()
                        .removeAll(StudyFile.filesOf(study.study(), id).keySet()));
        return files.values().stream()
                .map(source -> Checksums.portable(Uncheck.get(() -> reader.read(study.locate(source, artifacts)))))
                .toList();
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
            Optional<Path> interpreter = interpreters.find(job.language());
            BiFunction<Map<String, String>, Path, ScriptResult> checked = (outputs, folder) -> ScriptResult.of(
                    job,
                    new ScriptRun(inputs.portableChecksums(), provenance.get(), outputs),
                    folder,
                    sources(job, earlier));
            if (interpreter.isEmpty()) {
                return checked.apply(unchanged(job, inputs, stored), stored.folder());
            }
            Path root = work.resolve(job.id());
            Path folder = inputs.folderUnder(root);
            Cache.Step<Written> step = cache.step(
                    Written.class,
                    "script",
                    inputs.script(),
                    inputs.exactChecksums(),
                    interpreter.get().toString());
            Optional<Written> known = step.find();
            if (known.isPresent()) {
                return checked.apply(known.get().files(), folder);
            }
            log.info(job.id() + ": running " + job.options().script() + " with " + interpreter.get() + " in " + folder);
            ScriptResult result = checked.apply(
                    execute(new Execution(job, inputs, interpreter.get(), interpreters.limit(), root), stored), folder);
            // Only now, since faulty output may be mended by something that no input shows, such as a package.
            step.keep(new Written(result.run().outputs()));
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> execute(Execution execution, AcceptedRun stored) throws IOException {
        Optional<Boolean> acceptedWouldDo = new Problems()
                .attempt(() -> stored.changedAmong(execution.inputs(), provenance.get(), Files::readAllBytes))
                .flatMap(changed -> changed.map(List::isEmpty));
        try {
            Map<String, String> outputs = execution.run();
            if (!acceptedWouldDo.orElse(true)) {
                log.info(
                        execution.job().id()
                                + ": its accepted outputs are of other inputs. Run 'mvn defacto:accept' before co-authors need them.");
            }
            return outputs;
        } catch (Refusal failure) {
            // A co-author's interpreter often lacks a package.
            Problem problem = failure.problems().get(0);
            throw acceptedWouldDo.orElse(false)
                    ? new Refusal(
                            problem.where(),
                            problem.message()
                                    + " Its inputs are as they were accepted, so -Ddefacto.script.skip would build with the accepted outputs.")
                    : failure;
        }
    }

    private Map<String, String> unchanged(ScriptJob job, InputFiles inputs, AcceptedRun stored) throws IOException {
        String notRun = job.options().script() + " was not run, as " + interpreters.whyNone(job.language());
        String remedy = interpreters.remedy(job.language())
                + ", or have someone who can run it use 'mvn defacto:accept' and commit " + stored.folder() + ".";
        List<String> changed = stored.changedAmong(inputs, provenance.get(), reader)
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
