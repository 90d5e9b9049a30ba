package dev.defacto.plugin;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.StudyFile;
import dev.defacto.study.sources.SourceSummary;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Validates studies on the command line or in an IDE, where each fault becomes a marker on its line. */
final class Validation {
    /** Under this key the context remembers the files that the last run read, and so may have marked. */
    private static final String WATCHED = "defacto.watched";

    private final Workspace workspace;
    private final BuildContext context;
    private final Set<File> read = new LinkedHashSet<>();

    Validation(Workspace workspace, BuildContext context) {
        this.workspace = workspace;
        this.context = context;
    }

    void run() {
        List<File> watched = context.getValue(WATCHED) instanceof List<?> files
                ? files.stream().map(File.class::cast).toList()
                : List.of();
        if (context.isIncremental() && !watched.isEmpty() && watched.stream().noneMatch(context::hasDelta)) {
            return;
        }
        read.add(workspace.studies().toFile());
        List<Problem> problems = List.of();
        try {
            workspace.studyPaths().forEach(path -> read.add(path.toFile()));
            workspace.forEachStudy(this::validate);
        } catch (Refusal refusal) {
            problems = refusal.problems();
        }
        // The default context would only print each fault a second time.
        if (!(context instanceof DefaultBuildContext)) {
            Stream.concat(watched.stream(), read.stream()).distinct().forEach(context::removeMessages);
            problems.forEach(this::mark);
            context.setValue(WATCHED, List.copyOf(read));
        }
        // While the user types, markers are enough; a failure would put another on the POM.
        if (!problems.isEmpty() && !context.isIncremental()) {
            throw new Refusal(problems);
        }
    }

    private Plan validate(StudyFile file) {
        workspace.filesNamedBy(file).forEach(path -> read.add(path.toFile()));
        workspace.checkBesidesData(file);
        Plan plan = Planner.plan(
                file,
                workspace.artifacts(),
                workspace.threads(),
                loaded -> SourceSummary.report(loaded, workspace.progress()));
        workspace.progress().info(file.name() + " is valid: " + Words.count(plan.size(), "result") + " to estimate.");
        return plan;
    }

    private void mark(Problem problem) {
        File file = new File(problem.where().file());
        if (file.isFile()) {
            read.add(file);
            context.addMessage(
                    file, Math.max(1, problem.where().line()), 1, problem.message(), BuildContext.SEVERITY_ERROR, null);
        } else {
            context.addMessage(
                    workspace.studies().toFile(), 1, 1, problem.toString(), BuildContext.SEVERITY_ERROR, null);
        }
    }
}
