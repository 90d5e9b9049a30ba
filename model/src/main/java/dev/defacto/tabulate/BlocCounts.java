package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.Rolling;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.data.Series;
import dev.defacto.method.MonthlySeries;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tabulates baskets: an anchor's bloc is its mean weight across countries. */
final class BlocCounts {
    private static final int MID_MONTH = 15;

    private BlocCounts() {}

    /** Each of the {@code anchors} belongs wholly to its own bloc. */
    static Tabulated of(List<BasketResult> all, List<String> anchors, MonthRange range, Census census) {
        String numeraire = all.get(0).numeraire();
        List<BasketResult> results = all.stream()
                .filter(result -> result.numeraire().equals(numeraire))
                .toList();
        Means means = new Means(
                census,
                results.stream()
                        .flatMap(result -> result.segments().stream())
                        .flatMap(segment -> segment.weights().keySet().stream())
                        .distinct()
                        .toList());
        int observations = 0;
        Set<YearMonth> covered = new TreeSet<>();
        for (BasketResult result : results) {
            Rolling rolling = result.rolling();
            Map<YearMonth, Map<String, Double>> months =
                    range.cut(rolling == null ? byPeriod(result.segments()) : byWindow(rolling));
            months.forEach((month, weights) -> means.add(result.currency(), month, weights));
            observations += months.size();
            covered.addAll(months.keySet());
        }
        anchors.forEach(anchor -> covered.stream()
                .filter(month -> AnchorVerdicts.existed(anchor, month))
                .forEach(month -> means.add(anchor, month, Map.of(anchor, 1.0))));
        return new Tabulated(
                Tabulation.ofBlocs(means),
                observations,
                Map.of(TabulateResult.Topic.BLOCS, means.path()),
                List.of("A currency's weights in a month are those of "
                        + (results.get(0).rolling() == null
                                ? "its period between breaks"
                                : "the latest moving window to end by then")
                        + ", estimated in " + numeraire + "."));
    }

    /** A month goes with the period that holds its middle. */
    private static NavigableMap<YearMonth, Map<String, Double>> byPeriod(List<BasketResult.Segment> segments) {
        NavigableMap<YearMonth, Map<String, Double>> months = new TreeMap<>();
        for (BasketResult.Segment segment : segments) {
            for (YearMonth month = YearMonth.from(segment.from());
                    !month.isAfter(YearMonth.from(segment.to()));
                    month = month.plusMonths(1)) {
                if (!months.containsKey(month) || !segment.from().isAfter(month.atDay(MID_MONTH))) {
                    months.put(
                            month,
                            weights(
                                    segment,
                                    anchor -> requireNonNull(segment.weights().get(anchor))
                                            .estimate()));
                }
            }
        }
        return months;
    }

    private static NavigableMap<YearMonth, Map<String, Double>> byWindow(Rolling rolling) {
        NavigableMap<YearMonth, Map<String, Double>> months = new TreeMap<>();
        for (Rolling.Run run : rolling.runs()) {
            int[] ends = run.to();
            for (YearMonth month = MonthlySeries.month(ends[0]);
                    !month.isAfter(MonthlySeries.month(ends[ends.length - 1]));
                    month = month.plusMonths(1)) {
                int latest = Series.floor(ends, (int) month.atEndOfMonth().toEpochDay());
                months.put(
                        month,
                        weights(
                                rolling.last(),
                                anchor ->
                                        requireNonNull(run.terms().get(anchor)).estimates()[latest]));
            }
        }
        return months;
    }

    /** For each of a period's anchors. */
    private static Map<String, Double> weights(BasketResult.Segment period, Function<String, Double> weight) {
        return period.weights().keySet().stream().collect(Collectors.toMap(Function.identity(), weight));
    }
}
