package dev.defacto.describe;

import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Summary;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * An exchange rate's statistics.
 *
 * @param observations the number of levels
 * @param returns of 100 times the log changes
 * @param autocorrelations of the returns at lags 1 to 10; empty if they have none
 * @param sortedReturns for the histogram and the quantile plot
 * @param series the further series by ID
 */
public record DescribeResult(
        String currency,
        String reference,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        int lags,
        Point first,
        Point last,
        Summary level,
        Summary returns,
        double[] autocorrelations,
        double[] squaredAutocorrelations,
        @Detail double[] sortedReturns,
        LatestMoves latest,
        Map<String, Further> series)
        implements Result {

    /** Another series of the analysis. Its values are NaN on the dates that it lacks. */
    public record Further(
            @Detail String label,
            Summary statistics,
            double[] autocorrelations,
            @Detail Series values) {}

    /** The rate on a date. */
    public record Point(LocalDate date, double rate) {}

    @Override
    public String summary() {
        return Words.format(
                "%s, standard deviation of returns %.3f%%",
                Words.count(observations, "observation"), Math.sqrt(returns.variance()));
    }
}
