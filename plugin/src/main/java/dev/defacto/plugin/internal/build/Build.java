package dev.defacto.plugin.internal.build;

import dev.defacto.report.Manuscript;
import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.Publisher;
import dev.defacto.report.internal.manuscript.TexSources;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.AtomicFiles;
import dev.defacto.study.Fingerprint;
import dev.defacto.study.FolderLock;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Plan;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.SourceSummary;
import dev.defacto.study.StudyFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings the output of every study up to date. Each goal that reads results starts here, so none sees stale ones. */
public final class Build {
    private record Pending(StudyFile file, Optional<Inputs> inputs, Work work) {}

    /** Where the check goal lists what moved. */
    public static final String CHECK_REPORT = "check.md";

    private final Workspace workspace;
    private final Progress progress;

    private Build(Workspace workspace) {
        this.workspace = workspace;
        progress = workspace.progress();
    }

    /**
     * Returns the studies. All are checked before any is estimated.
     *
     * @param announce whether to report on a study that needs no work
     */
    public static List<StudyFile> update(Workspace workspace, boolean announce) {
        Build build = new Build(workspace);
        List<Pending> pending = new ArrayList<>(workspace.forEachStudy(build::prepare));
        for (int i = 0; i < pending.size(); i++) {
            int index = i;
            StudyFile file = pending.get(index).file();
            if (!(pending.get(index).work() instanceof Work.None none)) {
                FolderLock.holding(workspace.cacheOf(file), build.progress, () -> {
                    // Letting go of the plan frees the data before the report needs the memory.
                    pending.set(index, build.estimated(pending.get(index)));
                    return build.layOut(pending.get(index));
                });
            } else if (announce) {
                none.last().warnings().forEach(build.progress::warn);
                build.progress.info(file.name() + ": nothing changed, "
                        + build.tally(file, 0, none.last().results()));
            }
        }
        List<StudyFile> files = pending.stream().map(Pending::file).toList();
        if (pending.stream().anyMatch(study -> !(study.work() instanceof Work.None))) {
            files.forEach(file -> workspace.documentOf(file).discardStalePdf());
        }
        files.forEach(file -> Manuscript.of(file).ifPresent(main -> build.checkKeys(file, main, files)));
        return files;
    }

    /** Passes at once if this text has passed against these keys before. */
    private void checkKeys(StudyFile file, Path manuscript, List<StudyFile> studies) {
        List<Path> outputs =
                studies.stream().map(study -> workspace.outputOf(study).root()).toList();
        Path record = workspace.cacheOf(file).resolve("keys-checked");
        try {
            String state = Fingerprint.of(
                    TexSources.of(manuscript).texts().values(),
                    studies.stream()
                            .map(study -> List.of(
                                    study.name(),
                                    workspace.outputOf(study).files(),
                                    Fingerprint.ofFiles(
                                            workspace.outputOf(study).root().resolve(ManuscriptValues.FILE))))
                            .toList());
            if (!AtomicFiles.readSealed(record).equals(Optional.of(state))) {
                Manuscript.check(manuscript, outputs);
                AtomicFiles.writeSealed(record, state);
            }
        } catch (Refusal refusal) {
            workspace.documentOf(file).discardStalePdf();
            throw refusal;
        }
    }

    /** Checks each study that has changed, and leaves its plan for the goal that runs it. */
    public static void check(Workspace workspace) {
        Build build = new Build(workspace);
        for (Pending study : workspace.forEachStudy(build::prepare)) {
            Manuscript.of(study.file());
            study.inputs()
                    .ifPresent(
                            inputs -> workspace.handover().work.put(study.file().path() + inputs.all(), study.work()));
            build.progress.info(study.file().name()
                    + (study.work() instanceof Work.None
                            ? " is as it was at its last run."
                            : " is valid. 'mvn defacto:validate' shows how each series was read."));
        }
    }

    private Pending prepare(StudyFile file) {
        Optional<Inputs> inputs = Inputs.of(file, workspace);
        return new Pending(
                file,
                inputs,
                inputs.flatMap(known -> spared(file, known))
                        .orElseGet(() -> new Work.Estimation(
                                workspace.plan(file, loaded -> progress.info(SourceSummary.brief(loaded))))));
    }

    /** The work, if an earlier goal or the last run spares reading the data. */
    private Optional<Work> spared(StudyFile file, Inputs inputs) {
        Work handed = workspace.handover().work.remove(file.path() + inputs.all());
        Optional<Stamp> last = Stamp.read(workspace.cacheOf(file));
        if (last.isPresent() && last.get().inputs().equals(inputs.all()) && isIntact(file, last.get())) {
            return last.map(Work.None::new);
        }
        if (handed != null && !(handed instanceof Work.None)) {
            return Optional.of(handed);
        }
        return last.filter(stamp -> stamp.findings().equals(inputs.findings()))
                .flatMap(stamp -> cacheOf(file).recall(inputs.findings(), file).map(outcome -> {
                    workspace.checkBesidesData(file);
                    file.problems().refuseIfAny();
                    return new Work.Layout(outcome, stamp.warnings());
                }));
    }

    private ResultCache cacheOf(StudyFile file) {
        return ResultCache.in(workspace.cacheOf(file), Inputs.ESTIMATORS);
    }

    /** Reads the outputs only once in a build. */
    private boolean isIntact(StudyFile file, Stamp stamp) {
        OutputFolder folder = workspace.outputOf(file);
        String key = folder.root() + stamp.outputs();
        return workspace.handover().verified.contains(key)
                || (folder.state().equals(Optional.of(stamp.outputs()))
                        && workspace.handover().verified.add(key));
    }

    private Pending estimated(Pending study) {
        return study.work() instanceof Work.Estimation estimation
                ? new Pending(study.file(), study.inputs(), estimate(estimation.plan(), study.inputs()))
                : study;
    }

    private Outcome layOut(Pending study) {
        StudyFile file = study.file();
        Work.Layout layout = (Work.Layout) study.work();
        Outcome outcome = layout.outcome();
        layout.warnings().forEach(progress::warn);
        OutputFolder folder = workspace.outputOf(file);
        study.inputs()
                .ifPresentOrElse(
                        inputs -> Publisher.publish(
                                outcome,
                                workspace.threads(),
                                folder,
                                workspace.cacheOf(file).resolve("drafts"),
                                inputs.material()),
                        () -> Publisher.publish(outcome, workspace.threads(), folder));
        folder.discard(CHECK_REPORT);
        study.inputs().ifPresent(inputs -> {
            Stamp stamp = new Stamp(
                    inputs.all(),
                    inputs.findings(),
                    folder.listedState(),
                    outcome.estimated() + outcome.reused(),
                    layout.warnings());
            stamp.write(workspace.cacheOf(file));
            workspace.handover().verified.add(folder.root() + stamp.outputs());
        });
        progress.info(file.name() + ": " + tally(file, outcome.estimated(), outcome.reused()));
        return outcome;
    }

    private Work.Layout estimate(Plan plan, Optional<Inputs> inputs) {
        progress.detail(plan.file().name() + ": " + Words.count(plan.size(), "result") + " on "
                + Words.count(workspace.threads(), "thread"));
        ResultCache cache = cacheOf(plan.file());
        Outcome outcome = Runner.run(plan, cache, workspace.threads(), progress);
        inputs.ifPresent(known -> cache.remember(known.findings(), outcome));
        return Findings.of(outcome);
    }

    private String tally(StudyFile file, int estimated, int reused) {
        return estimated + " estimated, " + reused + " reused from the cache. Report: "
                + workspace.outputOf(file).root().resolve("report.html");
    }
}
