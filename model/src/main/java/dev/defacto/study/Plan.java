package dev.defacto.study;

import dev.defacto.data.Source;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Task;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;

/** A study whose data are read and checked, with every task ready to run. */
public record Plan(StudyFile file, List<Loaded> sources, List<Step> steps) {
    /** A source and the checksum of what was read. A file that holds no series has an empty format. */
    public record Loaded(Source source, String sha256) {
        public static Loaded withoutData(String id, String format, String sha256) {
            return new Loaded(new Source(id, format, List.of(), List.of(), List.of(), null), sha256);
        }
    }

    /**
     * The tasks of one analysis.
     *
     * @param takesAll whether it has {@code countries: all}, and so leaves out what cannot be estimated
     * @param leftOut why each currency has been left out so far
     * @param warnings about the analysis as a whole
     * @param buildsOn the analyses whose results it takes
     */
    public record Step(
            String id,
            Analysis analysis,
            Method<?> method,
            List<Country> countries,
            List<Task> tasks,
            boolean takesAll,
            Map<String, Refusal> leftOut,
            List<Warning> warnings,
            List<Reference> buildsOn) {
        /** The tasks whose results are published. */
        public List<Task> mainTasks() {
            return tasks.stream().filter(task -> task.supplement() == null).toList();
        }

        public int size() {
            return mainTasks().size();
        }
    }

    public int size() {
        return steps.stream().mapToInt(Step::size).sum();
    }
}
