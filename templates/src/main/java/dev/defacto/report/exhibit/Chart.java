package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what is drawn on them, bottom layer first. */
public record Chart(ChartTitle heading, Axis x, Axis y, List<Layer> layers) {
    /** The room left beyond the data on a shared axis, as a share of their range. */
    private static final double PADDING = 0.05;

    /** A map has no axes, and keeps its proportions. */
    public boolean isMap() {
        return layers.stream().anyMatch(layer -> layer.kind() == Layer.Kind.LANDS);
    }

    public String title() {
        return heading.text();
    }

    /**
     * An axis.
     *
     * @param dates whether its values are epoch days
     * @param categories names for the values 0, 1, 2 and so on, in place of numbers
     * @param min where it starts, as {@code max} is where it ends; null to follow the data
     * @param leastSpan the shortest range that following the data may give, so that what hardly moves looks flat
     */
    public record Axis(
            String label,
            boolean dates,
            List<String> categories,
            @Nullable Double min,
            @Nullable Double max,
            double leastSpan) {
        public static final Axis TIME = new Axis("", true, List.of());

        /** An axis that follows the data. */
        public Axis(String label, boolean dates, List<String> categories) {
            this(label, dates, categories, null, null, 0);
        }

        public static Axis of(String label) {
            return new Axis(label, false, List.of());
        }

        public static Axis of(List<String> categories) {
            return new Axis("", false, categories);
        }

        /** An end that is null stays as it is. */
        public Axis between(@Nullable Double from, @Nullable Double to) {
            return new Axis(label, dates, categories, from == null ? min : from, to == null ? max : to, leastSpan);
        }

        public Axis spanningAtLeast(double span) {
            return new Axis(label, dates, categories, min, max, span);
        }

        /** Whether a value is within the ends that are set. */
        public boolean shows(double value) {
            return (min == null || value >= min) && (max == null || value <= max);
        }
    }

    public Chart with(List<Layer> others) {
        return new Chart(heading, x, y, others);
    }

    public Chart map(UnaryOperator<Layer> change) {
        return with(layers.stream().map(change).toList());
    }

    public Chart on(Axis across, Axis up) {
        return new Chart(heading, across, up, layers);
    }

    public static Stream<Layer> layersOf(List<Chart> charts) {
        return charts.stream().flatMap(chart -> chart.layers().stream());
    }

    public static DoubleSummaryStatistics extent(List<Chart> charts, Function<Layer, DoubleStream> values) {
        return Layer.extent(layersOf(charts).toList(), values);
    }

    public static List<Chart> onSharedScales(List<Chart> charts) {
        DoubleSummaryStatistics across = extent(charts, Layer::xs);
        DoubleSummaryStatistics up = extent(charts, Layer::ys);
        return charts.stream()
                .map(chart -> chart.on(covering(chart.x(), across), covering(chart.y(), up)))
                .toList();
    }

    /** The axis with each of its free ends set to cover the values. */
    private static Axis covering(Axis axis, DoubleSummaryStatistics values) {
        double range = values.getMax() - values.getMin();
        if (!axis.categories().isEmpty() || values.getCount() == 0 || range <= 1e-9 * Math.abs(values.getMax())) {
            return axis;
        }
        double margin = axis.dates() ? 0 : PADDING * range + Math.max(0, axis.leastSpan() - range) / 2;
        return axis.between(
                requireNonNullElse(axis.min(), values.getMin() == 0 ? 0 : values.getMin() - margin),
                requireNonNullElse(axis.max(), values.getMax() + margin));
    }
}
