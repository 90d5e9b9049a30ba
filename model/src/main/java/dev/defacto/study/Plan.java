package dev.defacto.study;

import dev.defacto.data.Source;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Task;
import dev.defacto.spec.Analysis;
import java.util.List;

/** A study whose data are read and checked, with every task ready to run. */
public record Plan(StudyFile file, List<Loaded> sources, List<Step> steps) {
    /** A source and the checksum of what was read. */
    public record Loaded(Source source, String sha256) {}

    /** The tasks of one analysis. */
    public record Step(String id, Analysis analysis, Method<?> method, List<Country> countries, List<Task> tasks) {}

    public int size() {
        return steps.stream().mapToInt(step -> step.tasks().size()).sum();
    }
}
