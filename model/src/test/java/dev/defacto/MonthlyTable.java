package dev.defacto;

import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A made-up table of months from December 1999, written wide or long. */
public final class MonthlyTable {
    private static final YearMonth FIRST = YearMonth.of(1999, 12);
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    /** A table that has three floating anchors, for so many monthly changes. */
    public static MonthlyTable withAnchors(int changes) {
        Random random = new Random(7);
        MonthlyTable table = new MonthlyTable();
        Map<String, Double> levels = new TreeMap<>(Map.of("EUR", 0.009, "JPY", 1.1, "GBP", 0.006));
        levels.forEach((code, scale) -> table.with(
                code,
                Arrays.stream(Fixture.levels(Vectors.of(changes, t -> 0.025 * random.nextGaussian())))
                        .map(level -> scale * level)
                        .toArray()));
        return table;
    }

    /** NaN is a missing value. */
    public MonthlyTable with(String name, double... levels) {
        columns.put(name, levels);
        return this;
    }

    public double[] levels(String name) {
        return columns.get(name);
    }

    /** From 100, with these percentage changes as shares. */
    public static double[] path(int changes, IntToDoubleFunction change) {
        return Fixture.levels(Vectors.of(changes, t -> Math.log1p(change.applyAsDouble(t))));
    }

    public String wide() {
        StringBuilder csv = new StringBuilder("month,\"" + String.join("\",\"", columns.keySet()) + "\"\n");
        int size = columns.values().stream()
                .mapToInt(values -> values.length)
                .max()
                .orElseThrow();
        for (int t = 0; t < size; t++) {
            csv.append(FIRST.plusMonths(t));
            for (double[] values : columns.values()) {
                csv.append(',').append(t >= values.length || Double.isNaN(values[t]) ? "" : values[t]);
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    public String tall() {
        StringBuilder csv = new StringBuilder("country,month,value\n");
        columns.forEach((name, values) -> IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .forEach(t -> csv.append("\"" + name + "\"," + FIRST.plusMonths(t) + "," + values[t] + "\n")));
        return csv.toString();
    }
}
