package dev.defacto.tabulate;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.Rolling;
import dev.defacto.classify.panel.AnchorVerdicts;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
            Map<YearMonth, BasketResult.Segment> months =
                    range.cut(rolling == null ? byPeriod(result.segments()) : byWindow(rolling));
            months.forEach((month, fit) -> means.add(
                    result.currency(),
                    month,
                    fit.weights().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    weight -> weight.getValue().estimate()))));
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
    private static NavigableMap<YearMonth, BasketResult.Segment> byPeriod(List<BasketResult.Segment> segments) {
        NavigableMap<YearMonth, BasketResult.Segment> months = new TreeMap<>();
        for (BasketResult.Segment segment : segments) {
            for (YearMonth month = YearMonth.from(segment.from());
                    !month.isAfter(YearMonth.from(segment.to()));
                    month = month.plusMonths(1)) {
                if (!months.containsKey(month) || !segment.from().isAfter(month.atDay(MID_MONTH))) {
                    months.put(month, segment);
                }
            }
        }
        return months;
    }

    private static NavigableMap<YearMonth, BasketResult.Segment> byWindow(Rolling rolling) {
        NavigableMap<YearMonth, BasketResult.Segment> months = new TreeMap<>();
        for (List<BasketResult.Segment> run : rolling.runs()) {
            for (int i = 0; i < run.size(); i++) {
                YearMonth next =
                        YearMonth.from(run.get(Math.min(i + 1, run.size() - 1)).to());
                for (YearMonth month = YearMonth.from(run.get(i).to());
                        !month.isAfter(next);
                        month = month.plusMonths(1)) {
                    months.put(month, run.get(i));
                }
            }
        }
        return months;
    }
}
