package dev.defacto.spec;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Thrown for input that the user must fix. It has no stack trace, because the fault is not in the code. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public Refusal(Location where, String message) {
        this(List.of(new Problem(where, message)));
    }

    /** The same faults in other words. */
    public Refusal reworded(UnaryOperator<String> change) {
        return new Refusal(problems.stream()
                .map(problem -> new Problem(problem.where(), change.apply(problem.message())))
                .toList());
    }

    /** Stops a step whose cause has its own message already, so that one fault is not reported twice. */
    public static Refusal alreadyReported() {
        return new Refusal(List.of());
    }

    public boolean isAlreadyReported() {
        return problems.isEmpty();
    }

    public List<Problem> problems() {
        return problems;
    }
}
