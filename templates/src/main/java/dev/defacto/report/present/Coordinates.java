package dev.defacto.report.present;

import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** Dates and values as a chart takes them. */
public final class Coordinates {
    private Coordinates() {}

    public static double day(LocalDate date) {
        return (double) date.toEpochDay();
    }

    public static double[] days(int[] days) {
        return Arrays.stream(days).asDoubleStream().toArray();
    }

    public static double[] times(double factor, double[] values) {
        return Vectors.of(values.length, i -> factor * values[i]);
    }

    public static <T> double[] values(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
