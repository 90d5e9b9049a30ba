package dev.defacto.classify.rates;

import dev.defacto.stats.Quantiles;

/**
 * The definition of a monthly move: the change over {@code lag} points of the mean of {@code width} points, rescaled so
 * that for a random walk it is as large as the change from one month's end to the next.
 */
public record Moves(int width, int lag, double scale) {
    /** The share of moves that a spread holds. */
    public static final double SHARE = 0.8;

    private static final double LEAST_COVER = 0.8;

    /** The change from month to month, or over four weeks of the two-week mean, which leaves little of a late quote. */
    public static Moves usual(UnbrokenRates stretch) {
        return stretch.monthly() ? of(stretch, 1, 1) : of(stretch, 2, 4);
    }

    /** Moves of the mean of several months, which leave little of the noise in month-end quotes. */
    static Moves smoothed(UnbrokenRates stretch, int months) {
        return of(stretch, stretch.steps(months), stretch.steps(months));
    }

    private static Moves of(UnbrokenRates stretch, int width, int lag) {
        double variance = lag - (width * width - 1.0) / (3 * width);
        if (stretch.monthly()) {
            return new Moves(width, lag, 1 / Math.sqrt(variance));
        }
        // A week's point is itself a mean, of so many quotes.
        double quotes = (double) stretch.days().length / stretch.size();
        variance -= (1 - 1 / (quotes * quotes)) / (3 * width);
        return new Moves(width, lag, Math.sqrt(UnbrokenRates.DAYS_A_MONTH / 7 / variance));
    }

    /** The changes from point to point that one move spans. */
    public int span() {
        return width + lag - 1;
    }

    /** The move that starts at each point. */
    double[] in(double[] levels) {
        double[] moves = new double[Math.max(0, levels.length - span())];
        for (int t = 0; t < moves.length; t++) {
            moves[t] = at(levels, t);
        }
        return moves;
    }

    public double at(double[] levels, int start) {
        double sum = 0;
        for (int t = start; t < start + width; t++) {
            sum += levels[t + lag] - levels[t];
        }
        return scale * sum / width;
    }

    /** The distance from their median within which four in five moves stay; NaN if many are missing. */
    public static double spread(double[] moves) {
        return Quantiles.aroundMedian(moves, SHARE, LEAST_COVER);
    }
}
