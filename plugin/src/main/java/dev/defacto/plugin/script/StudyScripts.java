package dev.defacto.plugin.script;

import dev.defacto.method.Task;
import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.ScriptRun;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.Progress;
import dev.defacto.study.Runner;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;

/**
 * Gives the result of each of a study's scripts: from the cache, from a run, or else from what was accepted.
 *
 * @param work where each script gets its folder
 * @param reader reads every file of the project, so that the build knows what it rests on
 * @param provenance makes a {@link ScriptRun#provenance}
 * @param notices is told which scripts were not run, for the log of every build that has their results
 */
public record StudyScripts(
        StudyFile study,
        Interpreters interpreters,
        Path baselines,
        Cache cache,
        Path work,
        SourceLoader.FileBytes reader,
        Supplier<String> provenance,
        Consumer<String> notices,
        Progress log)
        implements Runner.Completion {
    private record Written(Map<String, String> files) {}

    /** What a script is given exists only now, so it has a cache of its own, and its task only keeps what it wrote. */
    @Override
    public Task of(Task task, List<Outcome.AnalysisResults> earlier) {
        return task.data() instanceof ScriptJob job
                ? Task.of(
                        task.currency(),
                        task.where(),
                        Uncheck.get(() -> result(job, earlier)),
                        (written, given) -> written)
                : task;
    }

    private ScriptResult result(ScriptJob job, List<Outcome.AnalysisResults> earlier) throws IOException {
        InputFiles inputs = InputFiles.of(job, earlier, study, reader);
        AcceptedRun stored = AcceptedRun.of(baselines, study, job.id());
        BiFunction<Map<String, String>, Path, ScriptResult> checked = (outputs, folder) -> ScriptResult.of(
                job, new ScriptRun(inputs.checksums(), provenance.get(), outputs), folder, sources(job, earlier));
        Path interpreter = interpreters.find(job.language()).orElse(null);
        if (interpreter == null) {
            return checked.apply(unchanged(job, inputs, stored), stored.folder());
        }
        Path root = work.resolve(job.id());
        Path folder = inputs.folderUnder(root);
        Cache.Step<Written> step =
                cache.step(Written.class, "script", inputs.script(), inputs.checksums(), interpreter.toString());
        Optional<Written> known = step.find();
        if (known.isPresent()) {
            return checked.apply(known.get().files(), folder);
        }
        log.info(job.id() + ": running " + job.options().script() + " with " + interpreter + " in " + folder);
        ScriptResult result = checked.apply(
                execute(new Execution(job, inputs, interpreter, interpreters.limit(), root), stored), folder);
        // Only now, since faulty output may be mended by something that no input shows, such as a package.
        step.keep(new Written(result.run().outputs()));
        return result;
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
            String advice =
                    " Its inputs are as they were accepted, so -Ddefacto.script.skip would build with the accepted outputs.";
            throw acceptedWouldDo.orElse(false) ? failure.reworded(message -> message + advice) : failure;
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
        notices.accept(job.id() + ": " + notRun + ". Its inputs are unchanged, so the accepted outputs stored in "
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
