package dev.defacto.regimes;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.Histories;
import dev.defacto.classify.rates.History;
import dev.defacto.classify.rules.Classifier;
import dev.defacto.method.Country;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each period its verdict. The paper's tests ignore scale, so the method classify decides between fixed, floating
 * and the middle, and the tests only whether the middle is a band.
 *
 * @param history absent if the data cannot be classified, when {@code obstacle} says why
 */
record Verdicts(@Nullable History history, String obstacle) {
    static Verdicts plan(Histories histories, Country country) {
        try {
            return new Verdicts(histories.of(country), "");
        } catch (Refusal refusal) {
            return new Verdicts(null, cause(refusal));
        }
    }

    /** The first sentence only: the fix names keys of another method. */
    private static String cause(Refusal refusal) {
        return refusal.problems().stream()
                .map(problem -> problem.message().split("(?<=\\.) ", 2)[0])
                .findFirst()
                .orElse("");
    }

    /** The periods of classify; none, with a warning, if it cannot tell them. */
    List<ClassifyResult.Segment> evidence(RegimeOptions options, Location where, Consumer<Warning> warn) {
        String cause = obstacle;
        List<ClassifyResult.Segment> evidence = List.of();
        try {
            evidence = history == null
                    ? evidence
                    : Classifier.classify(history, options.classify(), where).segments();
        } catch (Refusal refusal) {
            cause = cause(refusal);
        }
        if (evidence.isEmpty()) {
            warn.accept(
                    RegimeWarning.NO_SCALE.of("The verdicts are the calibrated regimes, which ignore scale: " + cause));
        }
        return evidence;
    }

    /** The longest piece of evidence for the class that holds most of a period's days. */
    static Optional<ClassifyResult.Segment> deciding(
            LocalDate from, LocalDate to, List<ClassifyResult.Segment> evidence) {
        ToLongFunction<ClassifyResult.Segment> shared =
                other -> Math.min(to.toEpochDay(), other.to().toEpochDay())
                        - Math.max(from.toEpochDay(), other.from().toEpochDay())
                        + 1;
        return evidence.stream()
                .filter(other -> shared.applyAsLong(other) > 0)
                .collect(Collectors.groupingBy(other -> broadly(other.regime()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingLong(
                        others -> others.stream().mapToLong(shared).sum()))
                .map(others -> Collections.max(others, Comparator.comparingLong(shared)));
    }

    static Regime verdict(ClassifyResult.Segment deciding, boolean isBand) {
        return isBand && broadly(deciding.regime()) == Regime.MANAGED ? Regime.BBC : broadly(deciding.regime());
    }

    private static Regime broadly(Verdict verdict) {
        return verdict == Verdict.FIXED ? Regime.FIXED : verdict.hasAnchor() ? Regime.MANAGED : Regime.FLOATING;
    }
}
