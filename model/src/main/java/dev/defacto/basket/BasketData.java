package dev.defacto.basket;

import dev.defacto.data.SampleInfo;
import dev.defacto.stats.Partition;
import dev.defacto.stats.Regression;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * The regression of one currency on its anchors.
 *
 * @param days the epoch day on which each return ends
 * @param regression its columns are the {@code Terms} of the options
 * @param ownReturns the currency's returns as its source quotes it, by which to try its quotes on another day; may be
 *     empty
 * @param averaged whether the levels are averages over their periods
 * @param firstAnchorIn the first anchor's returns in the numeraire and in others that could replace it, by their names.
 *     It is empty unless the weights depend on the numeraire, and NaN where one of the others is not quoted
 * @param unfinished whether the last week or month lacks some of its days, so that more data would change its return
 */
public record BasketData(
        String currency,
        String numeraire,
        List<String> anchors,
        int[] days,
        Regression regression,
        SampleInfo sample,
        List<String> warnings,
        double[] ownReturns,
        boolean averaged,
        Map<String, double[]> firstAnchorIn,
        boolean unfinished) {
    /** For weights that do not depend on the numeraire, in a sample whose periods are all finished. */
    public BasketData(
            String currency,
            String numeraire,
            List<String> anchors,
            int[] days,
            Regression regression,
            SampleInfo sample,
            List<String> warnings,
            double[] ownReturns,
            boolean averaged) {
        this(currency, numeraire, anchors, days, regression, sample, warnings, ownReturns, averaged, Map.of(), false);
    }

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

    /** The returns from one up to but excluding another, as "from DATE to DATE". */
    String span(int from, int to) {
        return "from " + date(from) + " to " + date(to - 1);
    }
}
