package dev.defacto.tabulate;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketResult.Segment;
import dev.defacto.basket.Rolling;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.countries.Months;
import dev.defacto.data.Series;
import dev.defacto.method.MonthSpans;
import dev.defacto.method.MonthlySeries;
import dev.defacto.pressure.PressureIndexResult;
import dev.defacto.stats.Estimate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tabulates what each currency has month by month: the weights of its basket, or its pressure with the parts. */
final class MonthlyMeans {
    private MonthlyMeans() {}

    static Tabulation ofPressure(List<PressureIndexResult> results, Months range, Census census) {
        Map<String, NavigableMap<YearMonth, Map<String, Double>>> all = new LinkedHashMap<>();
        for (PressureIndexResult result : results) {
            NavigableMap<YearMonth, Map<String, Double>> months = new TreeMap<>();
            int[] days = result.months().days();
            Map<String, double[]> columns = result.months().columns();
            IntStream.range(0, days.length)
                    .forEach(t -> months.put(MonthlySeries.month(days[t]), row(columns, column -> column[t])));
            all.put(result.currency(), months);
        }
        return of(Topic.PRESSURE, all, List.of(), range, census);
    }

    /** An anchor's bloc is its mean weight across countries. Each of the {@code anchors} belongs wholly to its own. */
    static Tabulation ofBlocs(List<BasketResult> results, List<String> anchors, Months range, Census census) {
        Map<String, NavigableMap<YearMonth, Map<String, Double>>> all = new LinkedHashMap<>();
        BasketResult first = results.get(0);
        results.stream()
                .filter(result -> result.numeraire().equals(first.numeraire()))
                .forEach(result -> all.put(result.currency(), weights(result)));
        census.remark("A currency's weights in a month are those of "
                + (first.rolling() == null ? "its period between breaks" : "the latest moving window to end by then")
                + ", estimated in " + first.numeraire() + ".");
        return of(Topic.BLOCS, all, anchors, range, census);
    }

    private static NavigableMap<YearMonth, Map<String, Double>> weights(BasketResult result) {
        NavigableMap<YearMonth, Map<String, Double>> months = new TreeMap<>();
        Rolling rolling = result.rolling();
        if (rolling == null) {
            MonthSpans.of(result.segments(), Segment::from, Segment::to)
                    .forEach((month, period) -> months.put(month, row(period.weights(), Estimate::estimate)));
            return months;
        }
        for (Rolling.Run run : rolling.runs()) {
            int[] ends = run.to();
            Months covered = new Months(MonthlySeries.month(ends[0]), MonthlySeries.month(ends[ends.length - 1]));
            for (YearMonth month : covered.stream().toList()) {
                int latest = Series.floor(ends, (int) month.atEndOfMonth().toEpochDay());
                Map<String, Double> terms = row(run.terms(), track -> track.estimates()[latest]);
                terms.keySet().retainAll(rolling.last().weights().keySet());
                months.put(month, terms);
            }
        }
        return months;
    }

    private static <T> Map<String, Double> row(Map<String, T> columns, Function<T, Double> value) {
        Map<String, Double> row = new LinkedHashMap<>();
        columns.forEach((name, column) -> row.put(name, value.apply(column)));
        return row;
    }

    private static Tabulation of(
            Topic topic,
            Map<String, NavigableMap<YearMonth, Map<String, Double>>> all,
            List<String> anchors,
            Months range,
            Census census) {
        Means means = new Means(
                census,
                all.values().stream()
                        .flatMap(months -> months.firstEntry().getValue().keySet().stream())
                        .distinct()
                        .toList());
        all.replaceAll((currency, months) -> range.cut(months));
        all.forEach((currency, months) -> months.forEach((month, values) -> means.add(currency, month, values)));
        List<YearMonth> counted = all.values().stream()
                .flatMap(months -> months.keySet().stream())
                .toList();
        anchors.forEach(anchor -> new TreeSet<>(counted)
                .stream()
                        .filter(month -> AnchorVerdicts.existed(anchor, month))
                        .forEach(month -> means.add(anchor, month, Map.of(anchor, 1.0))));
        return new Tabulation(
                counted.size(),
                means.currencies(),
                new TreeMap<>(Map.of(topic, means.shares(means))),
                Map.of(),
                Map.of());
    }
}
