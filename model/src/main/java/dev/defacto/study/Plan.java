package dev.defacto.study;

import dev.defacto.data.Source;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.SecondStage;
import dev.defacto.method.Supplement;
import dev.defacto.method.Task;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A study whose data are read and checked, with every task ready to run. */
public record Plan(StudyFile file, List<Loaded> sources, List<Step> steps) {
    /** A source and the checksum of what was read. */
    public record Loaded(Source source, String sha256) {}

    /**
     * The tasks of one analysis.
     *
     * @param takesAll whether it has {@code countries: all}, and so leaves out what cannot be estimated
     * @param leftOut why each currency has been left out so far
     * @param warnings about the analysis as a whole
     * @param buildsOn the analyses whose results it takes
     * @param awaiting the tasks that need those results
     * @param supplement what is made from its own results once they are all there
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
            List<Reference> buildsOn,
            List<SecondStage.Awaiting> awaiting,
            @Nullable Supplement supplement) {
        public Step(
                String id,
                Analysis analysis,
                Method<?> method,
                List<Country> countries,
                List<Task> tasks,
                boolean takesAll,
                Map<String, Refusal> leftOut,
                List<Warning> warnings) {
            this(id, analysis, method, countries, tasks, takesAll, leftOut, warnings, List.of(), List.of(), null);
        }

        public Step(String id, Analysis analysis, Method<?> method, List<Country> countries, List<Task> tasks) {
            this(id, analysis, method, countries, tasks, false, Map.of(), List.of());
        }

        public int size() {
            return tasks.size() + awaiting.size();
        }
    }

    public int size() {
        return steps.stream().mapToInt(Step::size).sum();
    }
}
