package dev.defacto.classify.rates;

import java.util.Comparator;

/** Measures any period of a stretch, between two of its points. */
public record PeriodMeasures(History history, UnbrokenRates stretch, Yardstick yardstick) {
    private static final double CLEARLY_NEARER = 0.75;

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

    /**
     * The first anchor that is not clearly further than the nearest. A currency that is far from all is nearest to one
     * by chance, as the peso of Argentina has been to the yen.
     */
    public String base(Window window) {
        double least = nearest(window).spread();
        return history.anchors().stream()
                .filter(anchor -> !(CLEARLY_NEARER * window.fit(anchor).spread() > least))
                .findFirst()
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
