package dev.defacto.classify.model;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.rates.Moves;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.data.Series;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the model sees of a stretch: for each calendar month, the moves against every other currency and the yardstick.
 * Monthly data give one move a month. Daily and weekly data give two, which are centred in its two halves and overlap.
 */
public final class MonthlyEvidence {
    private static final int MONTHS_WITH_ONE_YARDSTICK = 6;
    private static final int MONTHS_IN_A_RUN = 7;
    private static final double SPREAD_OF_A_RUN = 0.8;
    private static final int FEWEST_RETURNS = 10;
    private static final double SPREAD_OF_NORMAL = 1.282;

    private final UnbrokenRates stretch;
    private final int[] bounds;
    private final int perMonth;
    private final Map<String, double[]> moves = new LinkedHashMap<>();
    private final double[] elapsed;
    private final double[] yardstick;
    private final double[] calmest;

    public MonthlyEvidence(PeriodMeasures measures) {
        stretch = measures.stretch();
        bounds = IntStream.concat(IntStream.of(0), Arrays.stream(stretch.monthEnds()))
                .distinct()
                .toArray();
        perMonth = stretch.monthly() ? 1 : 2;
        Moves definition = Moves.usual(stretch);
        int[] starts = IntStream.range(0, months() * perMonth)
                .map(move -> start(move, definition))
                .toArray();
        stretch.rates()
                .forEach((currency, rate) ->
                        moves.put(currency, Vectors.of(starts.length, i -> definition.at(rate, starts[i]))));
        elapsed = Vectors.of(starts.length, i -> definition.at(stretch.times(), starts[i]) / UnbrokenRates.DAYS_A_YEAR);
        calmest = new double[months()];
        Arrays.fill(calmest, Double.POSITIVE_INFINITY);
        for (String anchor : measures.history().anchors()) {
            double[] returns = Vectors.differences(stretch.quoted(anchor));
            Arrays.setAll(calmest, month -> Math.min(calmest[month], spreadOfReturns(returns, month)));
            if (stretch.monthly()) {
                noteSmoothRuns(moves(anchor, 0, months()));
            }
        }
        yardstick = new double[months()];
        for (int month = 0; month < months(); month++) {
            int middle = starts[month * perMonth] + stretch.steps(MONTHS_WITH_ONE_YARDSTICK) / 2;
            yardstick[month] = month == 0 || calendarIndex(month) % MONTHS_WITH_ONE_YARDSTICK == 0
                    ? measures.yardstick().between(middle, middle)
                    : yardstick[month - 1];
        }
    }

    /** A float is hardly ever smooth for half a year, so such a run is as telling as calm days are. */
    private void noteSmoothRuns(double[] own) {

        for (int first = 0; first + MONTHS_IN_A_RUN <= months(); first++) {
            double roughest = 0;
            for (int month = first + 1; month < first + MONTHS_IN_A_RUN; month++) {
                roughest = Math.max(roughest, Math.abs(own[month] - own[month - 1]));
            }
            for (int month = first; month < first + MONTHS_IN_A_RUN; month++) {
                calmest[month] = Math.min(calmest[month], SPREAD_OF_A_RUN * roughest);
            }
        }
    }

    private int start(int move, Moves definition) {
        int month = move / perMonth;
        if (stretch.monthly()) {
            return Math.max(0, stretch.lastPointTo(bounds[month]));
        }
        int centre = stretch.pointAt(month(month).atDay(move % 2 == 0 ? 8 : 23).toEpochDay() + 2);
        return Math.max(0, Math.min(stretch.size() - 1 - definition.span(), centre - definition.span() / 2));
    }

    public int months() {
        return bounds.length - 1;
    }

    public YearMonth month(int month) {
        return YearMonth.from(stretch.dateOfQuote(bounds[month + 1]));
    }

    /** Counts months from a fixed origin, so that what is done every few months does not depend on where a sample starts. */
    int calendarIndex(int month) {
        return (int) month(month).getLong(ChronoField.PROLEPTIC_MONTH);
    }

    /** The last quote before a month; after the last month, the last quote of all. */
    public int quoteBefore(int month) {
        return bounds[month];
    }

    /** The month of the return that ends at a quote. */
    public int monthOf(int quote) {
        return Math.max(0, Series.floor(bounds, quote - 1));
    }

    public int perMonth() {
        return perMonth;
    }

    /** The moves against a currency from one month up to but excluding another. */
    public double[] moves(String currency, int from, int to) {
        return Arrays.copyOfRange(requireNonNull(moves.get(currency)), from * perMonth, to * perMonth);
    }

    public double[] moves(Map<String, Double> weights, int from, int to) {
        return UnbrokenRates.mix(moves, weights, from * perMonth, to * perMonth - 1);
    }

    /** What a drift of one a year adds to a move. */
    double years(int move) {
        return elapsed[move];
    }

    public double yardstick(int month) {
        return yardstick[month];
    }

    /**
     * The least spread that the month suggests against any anchor: that of monthly moves made of its daily returns, or in monthly
     * data about the largest change of pace in a run that holds it. It is infinite if there are too few of both.
     */
    double calmest(int month) {
        return calmest[month];
    }

    private double spreadOfReturns(double[] returns, int month) {
        if (bounds[month + 1] - bounds[month] < FEWEST_RETURNS) {
            return Double.POSITIVE_INFINITY;
        }
        double[] own = Vectors.centred(Arrays.copyOfRange(returns, bounds[month], bounds[month + 1]));
        return SPREAD_OF_NORMAL * Math.sqrt(Vectors.dot(own, own));
    }
}
