package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.DataWarning;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells of the currencies that {@code countries: all} could not estimate. */
final class LeftOut {
    private static final int MOST_CAUSES = 8;

    private LeftOut() {}

    /** One warning that names every currency, with each cause stated once. */
    static Optional<Warning> warning(Map<String, Refusal> leftOut) {
        if (leftOut.isEmpty()) {
            return Optional.empty();
        }
        List<String> causes = byCause(leftOut).values().stream()
                .map(codes -> {
                    String first = requireNonNull(leftOut.get(codes.get(0)))
                            .problems()
                            .get(0)
                            .message();
                    String cause = first.contains(codes.get(0)) ? first : codes.get(0) + ": " + first;
                    return Character.toUpperCase(cause.charAt(0))
                            + cause.substring(1)
                            + (codes.size() > 1
                                    ? " Likewise " + String.join(", ", codes.subList(1, codes.size())) + "."
                                    : "");
                })
                .toList();
        return Optional.of(DataWarning.LEFT_OUT
                .of(
                        "Left out " + (leftOut.size() == 1 ? "1 currency" : leftOut.size() + " currencies")
                                + " that cannot be estimated: "
                                + String.join(", ", leftOut.keySet()) + ".",
                        String.join(" ", causes.subList(0, Math.min(MOST_CAUSES, causes.size())))
                                + (causes.size() > MOST_CAUSES
                                        ? " For another's cause, list it under 'countries'."
                                        : ""))
                .about(leftOut.keySet()));
    }

    /** With nothing left, the fault is the study's. */
    static Refusal ofAll(Map<String, Refusal> leftOut) {
        return new Refusal(byCause(leftOut).values().stream()
                .limit(MOST_CAUSES)
                .map(codes ->
                        requireNonNull(leftOut.get(codes.get(0))).problems().get(0))
                .map(problem -> new Problem(
                        problem.where(),
                        "no currency of 'countries: all' can be estimated. For one: " + problem.message()))
                .toList());
    }

    /** Messages have one cause if they differ only in the currency and in numbers. */
    private static Map<String, List<String>> byCause(Map<String, Refusal> leftOut) {
        Map<String, List<String>> causes = new LinkedHashMap<>();
        leftOut.forEach((code, refusal) -> causes.computeIfAbsent(
                        refusal.problems().get(0).message().replace(code, "").replaceAll("[-\\d.,]", ""),
                        cause -> new ArrayList<>())
                .add(code));
        return causes;
    }
}
