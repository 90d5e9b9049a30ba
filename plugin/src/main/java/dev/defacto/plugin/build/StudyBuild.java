package dev.defacto.plugin.build;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.method.Result;
import dev.defacto.plugin.script.StudyScripts;
import dev.defacto.report.Publication;
import dev.defacto.report.render.Templates;
import dev.defacto.script.ScriptMethod;
import dev.defacto.script.ScriptOptions;
import dev.defacto.script.ScriptResult;
import dev.defacto.spec.Incidental;
import dev.defacto.spec.Location;
import dev.defacto.spec.OwnExhibits;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.StoredOutcome;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.study.files.RelativePaths;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.study.sources.SourceSummary;
import dev.defacto.work.Lazy;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Brings one study's output up to date, in two steps. Its results follow from the study without its presentation,
 * and from the data files. Its output follows from the results, the whole study and the templates.
 */
final class StudyBuild {
    private final StudyFile file;
    private final Workspace workspace;
    private final Progress log;
    private final Cache cache;
    private final Templates templates;
    private final Cache.Step<StoredOutcome> results;

    /** Its value is the number of results and then the warnings, a line each, which spares an unchanged build JSON. */
    private final Cache.Step<String> output;

    private @Nullable String lastRun;
    private @Nullable Plan plan;
    private @Nullable Outcome outcome;
    private List<String> warnings = List.of();

    private StudyBuild(StudyFile file, Workspace workspace) {
        this.file = file;
        this.workspace = workspace;
        log = workspace.progress();
        cache = workspace.cacheOf(file);
        templates = workspace.checkBesidesData(file).orElseGet(() -> new Templates(null, Location.of(file.path())));
        Path folder = requireNonNull(file.path().getParent());
        List<String> dataFiles = file.dataFiles().values().stream()
                .flatMap(source -> file.problems().attempt(() -> file.locate(source, workspace.artifacts())).stream())
                .map(path -> RelativePaths.from(folder, path))
                .toList();
        List<String> interpreters = workspace.interpreters().foundFor(file.study());
        String baseline = RelativePaths.from(folder, workspace.baselineOf(file));
        results = cache.step(StoredOutcome.class, "results", dataFiles, interpreters, baseline, withoutPresentation())
                .in(folder);
        output = cache.step(
                        String.class,
                        "output",
                        dataFiles,
                        RelativePaths.from(folder, workspace.folderOf(file)),
                        baseline,
                        interpreters,
                        templates.checksum(),
                        Fingerprint.ofWritten(Set.of(), file.study()))
                .in(folder);
    }

    /** Finds what the cache has, and otherwise reads and checks the data. It estimates nothing. */
    static StudyBuild prepare(StudyFile file, Workspace workspace) {
        StudyBuild known = workspace.session().builds.get(file.path());
        if (known != null && known.holdsFor(file, workspace)) {
            return known;
        }
        StudyBuild build = new StudyBuild(file, workspace);
        if (file.problems().any() || !build.recall()) {
            build.plan = Planner.plan(
                    file,
                    new SourceLoader(file, workspace.artifacts(), build.results::read, workspace.session().parser),
                    workspace.threads(),
                    loaded -> build.log.info(SourceSummary.brief(loaded)));
        }
        workspace.session().builds.put(file.path(), build);
        return build;
    }

    /** Whether the output is of the present inputs, once that of a faulty manuscript is removed. Reads no data. */
    static boolean keepsOutput(StudyFile file, Workspace workspace) {
        StudyBuild known = workspace.session().builds.get(file.path());
        if (known != null && known.isUpToDate() && known.holdsFor(file, workspace)) {
            return true;
        }
        StudyBuild build = new StudyBuild(file, workspace);
        return !file.problems().any() && (build.output.find().isPresent() || build.keepsAllButManuscript());
    }

    private boolean keepsAllButManuscript() {
        boolean kept = faultyManuscript().find().isPresent();
        if (kept) {
            workspace.outputOf(file).remove(Publication.manuscriptOutputs(file)::contains);
        }
        return kept;
    }

    /** Has an entry in place of the output's if the manuscript had faults. The rest stays, as it lists the keys. */
    private Cache.Step<String> faultyManuscript() {
        return cache.step(String.class, "faulty manuscript", output.key())
                .in(requireNonNull(file.path().getParent()));
    }

    /** Whether what an earlier goal found is still so. */
    private boolean holdsFor(StudyFile now, Workspace goal) {
        return file.problems() == now.problems()
                && workspace.output().equals(goal.output())
                && workspace.baselines().equals(goal.baselines())
                && workspace.interpreters().equals(goal.interpreters())
                && results.filesAreUnchanged()
                && output.filesAreUnchanged()
                && workspace
                        .checkBesidesData(file)
                        .filter(read -> read.checksum().equals(templates.checksum()))
                        .isPresent()
                && !file.problems().any();
    }

    StudyFile file() {
        return file;
    }

    boolean isUpToDate() {
        return lastRun != null;
    }

    private boolean recall() {
        lastRun = output.find().orElse(null);
        if (isUpToDate()) {
            return true;
        }
        results.find().ifPresent(outline -> {
            outcome = outline.restore(file, cache).orElse(null);
            warnings = outline.log();
        });
        return outcome != null;
    }

    /** What each script wrote, by the ID of its analysis. The output must be up to date. */
    Map<String, ScriptResult> scriptResults() {
        Map<String, ScriptResult> written = new LinkedHashMap<>();
        if (!ScriptOptions.in(file.study()).isEmpty()) {
            Outcome stored = results.find()
                    .flatMap(outline -> outline.restore(file, cache))
                    .orElseThrow(() -> new Refusal(
                            Location.of(workspace.cacheFolder(file)),
                            "the cache has lost the scripts' outputs. Run 'mvn clean', and build again."));
            for (Outcome.AnalysisResults analysis : stored.analyses()) {
                if (analysis.step().method() instanceof ScriptMethod) {
                    written.put(analysis.step().id(), (ScriptResult)
                            analysis.results().get(0));
                }
            }
        }
        return written;
    }

    void announceCheck() {
        String valid = " is valid. 'mvn defacto:validate' shows how each series was read.";
        log.info(file.name() + (isUpToDate() ? " is as it was at its last run." : valid));
    }

    /** Repeats what the run said whose output is still there. */
    void announce() {
        List<String> lines = requireNonNull(lastRun).lines().toList();
        lines.stream().skip(1).forEach(log::warn);
        log.info(file.name() + ": nothing changed, " + tally(0, Integer.parseInt(lines.get(0))));
    }

    Outcome run() {
        Outcome found = outcome != null ? outcome : estimate();
        outcome = null;
        warnings.forEach(log::warn);
        OutputFolder folder = workspace.outputOf(file);
        Publication publication =
                new Publication(found, templates, output::read, workspace.baselineOf(file), workspace.threads());
        if (workspace.session().keepsLastGood) {
            publication.keepLastGoodManuscript();
        }
        StaleOutputs.noteOrigin(file, workspace.cacheFolder(file));
        Problems manuscript =
                publication.publish(folder, workspace.cacheFolder(file).resolve("text"), workspace.code());
        folder.discard(Build.CHECK_REPORT);
        output.restOn(results);
        Map<Path, String> written = Uncheck.get(folder::checksums);
        written.forEach(output::expect);
        written.forEach(workspace.session().sums::note);
        if (manuscript.any()) {
            Cache.Step<String> rest = faultyManuscript();
            rest.restOn(output);
            rest.keep("written");
        }
        manuscript.refuseIfAny();
        lastRun = output.keep(found.estimated() + found.reused() + "\n" + String.join("\n", warnings));
        log.info(file.name() + ": " + tally(found.estimated(), found.reused()));
        return found;
    }

    /** Lets go of the plan, which frees the data before the report needs the memory. */
    private Outcome estimate() {
        Plan ready = requireNonNull(plan);
        plan = null;
        int threads = workspace.threads();
        log.detail(file.name() + ": " + Words.count(ready.size(), "result") + " on " + Words.count(threads, "thread"));
        Path folder = workspace.cacheFolder(file);
        Set<String> notices = new ConcurrentSkipListSet<>();
        StudyScripts scripts = new StudyScripts(
                file,
                workspace.interpreters(),
                workspace.baselines(),
                cache,
                folder.resolve("scripts"),
                results::read,
                new Lazy<>(this::provenance),
                notices::add,
                log);
        Outcome whole = Runner.run(ready, ResultCache.in(folder, Workspace.ESTIMATORS), threads, log, scripts);
        warnings = Stream.concat(LoggedWarnings.of(whole).stream(), notices.stream())
                .toList();
        StoredOutcome outline = StoredOutcome.of(whole, warnings);
        outline.types().keySet().forEach(key -> results.restOn(cache.stepWithKey(Result.class, key)));
        results.keep(outline);
        return outline.withoutData(whole);
    }

    /** All that the results follow from, in a form that is the same on any machine. */
    private String provenance() {
        Map<String, SourceSpec> data = file.dataFiles();
        for (String script : ScriptOptions.in(file.study()).keySet()) {
            data.keySet().removeAll(StudyFile.filesOf(file.study(), script).keySet());
        }
        return Fingerprint.of(
                withoutPresentation(),
                data.values().stream()
                        .map(source -> Checksums.portable(
                                Uncheck.apply(results::read, file.locate(source, workspace.artifacts()))))
                        .toList(),
                workspace.libraries().stream()
                        .filter(library -> library.startsWith("dev.defacto:"))
                        .toList());
    }

    private String withoutPresentation() {
        return Fingerprint.ofWritten(
                Set.of(Incidental.class, Presentation.class, Style.class, OwnExhibits.class), file.study());
    }

    private String tally(int estimated, int reused) {
        return estimated + " estimated, " + reused + " reused from the cache. Report: "
                + workspace.folderOf(file).resolve("report.html");
    }
}
