package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Cropping;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.spec.FigureOptions;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a figure the shape that the study asks for. */
final class FigureShaping {
    /** In cm. A narrower panel is all labels. */
    private static final double NARROWEST_PANEL = 2.5;

    private final FigureOptions options;
    private final Problems problems;

    private FigureShaping(FigureOptions options, Problems problems) {
        this.options = options;
        this.problems = problems;
    }

    /** The figure is already limited to the options' countries and lines. */
    static Figure apply(Figure figure, FigureOptions options, Problems problems) {
        if (figure.charts().isEmpty()) {
            return figure;
        }
        FigureShaping shaping = new FigureShaping(options, problems);

        List<Chart> charts = shaping.ranged(figure.charts());
        charts = shaping.withEvents(options.sharedScales() ? Chart.onSharedScales(charts) : charts);
        Chart first = charts.get(0);
        boolean rows = !first.y().categories().isEmpty() && !first.x().dates();
        boolean cut = rows ? isCut(figure.charts(), Layer::xs, first.x()) : isCut(charts, Layer::ys, first.y());
        return figure.with(options.palette() == FigureOptions.Palette.GREY ? Greys.of(charts) : charts)
                .with(
                        cut
                                ? figure.remarks()
                                        .startingWith("Values beyond the " + (rows ? "horizontal" : "vertical")
                                                + " axis are cut off.")
                                : figure.remarks())
                .sized(shaping.columns(figure), options.width(), options.height());
    }

    private static boolean isCut(List<Chart> charts, Function<Layer, DoubleStream> values, Chart.Axis axis) {
        return Chart.layersOf(charts)
                .filter(layer -> !layer.isGuide())
                .flatMapToDouble(values)
                .anyMatch(value -> !Double.isNaN(value) && !axis.shows(value));
    }

    private int columns(Figure figure) {
        int fitting = (int) (requireNonNullElse(options.width(), Double.MAX_VALUE) / NARROWEST_PANEL);
        Integer asked = options.columns();
        if (asked == null) {
            // A figure for one column of a journal has no room for two panels abreast.
            return Math.min(Math.min(figure.columns(), figure.charts().size()), fitting / 2);
        }
        if (asked > fitting) {
            problems.add(
                    options.origin().at("columns"),
                    asked + " columns need a 'width' of at least " + Words.number(asked * NARROWEST_PANEL)
                            + " cm. Ask for fewer, or for a wider figure.");
        }
        return Math.min(asked, figure.charts().size());
    }

    private List<Chart> ranged(List<Chart> charts) {
        Chart first = charts.get(0);
        boolean dated = first.x().dates();
        boolean rows = !first.y().categories().isEmpty();
        Stream.of("from", "to", "x", "events")
                .forEach(key -> refuseIf(
                        !first.x().categories().isEmpty(),
                        key,
                        "its horizontal axis has names. Choose them with 'where'."));
        Stream.of("from", "to")
                .forEach(key -> refuseIf(
                        !dated && first.x().categories().isEmpty(),
                        key,
                        "its horizontal axis has no dates. Use 'x: {min: …, max: …}'."));
        refuseIf(dated, "x", "its horizontal axis has dates. Use 'from' and 'to'.");
        refuseIf(
                rows && (dated || options.x() != null),
                "y",
                "its vertical axis has names. Choose them with 'countries'.");
        // A plot's names go down the side if they are too many for the bottom, and its y then runs across.
        FigureOptions.AxisRange across = rows && options.x() == null ? options.y() : options.x();
        List<Chart> ranged = charts.stream()
                .map(chart -> Cropping.across(chart.on(
                        dated ? chart.x().between(day(options.from()), day(options.to())) : within(chart.x(), across),
                        within(chart.y(), options.y()))))
                .toList();
        if (isEmpty(ranged) && !isEmpty(charts)) {
            problems.add(
                    options.origin().at(!dated ? "x" : options.from() == null ? "to" : "from"),
                    "nothing is left to draw in this range. The figure runs " + span(charts, Layer::xs, dated) + ".");
            return charts;
        }
        if (options.y() != null
                && !isEmpty(ranged)
                && isEmpty(ranged.stream().map(Cropping::up).toList())) {
            problems.add(
                    options.origin().at("y"),
                    "nothing is left to draw in this range. The figure's values run " + span(ranged, Layer::ys, false)
                            + ".");
        }
        return ranged;
    }

    private void refuseIf(boolean unfit, String key, String reason) {
        if (unfit && options.origin().states(key)) {
            problems.add(options.origin().at(key), "this figure cannot take '" + key + "', since " + reason);
        }
    }

    private static Chart.Axis within(Chart.Axis axis, FigureOptions.@Nullable AxisRange range) {
        return range == null || !axis.categories().isEmpty() ? axis : axis.between(range.min(), range.max());
    }

    private static @Nullable Double day(@Nullable LocalDate date) {
        return date == null ? null : (double) date.toEpochDay();
    }

    private static boolean isEmpty(List<Chart> charts) {
        return Chart.extent(charts, Layer::ys).getCount() == 0;
    }

    private static String span(List<Chart> charts, Function<Layer, DoubleStream> values, boolean dated) {
        DoubleSummaryStatistics extent = Chart.extent(charts, values);
        DoubleFunction<String> text =
                value -> dated ? LocalDate.ofEpochDay((long) value).toString() : Words.number(value);
        return "from " + text.apply(extent.getMin()) + " to " + text.apply(extent.getMax());
    }

    private List<Chart> withEvents(List<Chart> charts) {
        boolean dated = charts.get(0).x().dates();
        Map<List<Object>, Layer> events = new LinkedHashMap<>();
        for (FigureOptions.EventLine line : options.events()) {
            Double x = dated ? day(line.date()) : line.at();
            if (x == null) {
                problems.add(
                        line.origin().at(),
                        dated
                                ? "this figure's axis has dates, so the event needs a 'date'."
                                : "this figure's axis has no dates, so give the event's place as 'at'.");
            } else if (charts.stream().noneMatch(chart -> reaches(chart, x))) {
                problems.add(
                        line.origin().at(),
                        "the event is outside the figure, which runs " + span(charts, Layer::xs, dated)
                                + ". Move it, or widen the axis with " + (dated ? "'from' and 'to'." : "'x'."));
            } else {
                String label = requireNonNullElse(line.label(), "");
                events.putIfAbsent(List.of(label, x), Layer.event(label, x));
            }
        }
        return charts.stream()
                .map(chart -> chart.with(Stream.concat(
                                chart.layers().stream(),
                                events.values().stream()
                                        .filter(event -> event.xs().allMatch(x -> reaches(chart, x))))
                        .toList()))
                .toList();
    }

    private static boolean reaches(Chart chart, double x) {
        DoubleSummaryStatistics data = Layer.extent(chart.layers(), Layer::xs);
        return x >= requireNonNullElse(chart.x().min(), data.getMin())
                && x <= requireNonNullElse(chart.x().max(), data.getMax());
    }
}
