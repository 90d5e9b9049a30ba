package dev.defacto.tabulate;

import dev.defacto.method.MonthlySeries;
import dev.defacto.pressure.PressureIndexResult;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tabulates indexes of pressure: the mean of the index and of each part, month by month. */
final class PressureMeans {
    private PressureMeans() {}

    static Tabulated of(List<PressureIndexResult> results, MonthRange range, Census census) {
        Means means = new Means(
                census,
                results.stream()
                        .flatMap(result -> result.months().columns().keySet().stream())
                        .distinct()
                        .toList());
        int observations = 0;
        for (PressureIndexResult result : results) {
            int[] days = result.months().days();
            Map<String, double[]> columns = result.months().columns();
            NavigableMap<YearMonth, Integer> rows = new TreeMap<>();
            IntStream.range(0, days.length).forEach(t -> rows.put(MonthlySeries.month(days[t]), t));
            Map<YearMonth, Integer> counted = range.cut(rows);
            counted.forEach((month, t) -> means.add(
                    result.currency(),
                    month,
                    columns.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, column -> column.getValue()[t]))));
            observations += counted.size();
        }
        return new Tabulated(
                Tabulation.ofPressure(means),
                observations,
                Map.of(TabulateResult.Topic.PRESSURE, means.path()),
                List.of());
    }
}
