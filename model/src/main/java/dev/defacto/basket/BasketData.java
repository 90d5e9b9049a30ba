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
 *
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
        Terms terms,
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
        return rows(
                terms,
                regression,
                IntStream.range(0, countUpTo(date.minusDays(1))).toArray(),
                sample);
    }

    int countUpTo(LocalDate date) {
        return Series.floor(days, (int) date.toEpochDay()) + 1;
    }

    /** These data without the currency's returns at the jumps among some omissions. Those of the anchors still serve as leads and lags. */
    BasketData withoutJumps(List<Omission> omissions) {
        List<Omission> jumps = omissions.stream()
                .filter(omission -> omission.reason() == Omission.Reason.JUMP)
                .toList();
        double[] y = regression.y().clone();
        jumps.forEach(jump -> y[countUpTo(jump.date()) - 1] = Double.NaN);
        return rows(
                terms,
                new Regression(y, regression.x()),
                IntStream.range(0, y.length).toArray(),
                sample.without(jumps));
    }

    /** The planned data with so many leads and lags, in the rows that have all their values. */
    BasketData fittable(BasketOptions options, int leadsAndLags) {
        Terms wider = Terms.of(terms.anchors(), options, leadsAndLags);
        Regression whole = on(wider.all());
        return rows(wider, whole, whole.completeRows(), sample);
    }

    /** The regression of the planned data on some terms. A lead or lag is NaN where it reaches past the sample. */
    Regression on(List<Term> columns) {
        return new Regression(
                regression.y(),
                columns.stream()
                        .map(term -> term.offset() == 0
                                ? terms.column(regression, term)
                                : Vectors.plus(
                                        Vectors.shifted(returns(term.subject()), term.offset()),
                                        -1,
                                        returns(term.subject())))
                        .toList());
    }

    double[] returns(String anchor) {
        return terms.returns(regression, anchor);
    }

    private BasketData rows(Terms columns, Regression whole, int[] rows, SampleInfo info) {
        Map<String, double[]> numeraires = new LinkedHashMap<>();
        firstAnchorIn.forEach((name, returns) -> numeraires.put(name, Vectors.pick(returns, rows)));
        return new BasketData(
                currency,
                numeraire,
                columns,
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

    public int size() {
        return days.length;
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
