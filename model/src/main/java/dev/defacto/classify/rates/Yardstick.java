package dev.defacto.classify.rates;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The spread of the major floating currencies against each other, with which a currency's own is compared. */
public final class Yardstick {
    /** Below this the currencies do not float, as under Bretton Woods, and every peg would seem volatile beside them. */
    private static final double CALMEST = 0.005;

    /** A shorter time would make the yardstick as uncertain as what it measures. */
    private static final int FEWEST_MONTHS = 36;

    private final History history;
    private final UnbrokenRates stretch;
    private final Location where;
    private final List<double[]> pairs = new ArrayList<>();

    public Yardstick(History history, UnbrokenRates stretch, Location where) {
        this.history = history;
        this.stretch = stretch;
        this.where = where;
        Moves moves = Moves.usual(stretch);
        List<double[]> floaters =
                history.floaters().stream().map(stretch::rate).map(moves::in).toList();
        for (int i = 0; i < floaters.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(Vectors.plus(floaters.get(i), -1, floaters.get(j)));
            }
        }
    }

    /** The median spread of the pairs between two points, or over the three years around them if that is longer. */
    public double between(int from, int to) {
        int count = pairs.get(0).length;
        int length = Math.min(count, Math.max(to - from, stretch.steps(FEWEST_MONTHS)));
        int first = Math.max(0, Math.min(count - length, (from + to - length) / 2));
        double median = Quantiles.median(Vectors.of(
                pairs.size(), pair -> Moves.spread(Arrays.copyOfRange(pairs.get(pair), first, first + length))));
        if (Double.isNaN(median)) {
            throw new Refusal(
                    where,
                    "from " + stretch.date(first) + " to " + stretch.date(first + length) + " the source of "
                            + history.currency()
                            + " has fewer than two of the floaters " + Words.list(history.floaters())
                            + ", against which volatility is measured. Change 'sample' or 'floaters'.");
        }
        return Math.max(median, CALMEST);
    }
}
