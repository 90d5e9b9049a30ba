package dev.defacto.classify.rules;

import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.stats.Quantiles;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Finds a floor under the anchor's price: a level on which the rate piles up, and which it leaves only upwards. */
final class Floors {
    private static final int FEWEST_MONTHS = 18;
    private static final double LEAST_RANGE = 0.003;

    /** The share of quotes at either end that may be strays. */
    private static final double STRAYS = 0.02;

    /** As shares of the range: how close the lows of the period's halves are, and its lowest quarter of quotes. */
    private static final double SAME_LOW = 0.05;

    private static final double PILE = 0.15;

    private Floors() {}

    /** The floor of a held period, in units of the currency per unit of its anchor. */
    static OptionalDouble of(Period period, UnbrokenRates stretch) {
        Fit fit = period.finding().fit();
        if (!period.verdict().hasAnchor()
                || fit.weights().size() > 1
                || !fit.steps().isEmpty()
                || period.months(stretch) < FEWEST_MONTHS) {
            return OptionalDouble.empty();
        }
        double[] rate = stretch.quoted(fit.weights(), period.before() + 1, period.last());
        double low = Quantiles.of(rate, STRAYS);
        double range = Quantiles.of(rate, 1 - STRAYS) - low;
        double[] early = Arrays.copyOfRange(rate, 0, rate.length / 2);
        double[] late = Arrays.copyOfRange(rate, rate.length / 2, rate.length);
        boolean floor = range > LEAST_RANGE
                && Quantiles.of(rate, 0.25) - low < PILE * range
                && Math.abs(Quantiles.of(early, STRAYS) - Quantiles.of(late, STRAYS)) < SAME_LOW * range;
        return floor ? OptionalDouble.of(Math.exp(low)) : OptionalDouble.empty();
    }
}
