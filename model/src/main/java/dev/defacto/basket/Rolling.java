package dev.defacto.basket;

import dev.defacto.data.Detail;
import java.util.List;
import java.util.Map;

/**
 * The basket over a moving window.
 *
 * @param window the returns in each
 * @param lags of its Newey-West errors
 * @param bandWidth the standard errors on either side of a weight that make its 95% band
 * @param runs the fits in order. A new run starts after windows that are left out, as their anchors are collinear
 */
public record Rolling(
        int window,
        int step,
        int lags,
        double bandWidth,
        BasketResult.Segment first,
        BasketResult.Segment last,
        @Detail List<Run> runs) {

    /** Its name among the terms, which no control can have. */
    public static final String PLACEBO = "(placebo)";

    /**
     * Consecutive windows, as columns.
     *
     * @param from the epoch day of each one's first return, and {@code to} that of its last
     * @param terms the weights by anchor, then any flexibility, controls and {@link #PLACEBO}
     */
    public record Run(int[] from, int[] to, Map<String, Track> terms) {}

    /** A term's estimate and standard error in each window of a run. */
    public record Track(double[] estimates, double[] errors) {}
}
