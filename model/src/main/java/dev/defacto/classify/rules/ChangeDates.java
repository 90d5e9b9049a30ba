package dev.defacto.classify.rules;

import dev.defacto.classify.model.Likelihoods;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.Moves;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Moves a boundary between two periods to the quote that shows the change: the one that makes the returns around it
 * likeliest, if each side has its own anchor and scale and the first return of the new period may be a jump.
 */
final class ChangeDates {
    private static final int MONTHS_IN_REACH = 4;

    /** The months on each side of the boundary that give that side's scale. */
    private static final int MONTHS_ON_A_SIDE = 6;

    /** What a month's distance from the model's boundary costs, in log likelihood. */
    private static final double COST_OF_A_MONTH = 6;

    private static final int FEWEST_DAYS_OF_A_FALL = 7;
    private static final int LONGEST_MONTH = 33;
    private static final int WEEKS_BESIDE_A_JUMP = 4;
    private static final double LEAST_JUMP = 0.05;
    private static final double DWARFS = 3;
    private static final double LEAST_SCALE = 2e-5;
    private static final double JUMP_AT_A_CHANGE = 0.3;
    private static final double OUTLIER_CHANCE = 0.002;

    private final UnbrokenRates stretch;
    private final RegimeThresholds limits;

    ChangeDates(UnbrokenRates stretch, RegimeThresholds limits) {
        this.stretch = stretch;
        this.limits = limits;
    }

    /** February is short, and a month may end in a weekend. A fall of one month may begin late in it. */
    private int fewestDays(Period period) {
        int months = limits.shortest(period.verdict());
        return months == 1 ? FEWEST_DAYS_OF_A_FALL : (int) (months * UnbrokenRates.DAYS_A_MONTH) - 3;
    }

    /** The quotes that might end the earlier period, the most telling first. */
    IntStream between(Period earlier, Period later) {
        if (stretch.monthly()) {
            return IntStream.of(likeliest(earlier, later, 1));
        }
        return IntStream.concat(
                beforeAJump(earlier, later).stream(),
                IntStream.of(MONTHS_IN_REACH, 1).map(months -> likeliest(earlier, later, months)));
    }

    private int earliest(Period earlier, int months) {
        int[] days = stretch.days();
        return Math.min(
                earlier.last(),
                1
                        + stretch.quoteAt(Math.max(
                                        days[earlier.last()] - LONGEST_MONTH * months,
                                        days[earlier.before()] + fewestDays(earlier))
                                - 1));
    }

    private int latest(Period later, int months) {
        int[] days = stretch.days();
        return Math.max(
                later.before(),
                stretch.quoteAt(Math.min(
                        days[later.before()] + LONGEST_MONTH * months, days[later.last()] - fewestDays(later))));
    }

    /**
     * A peg is often strained for weeks before it breaks, or takes weeks to settle. So the largest return that dwarfs
     * all those of the next weeks on the calmer period's side marks the change, whatever came between.
     */
    private OptionalInt beforeAJump(Period earlier, Period later) {
        boolean calmFirst =
                earlier.finding().fit().spread() < later.finding().fit().spread();
        Period calm = calmFirst ? earlier : later;
        int side = (int) ((long) stretch.days().length * WEEKS_BESIDE_A_JUMP / stretch.size());
        int first = Math.max(side, earliest(earlier, MONTHS_IN_REACH + 1));
        int last = Math.min(stretch.lastQuote() - side - 1, latest(later, MONTHS_IN_REACH + 1));
        if (last < first || (calmFirst ? later : earlier).verdict().hasAnchor()) {
            return OptionalInt.empty();
        }
        double[] sizes = Arrays.stream(returns(calm, first - side, last + side + 1))
                .map(Math::abs)
                .toArray();
        return IntStream.range(side, sizes.length - side)
                .filter(t -> sizes[t] > LEAST_JUMP)
                .filter(t -> Arrays.stream(sizes, calmFirst ? t - side : t + 1, calmFirst ? t : t + 1 + side)
                        .allMatch(other -> sizes[t] > DWARFS * other))
                .boxed()
                .max(Comparator.comparingDouble(t -> sizes[t]))
                .map(t -> OptionalInt.of(first - side + t))
                .orElse(OptionalInt.empty());
    }

    private int likeliest(Period earlier, Period later, int months) {
        int[] days = stretch.days();
        int boundary = earlier.last();
        int first = earliest(earlier, months);
        int last = latest(later, months);
        int side = (int) ((stretch.monthly() ? 2 : 1) * MONTHS_ON_A_SIDE * UnbrokenRates.DAYS_A_MONTH);
        double[] asEarlier = densities(
                earlier, Math.max(earlier.before(), stretch.quoteAt(days[boundary] - side)), boundary, first, last + 1);
        double[] asLater = densities(
                later, boundary, Math.min(later.last(), stretch.quoteAt(days[boundary] + side)), first, last + 1);
        double[] returns = returns(later, first, last + 1);
        int best = boundary;
        double highest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < returns.length; i++) {
            double jump = Math.log(1 - JUMP_AT_A_CHANGE + JUMP_AT_A_CHANGE * Likelihoods.jump(returns[i]) / asLater[i]);
            double score = sum
                    + jump
                    - (stretch.monthly() ? 1 : COST_OF_A_MONTH)
                            * Math.abs(days[first + i] - days[boundary])
                            / UnbrokenRates.DAYS_A_MONTH;
            if (score > highest) {
                highest = score;
                best = first + i;
            }
            double ratio = Math.log(asEarlier[i] / asLater[i]);
            sum += Double.isNaN(ratio) ? 0 : ratio;
        }
        return best;
    }

    /** The densities of the returns between two quotes, by the centre and scale that a period has between two others. */
    private double[] densities(Period period, int sideFrom, int sideTo, int from, int to) {
        double[] own = returns(period, sideFrom, sideTo);
        double centre = Quantiles.median(own);
        double scale = Math.max(LEAST_SCALE, Quantiles.around(centre, own, Moves.SHARE) / Likelihoods.SPREAD_OF_T);
        double[] returns = returns(period, from, to);
        return Vectors.of(
                returns.length,
                t -> Likelihoods.student((returns[t] - centre) / scale) / scale
                        + OUTLIER_CHANCE * Likelihoods.jump(returns[t]));
    }

    private double[] returns(Period period, int from, int to) {
        return Vectors.differences(stretch.quoted(period.finding().fit().weights(), from, to));
    }
}
