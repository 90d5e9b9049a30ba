package dev.defacto.basket;

import dev.defacto.data.SampleInfo;
import dev.defacto.stats.Partition;
import dev.defacto.stats.Regression;
import java.time.LocalDate;
import java.util.List;

/**
 * The regression of one currency on its anchors.
 *
 * @param days the epoch day on which each return ends
 * @param regression its columns are the {@code Terms} of the options
 * @param ownReturns the currency's returns as its source quotes it, by which to try its quotes on another day; may be
 *     empty
 * @param averaged whether the levels are averages over their periods
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public record BasketData(
        String currency,
        String numeraire,
        List<String> anchors,
        int[] days,
        Regression regression,
        SampleInfo sample,
        List<String> warnings,
        double[] ownReturns,
        boolean averaged) {
    /** For rates of single dates, whose source is not known. */
    public BasketData(
            String currency,
            String numeraire,
            List<String> anchors,
            int[] days,
            Regression regression,
            SampleInfo sample,
            List<String> warnings) {
        this(currency, numeraire, anchors, days, regression, sample, warnings, new double[0], false);
    }

    public LocalDate date(int index) {
        return LocalDate.ofEpochDay(days[index]);
    }

    /** The last date of each segment but the last. */
    public List<LocalDate> breakDates(Partition partition) {
        return partition.breaks().stream().map(bound -> date(bound - 1)).toList();
    }
}
