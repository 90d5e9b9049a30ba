package dev.defacto.crawlingband;

import dev.defacto.data.Band;
import java.util.stream.IntStream;

/**
 * The paper's equation 2 on the dates of a sample. A step from X adds {@code a X dt - c (X - parity) + b X √dt ε}, with
 * the volatility b of the zone that it starts in, and stops at a limit that it would pass.
 *
 * @param years the length of a step, dt
 * @param upper and {@code middle} and {@code lower} are the zones' volatilities a year
 */
public record Diffusion(Band band, double years, double upper, double middle, double lower) {
    /** Bins of position in the band. A multiple of four, so that each zone is made of whole bins. */
    static final int BINS = 20;

    /** Finds how the time is spread over the band under given parameters. */
    interface Solver {
        /** The share of all dates spent in each of {@link #BINS} bins, from the lower limit up. */
        double[] occupancy(double drift, double reversion);
    }

    /** The standard deviation of a step from a position, as a share of the rate. */
    double stepSd(double position) {
        return Math.sqrt(years)
                * switch (Zone.at(position)) {
                    case UPPER -> upper;
                    case MIDDLE -> middle;
                    case LOWER -> lower;
                };
    }

    static double share(double[] occupancy, Zone zone) {
        return IntStream.range(0, BINS)
                .filter(bin -> Zone.at((bin + 0.5) / BINS) == zone)
                .mapToDouble(bin -> occupancy[bin])
                .sum();
    }
}
