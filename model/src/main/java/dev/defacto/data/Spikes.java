package dev.defacto.data;

import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The detector of typos: quotes that leap away and leap back by as much, as a slip or a source's bad month does. */
public final class Spikes {
    /**
     * The quotes from one index up to but excluding another.
     *
     * @param height how far their logs are out of line
     */
    public record Spike(int from, int to, double height) {
        /** A longer one of moderate height may be a true parity that was soon given up. */
        boolean isPlainTypo() {
            return to - from <= LONGEST_IN_QUOTES || Math.abs(height) > Math.log(2);
        }
    }

    private static final double SMALLEST = 0.02;
    private static final double IN_TYPICAL_MOVES = 8;
    private static final double LEAST_REVERSAL = 0.75;
    private static final int LONGEST_IN_QUOTES = 3;
    private static final int LONGEST_IN_DAYS = 62;
    static final int NEIGHBOURS = 20;
    private static final double DECADE = Math.log(10);
    private static final double NEARLY = 0.2;

    private Spikes() {}

    /** Shifts each spike of a log rate back into line, in place, and returns them. The rate may have NaN in it. */
    public static List<Spike> repair(int[] days, double[] rate) {
        List<Spike> spikes = new ArrayList<>();
        for (int t = nextLeap(rate, 1); t + 1 < rate.length; t = nextLeap(rate, t + 1)) {
            int end = endOfSpike(days, rate, t);
            if (end > t) {
                double height = exact((rate[t] - rate[t - 1] + rate[end - 1] - rate[end]) / 2);
                spikes.add(new Spike(t, end, height));
                for (int away = t; away < end; away++) {
                    rate[away] -= height;
                }
            }
        }
        return spikes;
    }

    private static int nextLeap(double[] rate, int from) {
        int t = from;
        while (t < rate.length && !(Math.abs(rate[t] - rate[t - 1]) >= SMALLEST)) {
            t++;
        }
        return t;
    }

    /** A height that is nearly a power of ten is a misplaced decimal mark, and so gives back the true quotes. */
    private static double exact(double height) {
        double slip = Math.rint(height / DECADE) * DECADE;
        return slip != 0 && Math.abs(height - slip) < NEARLY ? slip : height;
    }

    /** The quote that is back in line after a leap, or the leap itself if there is none. */
    private static int endOfSpike(int[] days, double[] rate, int leap) {
        double out = rate[leap] - rate[leap - 1];
        for (int end = leap + 1;
                end < rate.length && (end - leap <= LONGEST_IN_QUOTES || days[end] - days[leap] <= LONGEST_IN_DAYS);
                end++) {
            double back = (rate[end - 1] - rate[end]) / out;
            if (back > LEAST_REVERSAL && back < 1 / LEAST_REVERSAL) {
                boolean alone = end - leap <= LONGEST_IN_QUOTES || isAlone(days, rate, leap, end);
                return alone && standsOut(rate, leap, end) ? end : leap;
            }
        }
        return leap;
    }

    private static boolean standsOut(double[] rate, int leap, int end) {
        double size = Math.abs(rate[leap] - rate[leap - 1]);
        double typical = typicalMove(rate, leap);
        double wander = Math.max((1 - LEAST_REVERSAL) * size, 2 * typical * Math.sqrt(end - leap));
        return size > Math.min(IN_TYPICAL_MOVES * typical, DECADE - NEARLY)
                && Math.abs(rate[end] - rate[leap - 1]) < wander;
    }

    /** A rate that leaps to and fro every few weeks is no bad month. */
    private static boolean isAlone(int[] days, double[] rate, int leap, int end) {
        double half = Math.abs(rate[leap] - rate[leap - 1]) / 2;
        return IntStream.rangeClosed(
                        Math.max(1, Series.floor(days, days[leap] - LONGEST_IN_DAYS)),
                        Series.floor(days, days[end] + LONGEST_IN_DAYS))
                .noneMatch(t -> t != leap && t != end && Math.abs(rate[t] - rate[t - 1]) > half);
    }

    private static double typicalMove(double[] rate, int t) {
        int first = Math.max(1, t - NEIGHBOURS);
        return Quantiles.of(
                Vectors.of(
                        Math.min(rate.length, t + NEIGHBOURS) - first,
                        i -> Math.abs(rate[first + i] - rate[first + i - 1])),
                0.7);
    }
}
