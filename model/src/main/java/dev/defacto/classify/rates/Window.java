package dev.defacto.classify.rates;

import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Measures the monthly moves of one period. */
public final class Window {
    private static final int FEWEST_WEEKS = 9;
    private static final int FEWEST_MONTHS = 3;
    private static final int MONTHS_IN_A_SMOOTHED_MOVE = 6;

    private final UnbrokenRates stretch;
    private final int first;
    private final int last;
    private final Moves moves;
    private final double[] elapsed;
    /** A period is measured against the same currency as an anchor, as the nearest one and as a part of a basket. */
    private final Map<Map<String, Double>, Fit> heldFits = new HashMap<>();

    /** The window between two points. One too short to have moves of its own borrows from its neighbours. */
    Window(UnbrokenRates stretch, int from, int to) {
        this(stretch, from, to, Moves.usual(stretch));
    }

    private Window(UnbrokenRates stretch, int from, int to, Moves moves) {
        this.stretch = stretch;
        this.moves = moves;
        int fewest = stretch.monthly() ? FEWEST_MONTHS : FEWEST_WEEKS;
        first = Math.max(0, Math.min(from - Math.max(0, fewest - (to - from)) / 2, stretch.size() - 1 - fewest));
        last = Math.min(stretch.size() - 1, Math.max(to, first + fewest));
        elapsed = moves.in(Arrays.copyOfRange(stretch.times(), first, last + 1));
    }

    /** The same period, in moves of the mean of up to half a year. */
    public Window smoothed() {
        return new Window(
                stretch,
                first,
                last,
                Moves.smoothed(stretch, Math.max(1, Math.min(MONTHS_IN_A_SMOOTHED_MOVE, (int) months() / 4))));
    }

    public double months() {
        return (stretch.times()[last] - stretch.times()[first]) / UnbrokenRates.DAYS_A_MONTH;
    }

    public double[] moves(String currency) {
        return moves.in(Arrays.copyOfRange(stretch.rate(currency), first, last + 1));
    }

    /** The fit with every move counted. */
    public Fit fit(String anchor) {
        return fit(Map.of(anchor, 1.0), moves(anchor), Map.of());
    }

    /** The fit of a rate that is held, apart from its realignments. */
    public Fit held(Map<String, Double> weights) {
        return heldFits.computeIfAbsent(weights, this::withoutRealignments);
    }

    private Fit withoutRealignments(Map<String, Double> weights) {
        Realignments realignments = new Realignments(stretch.rate(weights, first, last), stretch);
        Map<Integer, Double> steps = new TreeMap<>();
        realignments.steps().forEach((index, size) -> steps.put(first + index, size));
        return fit(weights, moves.in(realignments.smoothed()), steps);
    }

    /** A held rate's fit, with the spread of each move around that of a month earlier. */
    public Fit wandering(Fit held) {
        double[] own = moves.in(new Realignments(stretch.rate(held.weights(), first, last), stretch).smoothed());
        double[] changes = Vectors.of(own.length - moves.lag(), i -> own[i + moves.lag()] - own[i]);
        return new Fit(held.weights(), held.drift(), Quantiles.around(0, changes, Moves.SHARE), held.steps());
    }

    private Fit fit(Map<String, Double> weights, double[] own, Map<Integer, Double> steps) {
        double daily = Quantiles.median(Vectors.of(own.length, i -> own[i] / elapsed[i]));
        double spread = Quantiles.around(0, Vectors.plus(own, -daily, elapsed), Moves.SHARE);
        return new Fit(weights, UnbrokenRates.DAYS_A_YEAR * daily, spread, steps);
    }
}
