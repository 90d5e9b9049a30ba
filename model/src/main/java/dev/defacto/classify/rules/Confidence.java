package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.model.States;
import dev.defacto.classify.model.VerdictGroup;
import dev.defacto.data.Series;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Turns the model's probabilities into the chance that a published classification would agree. The model is too sure,
 * since it takes the thresholds as exact and itself as true. So each threshold is blurred, and a small chance is left
 * for any verdict.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
record Confidence(Posterior posterior, MonthlyEvidence evidence, RegimeThresholds limits) {
    /** The scales of the logistic blur, in logs of the ratio to the threshold. */
    private static final double BLUR_OF_MANAGED = 0.14;

    private static final double BLUR_OF_FIXED = 0.25;

    /** The chance that a crawl is taken for a peg. */
    private static final double CRAWL_AS_PEG = 0.1;

    private static final double BLUR_OF_CRAWL = 0.35;

    /** The weight of a period's own numbers, beside the model's view of the month. */
    private static final double WEIGHT_OF_NUMBERS = 0.5;

    private static final double UNFORESEEN = 0.03;
    private static final double NEGLIGIBLE = 1e-6;
    private static final Verdict[] VERDICTS = Verdict.values();
    private static final States.Trend[] TRENDS = States.Trend.values();

    /**
     * How sure a period's verdict is.
     *
     * @param months the confidence in each month that the period reaches into, by its last day
     * @param runnerUp the likeliest verdict of another group
     */
    record Assessment(double confidence, Verdict runnerUp, Series months) {}

    Assessment of(Period period) {
        VerdictGroup group = VerdictGroup.of(period.verdict());
        int first = evidence.monthOf(period.before() + 1);
        int[] days = new int[evidence.monthOf(period.last()) + 1 - first];
        double[] monthly = new double[days.length];
        double[] mean = new double[VERDICTS.length];
        double[] own = chances(period.finding());
        for (int month = first; month < first + days.length; month++) {
            double[] chances = Vectors.combination(
                    List.of(chances(month), own), new double[] {1 - WEIGHT_OF_NUMBERS, WEIGHT_OF_NUMBERS});
            days[month - first] = (int) evidence.month(month).atEndOfMonth().toEpochDay();
            monthly[month - first] = tempered(chances, group);
            double share = (Math.min(period.last(), evidence.quoteBefore(month + 1))
                            - Math.max(period.before(), evidence.quoteBefore(month)))
                    / (double) (period.last() - period.before());
            Vectors.add(mean, share, chances);
        }

        Verdict runnerUp = Arrays.stream(VERDICTS)
                .filter(verdict -> VerdictGroup.of(verdict) != group)
                .max(Comparator.<Verdict>comparingDouble(verdict -> sum(mean, VerdictGroup.of(verdict)))
                        .thenComparingDouble(verdict -> mean[verdict.ordinal()]))
                .orElseThrow();
        return new Assessment(tempered(mean, group), runnerUp, new Series(days, monthly));
    }

    private static double tempered(double[] chances, VerdictGroup group) {
        return (1 - UNFORESEEN) * sum(chances, group) + UNFORESEEN / VerdictGroup.values().length;
    }

    private static double sum(double[] chances, VerdictGroup group) {
        double sum = 0;
        for (Verdict verdict : VERDICTS) {
            sum += VerdictGroup.of(verdict) == group ? chances[verdict.ordinal()] : 0;
        }
        return sum;
    }

    /** The chance of each verdict in a month, by the model's states. */
    private double[] chances(int month) {
        double[] chances = new double[VERDICTS.length];
        double yardstick = evidence.yardstick(month);
        for (int scale = 0; scale < posterior.states().scales(); scale++) {
            double spread = posterior.states().spread(scale, yardstick);
            for (States.Trend trend : TRENDS) {
                double chance = posterior.of(month, scale, trend);
                if (chance > NEGLIGIBLE) {
                    add(
                            chances,
                            chance,
                            spread,
                            spread / yardstick,
                            trend == States.Trend.NONE ? 0 : 1 - CRAWL_AS_PEG,
                            trend == States.Trend.FALLING);
                }
            }
        }
        return chances;
    }

    /** The chance of each verdict, by a period's own numbers. */
    private double[] chances(Finding finding) {
        double[] chances = new double[VERDICTS.length];
        if (finding.verdict() == Verdict.FALLING) {
            chances[Verdict.FALLING.ordinal()] = 1;
        } else {
            add(
                    chances,
                    1,
                    finding.fit().spread(),
                    finding.relativeVolatility(),
                    above(Math.abs(finding.fit().drift()), limits.crawl(), BLUR_OF_CRAWL),
                    false);
        }
        return chances;
    }

    /** Shares out a chance among the verdicts, under blurred thresholds. */
    private void add(
            double[] chances,
            double chance,
            double spread,
            double relativeVolatility,
            double crawling,
            boolean falling) {
        double free = above(relativeVolatility, limits.managed(), BLUR_OF_MANAGED);
        double managed = (1 - free) * above(spread, limits.fixed(), BLUR_OF_FIXED);
        double tight = (1 - free) - managed;
        chances[(falling ? Verdict.FALLING : Verdict.FLOATING).ordinal()] += chance * free;
        chances[Verdict.MANAGED.ordinal()] += chance * managed;
        chances[Verdict.CRAWL.ordinal()] += chance * tight * crawling;
        chances[Verdict.FIXED.ordinal()] += chance * tight * (1 - crawling);
    }

    private static double above(double value, double threshold, double blur) {
        return 1 / (1 + Math.pow(threshold / value, 1 / blur));
    }
}
