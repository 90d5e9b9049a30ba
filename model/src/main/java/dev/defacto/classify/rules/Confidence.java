package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.model.VerdictGroup;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.data.Series;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * The chance that a published classification would agree with a verdict. The model is too sure, since it takes itself
 * as true, so its view is averaged with that of the period's own numbers and then calibrated.
 */
record Confidence(Posterior posterior, MonthlyEvidence evidence, UnbrokenRates stretch, RegimeThresholds limits) {
    /** The weight of a period's own numbers, beside the model's view of the month. */
    private static final double WEIGHT_OF_NUMBERS = 0.5;

    /** The scales of a logistic curve, in logs of the ratio to the threshold. */
    private static final double BLUR_OF_MANAGED = 0.14;

    private static final double BLUR_OF_FIXED = 0.25;
    private static final double BLUR_OF_CRAWL = 0.35;

    /**
     * From that average to the share of months on which single published classifications agreed.
     * It is fitted to both halves of the currencies, since the half on which the model was chosen flatters it.
     */
    private static final UnivariateFunction CALIBRATION = new LinearInterpolator()
            .interpolate(new double[] {0, 0.65, 0.93, 0.965, 1}, new double[] {0.25, 0.57, 0.76, 0.9, 0.95});

    /**
     * How sure a period's verdict is.
     *
     * @param months the confidence in each month that the period reaches into, by its last day
     * @param runnerUp the likeliest verdict of another group
     */
    record Assessment(double confidence, Verdict runnerUp, Series months) {}

    Assessment of(Period period) {
        VerdictGroup group = VerdictGroup.of(period.verdict());
        Map<Verdict, Double> own = byItsNumbers(period);
        int first = evidence.monthOf(period.before() + 1);
        int[] days = new int[evidence.monthOf(period.last()) + 1 - first];
        double[] monthly = new double[days.length];
        Map<Verdict, Double> mean = new EnumMap<>(Verdict.class);
        for (int month = first; month < first + days.length; month++) {
            double part = (Math.min(period.last(), evidence.quoteBefore(month + 1))
                            - Math.max(period.before(), evidence.quoteBefore(month)))
                    / (double) (period.last() - period.before());
            double inGroup = 0;
            for (Verdict verdict : Verdict.values()) {

                double chance = WEIGHT_OF_NUMBERS * own.getOrDefault(verdict, 0.0)
                        + (1 - WEIGHT_OF_NUMBERS) * posterior.of(month, verdict);
                mean.merge(verdict, part * chance, Double::sum);
                inGroup += VerdictGroup.of(verdict) == group ? chance : 0;
            }
            days[month - first] = (int) evidence.month(month).atEndOfMonth().toEpochDay();
            monthly[month - first] = calibrated(inGroup);
        }
        Verdict runnerUp = mean.entrySet().stream()
                .filter(other -> VerdictGroup.of(other.getKey()) != group)
                .max(Comparator.<Map.Entry<Verdict, Double>>comparingDouble(
                                other -> sum(mean, VerdictGroup.of(other.getKey())))
                        .thenComparingDouble(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
        return new Assessment(calibrated(sum(mean, group)), runnerUp, new Series(days, monthly));
    }

    /** The chance of each verdict, if a number close to a threshold counts partly on either side. */
    private Map<Verdict, Double> byItsNumbers(Period period) {
        if (period.verdict() == Verdict.FALLING) {
            return Map.of(Verdict.FALLING, 1.0);
        }
        Fit fit = period.finding().fit();
        double free = above(period.finding().relativeVolatility(), limits.managed(), BLUR_OF_MANAGED);
        double managed = (1 - free) * above(fit.spread(), limits.fixed(), BLUR_OF_FIXED);
        double leastDrift = Math.max(limits.crawl(), Judge.leastClearDrift(fit, period.months(stretch)));
        double crawl = (1 - free - managed) * above(Math.abs(fit.drift()), leastDrift, BLUR_OF_CRAWL);
        return Map.of(
                Verdict.FLOATING,
                free,
                Verdict.MANAGED,
                managed,
                Verdict.CRAWL,
                crawl,
                Verdict.FIXED,
                1 - free - managed - crawl);
    }

    private static double above(double value, double threshold, double blur) {
        return 1 / (1 + Math.pow(threshold / value, 1 / blur));
    }

    private static double calibrated(double chance) {
        return CALIBRATION.value(Math.min(1, chance));
    }

    private static double sum(Map<Verdict, Double> chances, VerdictGroup group) {
        return chances.entrySet().stream()
                .filter(chance -> VerdictGroup.of(chance.getKey()) == group)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
