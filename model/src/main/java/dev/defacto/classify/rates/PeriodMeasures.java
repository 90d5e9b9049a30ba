package dev.defacto.classify.rates;

import java.util.Comparator;

/** Measures any period of a stretch, between two of its points. */
public record PeriodMeasures(History history, UnbrokenRates stretch, Yardstick yardstick) {
    public Window window(int from, int to) {
        return new Window(stretch, from, to);
    }

    /** The fit to the anchor against which the rate has the least spread. */
    public Fit nearest(Window window) {
        return history.anchors().stream()
                .map(window::fit)
                .min(Comparator.comparingDouble(Fit::spread))
                .orElseThrow();
    }

    /** The fit of a rate that is not held: to the nearest anchor, with the drift from end to end. */
    public Fit loose(Window window, int from, int to) {
        Fit fit = nearest(window);
        double[] rate = stretch.rate(fit.anchor());
        return fit.withDrift(
                (rate[to] - rate[from]) * UnbrokenRates.DAYS_A_YEAR / (stretch.times()[to] - stretch.times()[from]));
    }

    public double relativeVolatility(Fit fit, int from, int to) {
        return fit.spread() / yardstick.between(from, to);
    }
}
