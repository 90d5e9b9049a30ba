package dev.defacto.classify.internal;

import java.util.Comparator;

/** Measures any period of a stretch, between two of its points. */
record Gauge(History history, Stretch stretch, Yardstick yardstick) {
    Window window(int from, int to) {
        return new Window(stretch, from, to);
    }

    /** The fit to the anchor against which the rate has the least spread. */
    Fit nearest(Window window) {
        return history.anchors().stream()
                .map(window::fit)
                .min(Comparator.comparingDouble(Fit::spread))
                .orElseThrow();
    }

    /** The fit of a rate that is not held: to the nearest anchor, with the drift from end to end. */
    Fit loose(Window window, int from, int to) {
        Fit fit = nearest(window);
        double[] rate = stretch.rate(fit.anchor());
        return fit.withDrift(
                (rate[to] - rate[from]) * Stretch.DAYS_A_YEAR / (stretch.times()[to] - stretch.times()[from]));
    }

    double relativeVolatility(Fit fit, int from, int to) {
        return fit.spread() / yardstick.between(from, to);
    }
}
