package dev.defacto.basket;

import dev.defacto.data.Omission;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.Partition;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The regression of one currency on its anchors. As it is planned, it has a row for every step between two dates, with
 * NaN where there is no return, and no leads or lags. {@link #fittable} makes the regression that is run.
 *
 * @param days the epoch day on which each return ends
 * @param regression its columns are the {@code Terms} of the options
 * @param ownReturns the currency's returns as its source quotes it, by which to try its quotes on another day
 * @param averaged whether the levels are averages over their periods
 * @param firstAnchorIn the first anchor's returns in the numeraire and in others that could replace it, by their names.
 *     It is empty unless the weights depend on the numeraire, and NaN where one of the others is not quoted
 * @param screened whether outsized returns are to be left out
 * @param unfinished whether the last week or month lacks some of its days, so that more data would change its return
 */
public record BasketData(
        String currency,
        String numeraire,
        List<String> anchors,
        int[] days,
        Regression regression,
        SampleInfo sample,
        List<Warning> warnings,
        double[] ownReturns,
        boolean averaged,
        Map<String, double[]> firstAnchorIn,
        boolean screened,
        boolean unfinished) {
    /** The returns that end before a date. */
    BasketData before(LocalDate date) {
        return rows(regression, IntStream.range(0, countUpTo(date.minusDays(1))).toArray(), sample);
    }

    int countUpTo(LocalDate date) {
        return Series.floor(days, (int) date.toEpochDay()) + 1;
    }

    /** These data without the currency's returns on some days. Those of the anchors still serve as leads and lags. */
    BasketData withoutJumps(int[] jumps) {
        double[] y = regression.y().clone();
        Arrays.stream(jumps).forEach(day -> y[Arrays.binarySearch(days, day)] = Double.NaN);
        return rows(
                new Regression(y, regression.x()),
                IntStream.range(0, y.length).toArray(),
                sample.without(Omission.of(Arrays.stream(jumps), Omission.Reason.JUMP)));
    }

    /** The planned data with the terms' leads and lags, in the rows that have all their values. */
    BasketData fittable(Terms terms) {
        Regression whole = new Regression(
                regression.y(),
                terms.all().stream()
                        .map(term -> terms.planned(regression, term))
                        .toList());
        return rows(whole, whole.completeRows(), sample);
    }

    private BasketData rows(Regression whole, int[] rows, SampleInfo info) {
        Map<String, double[]> numeraires = new LinkedHashMap<>();
        firstAnchorIn.forEach((name, returns) -> numeraires.put(name, Vectors.pick(returns, rows)));
        return new BasketData(
                currency,
                numeraire,
                anchors,
                Arrays.stream(rows).map(t -> days[t]).toArray(),
                whole.rows(rows),
                info,
                warnings,
                Vectors.pick(ownReturns, rows),
                averaged,
                numeraires,
                screened,
                unfinished && rows.length > 0 && rows[rows.length - 1] == days.length - 1);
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
