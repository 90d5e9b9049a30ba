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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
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

    List<RegimeResult.Segment> give(
            List<RegimeResult.Segment> periods, RegimeOptions options, Location where, Set<Warning> warnings) {
        String cause = obstacle;
        List<ClassifyResult.Segment> evidence = List.of();
        try {
            evidence = history == null
                    ? evidence
                    : Classifier.classify(history, options.classify(), where).segments();
        } catch (Refusal refusal) {
            cause = cause(refusal);
        }
        List<RegimeResult.Segment> judged = new ArrayList<>();
        for (RegimeResult.Segment period : periods) {
            judged.add(judge(period, evidence, options));
            if (!evidence.isEmpty() && judged.get(judged.size() - 1).relativeVolatility() == null) {
                warnings.add(RegimeWarning.BROKEN_DATA.of("From " + period.from() + " to " + period.to()
                        + " the data are too broken to show their scale, so the verdict is the calibrated regime."));
            }
        }
        if (evidence.isEmpty()) {
            warnings.add(
                    RegimeWarning.NO_SCALE.of("The verdicts are the calibrated regimes, which ignore scale: " + cause));
        }
        return judged;
    }

    /** The class that holds most of the period's days. */
    private static RegimeResult.Segment judge(
            RegimeResult.Segment period, List<ClassifyResult.Segment> evidence, RegimeOptions options) {
        ToLongFunction<ClassifyResult.Segment> shared =
                other -> Math.min(period.to().toEpochDay(), other.to().toEpochDay())
                        - Math.max(period.from().toEpochDay(), other.from().toEpochDay())
                        + 1;
        return evidence.stream()
                .filter(other -> shared.applyAsLong(other) > 0)
                .collect(Collectors.groupingBy(other -> broadly(other.regime()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingLong(
                        others -> others.stream().mapToLong(shared).sum()))
                .map(others -> Collections.max(others, Comparator.comparingLong(shared)))
                .map(main -> period.withVerdict(
                        broadly(main.regime()) == Regime.MANAGED
                                        && PeriodTests.isBand(period.pBand(), period.varianceRatio(), options)
                                ? Regime.BBC
                                : broadly(main.regime()),
                        main.relativeVolatility()))
                .orElse(period);
    }

    private static Regime broadly(Verdict verdict) {
        return verdict == Verdict.FIXED ? Regime.FIXED : verdict.hasAnchor() ? Regime.MANAGED : Regime.FLOATING;
    }
}
