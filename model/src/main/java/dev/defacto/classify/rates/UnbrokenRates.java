package dev.defacto.classify.rates;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Series;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A currency's log rates over dates with no long gap. A rate is the log of another currency's price in the home
 * currency, and is NaN where that is not quoted. There is a quote for each date that is used, and a point for each
 * week's average or for each month.
 *
 * @param sampleDays the sample's own dates, which in daily data may include weekends
 * @param days the epoch day of each quote
 * @param ends the last quote of each point
 * @param times the mean epoch day of each point
 * @param rates each other currency's rate at the points
 * @param monthEnds the last quote of each month
 */
public record UnbrokenRates(
        boolean monthly,
        int[] sampleDays,
        int[] days,
        Map<String, double[]> quotes,
        int[] ends,
        double[] times,
        Map<String, double[]> rates,
        int[] monthEnds) {
    public static final double DAYS_A_YEAR = 365.25;
    public static final double DAYS_A_MONTH = DAYS_A_YEAR / 12;

    /** The number of points. */
    public int size() {
        return ends.length;
    }

    public int lastQuote() {
        return days.length - 1;
    }

    LocalDate date(int point) {
        return dateOfQuote(ends[point]);
    }

    public LocalDate dateOfQuote(int quote) {
        return LocalDate.ofEpochDay(days[quote]);
    }

    public double[] rate(String currency) {
        return requireNonNull(rates.get(currency));
    }

    public double[] quoted(String currency) {
        return requireNonNull(quotes.get(currency));
    }

    /** A basket's rate from one point to another, both included. */
    public double[] rate(Map<String, Double> weights, int from, int to) {
        return mix(rates, weights, from, to);
    }

    /** A basket's rate from one quote to another, both included. */
    public double[] quoted(Map<String, Double> weights, int from, int to) {
        return mix(quotes, weights, from, to);
    }

    /** The weighted sum of some series from one index to another, both included. */
    public static double[] mix(Map<String, double[]> series, Map<String, Double> weights, int from, int to) {
        double[] sum = new double[to - from + 1];
        weights.forEach((currency, weight) -> {
            double[] own = requireNonNull(series.get(currency));
            for (int t = 0; t < sum.length; t++) {
                sum[t] += weight * own[from + t];
            }
        });
        return sum;
    }

    /** The quote that ends the largest return against a basket, among those of a point and of the one before it. */
    public int quoteOfStep(int point, Map<String, Double> weights) {
        int first = point < 2 ? 0 : ends[point - 2];
        double[] returns = Vectors.differences(quoted(weights, first, ends[point]));
        int largest = returns.length - 1;
        for (int t = 0; t < returns.length; t++) {
            largest = Math.abs(returns[t]) > Math.abs(returns[largest]) ? t : largest;
        }
        return first + largest + 1;
    }

    /** The changes from one point to the next that make up so many months. */
    public int steps(int months) {
        return monthly ? months : (int) Math.round(months * DAYS_A_MONTH / 7);
    }

    /** The last point that ends on or before a day, or -1. */
    public int pointAt(long day) {
        return Series.floor(ends, quoteAt(day));
    }

    /** The last quote on or before a day, or -1. */
    public int quoteAt(long day) {
        return Series.floor(days, (int) day);
    }

    /** The first point that averages no quote before this one. */
    public int firstPointFrom(int quote) {
        return quote == 0 ? 0 : Math.min(size() - 1, Series.floor(ends, quote - 2) + 2);
    }

    /** The last point that averages no quote after this one, or -1. */
    public int lastPointTo(int quote) {
        return Series.floor(ends, quote);
    }

    /** The quote at which a period that begins or ends at this point does so. */
    public int boundary(int point) {
        return point == 0 ? 0 : ends[point];
    }

    /** This stretch with the steps of each rate taken out of its points. */
    public UnbrokenRates withoutRealignments() {
        Map<String, double[]> smooth = new LinkedHashMap<>();
        rates.forEach((currency, rate) -> smooth.put(currency, new Realignments(rate, this).smoothed()));
        return new UnbrokenRates(monthly, sampleDays, days, quotes, ends, times, smooth, monthEnds);
    }
}
