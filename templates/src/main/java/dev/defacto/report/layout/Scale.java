package dev.defacto.report.layout;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.RichText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis's range and tick marks. */
public record Scale(double min, double max, List<Double> ticks, List<String> labels) {
    private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 48, 60, 120, 240, 600, 1200, 12_000, 120_000};

    /** The room left beyond the data, as a share of their range. */
    private static final double PADDING = 0.05;

    /** Ticks this far apart, or as close, are written with a power of ten. */
    private static final double MANY_ZEROS = 1e6;

    /** Covers the data with about {@code wanted} ticks, and with a margin if {@code padded}. The axis's own ends win. */
    static Scale of(Chart.Axis axis, DoubleSummaryStatistics data, int wanted, boolean padded) {
        List<String> names = axis.categories();
        if (!names.isEmpty()) {
            int step = (names.size() + wanted - 1) / wanted;
            return labelled(
                    -0.5,
                    names.size() - 0.5,
                    IntStream.range(0, names.size()).filter(i -> i % step == 0).asDoubleStream(),
                    i -> names.get((int) i));
        }
        double low = data.getCount() == 0 ? 0 : data.getMin();
        double high = data.getCount() == 0 ? 0 : data.getMax();
        boolean flat = high - low <= 1e-9 * Math.max(1e-3, Math.abs(high));
        double widening = Math.max(0, Math.max(axis.leastSpan(), flat ? 2 : 0) - (high - low)) / 2;
        double margin = widening + (padded ? PADDING * (high - low) : 0);
        double min = requireNonNullElse(axis.min(), low == 0 && widening == 0 ? 0 : low - margin);
        double max = requireNonNullElse(axis.max(), high + margin);
        if (max - min <= 1e-12 * Math.abs(max)) {
            // All data lie beyond the one end that is set.
            min = axis.min() == null ? max - 1 : min;
            max = min + 1;
        }
        return axis.dates() ? dates(min, max, wanted) : numbers(min, max, wanted);
    }

    /** From zero, with no ticks. */
    public static Scale bare(double max) {
        return new Scale(0, max, List.of(), List.of());
    }

    private static Scale labelled(double min, double max, DoubleStream ticks, DoubleFunction<String> label) {
        List<Double> all = ticks.boxed().toList();
        return new Scale(min, max, all, all.stream().map(label::apply).toList());
    }

    /** Where a value lies, from 0 at the start to 1 at the end. */
    public double share(double value) {
        return (value - min) / (max - min);
    }

    /** A value with enough decimals to place it within a hundred-thousandth of the axis. */
    public String coordinate(double value) {
        int decimals = Digits.decimalsFor(max - min, 6);
        double scaled = Math.rint(value * Math.pow(10, decimals));
        return Math.abs(scaled) < 1e18
                ? BigDecimal.valueOf((long) scaled, decimals)
                        .stripTrailingZeros()
                        .toPlainString()
                : Digits.full(value);
    }

    private static Scale numbers(double min, double max, int wanted) {
        double rough = (max - min) / wanted;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= 1.2 * power ? 1 : rough <= 2.6 * power ? 2 : rough <= 6 * power ? 5 : 10);
        // A tick on an end of the axis must survive rounding, as 0.3 / 0.1 would not.
        DoubleStream steps =
                DoubleStream.iterate(Math.ceil(min / step - 1e-9), k -> k <= max / step + 1e-9, k -> k + 1);
        if (step >= MANY_ZEROS || step < 1 / MANY_ZEROS) {
            int exponent = (int) Math.round(Math.log10(power));
            String unit = "×10" + RichText.with(RichText.Face.SUPERSCRIPT, Digits.count(exponent));
            return labelled(
                    min, max, steps.map(k -> k * step), tick -> tick == 0 ? "0" : Digits.fixed(tick / power, 0) + unit);
        }
        int decimals = Digits.decimalsFor(step * 1.01, 1);
        return labelled(min, max, steps.map(k -> k * step), tick -> Digits.fixed(tick, decimals));
    }

    private static Scale dates(double min, double max, int wanted) {
        double months = (max - min) / 30.44;
        if (months < 3) {
            DoubleStream ends = DoubleStream.of(min + (max - min) / 4, max - (max - min) / 4);
            return labelled(min, max, ends.map(Math::rint), Scale::date);
        }
        // Labels with a month are nearly twice as wide as years.
        int step = Arrays.stream(MONTH_STEPS)
                .filter(candidate -> months / candidate <= (candidate < 12 ? 0.82 * wanted : wanted))
                .findFirst()
                .orElseThrow();
        LocalDate start = LocalDate.ofEpochDay((long) min).withDayOfMonth(1);
        DoubleStream days = Stream.iterate(
                        start.minusMonths(Math.floorMod(start.getLong(ChronoField.PROLEPTIC_MONTH), step)),
                        date -> date.toEpochDay() <= max,
                        date -> date.plusMonths(step))
                .mapToDouble(date -> (double) date.toEpochDay());
        return labelled(
                min, max, days.filter(day -> day >= min), day -> date(day).substring(0, step < 12 ? 7 : 4));
    }

    private static String date(double day) {
        return LocalDate.ofEpochDay((long) day).toString();
    }
}
