package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.report.compose.SeriesRows.Content;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.PlotSpec;
import dev.defacto.spec.PlotSpec.Kind;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds an author's figure of a series. */
final class SeriesFigure {
    /** Of bars or dots. Many more would fill TeX's memory. */
    private static final int MOST_MARKS = 10_000;

    private static final int MOST_LINES_OR_PANELS = 250;

    /** A line is broken where its dates skip this many of their usual steps, and more than a month. */
    private static final int LONGEST_STEP = 10;

    private static final int MONTH = 31;

    private final FigureSpec spec;
    private final PlotSpec plot;
    private final SeriesRows series;
    private final SeriesLabels labels;
    private final int by;
    private final int panels;

    /** The column of the places, which is x unless y has the names. */
    private final int places;

    private final List<Integer> values;
    private final List<Integer> band;
    private final Content placeType;
    private final Content valueType;
    private final Kind kind;

    /** Narrows the series to the rows that the figure asks for. */
    SeriesFigure(FigureSpec spec, SeriesRows series, Section<Result> section) {
        this.spec = spec;
        this.series = series;
        plot = requireNonNull(spec.plot());
        labels = new SeriesLabels(spec, series, section);
        int x = column("x", plot.x());
        List<Integer> ys = plot.y().stream().map(y -> column("y", y)).toList();
        by = column("by", plot.by());
        panels = column("panels", plot.panels());
        band = requireNonNullElse(plot.band(), List.<String>of()).stream()
                .map(end -> column("band", end))
                .toList();
        labels.refuseUnused();
        narrow();
        // A stray word among numbers is a fault, and makes no names of them.
        boolean turned = ys.size() == 1
                && plot.kind() != Kind.LINE
                && series.type(ys.get(0)) == Content.NAMES
                && series.type(x) != Content.NAMES
                && series.values(ys.get(0)).stream().allMatch(cell -> Double.isNaN(SeriesRows.number(cell)));
        places = turned ? ys.get(0) : x;
        values = turned ? List.of(x) : ys;
        placeType = series.type(places);
        valueType = turned && plot.kind() != Kind.BAR && band.isEmpty() ? series.type(x) : Content.NUMBERS;
        kind = requireNonNullElse(
                plot.kind(),
                valueType == Content.DATES ? Kind.DOTS : placeType == Content.NAMES ? Kind.BAR : Kind.LINE);
        if (valueType == Content.NUMBERS) {
            requireNumbers(turned ? "x" : "y", values);
        }
        requireNumbers("band", band);
    }

    private int column(String key, @Nullable String name) {
        return name == null ? -1 : series.column(name, plot.origin().at(key));
    }

    private void narrow() {
        spec.where().forEach((column, wanted) -> {
            Location where = spec.origin().at("where", column);
            series.keep(series.column(column, where), wanted, where);
        });
        List<String> countries = spec.shape().countries();
        if (countries != null) {
            Location where = spec.origin().at("countries");
            boolean byCountry = series.header().contains("iso3")
                    && (!series.header().contains("currency")
                            || countries.stream()
                                    .allMatch(name -> Nations.find(name).isPresent()));
            series.keep(series.column(byCountry ? "iso3" : "currency", where), countries, where);
        }
        List<String> lines = spec.shape().lines();
        if (lines != null && by < 0) {
            throw new Refusal(
                    spec.origin().at("lines"),
                    "'lines' chooses among the values of the column 'by', and the plot has none. Remove it.");
        } else if (lines != null) {
            series.keep(
                    by,
                    lines.stream().map(line -> labels.valueCalled(by, line)).toList(),
                    spec.origin().at("lines"));
        }
    }

    private void requireNumbers(String key, List<Integer> columns) {
        for (int column : columns) {
            for (String cell : series.values(column)) {
                if (!SeriesRows.isMissing(cell) && Double.isNaN(SeriesRows.number(cell))) {
                    throw new Refusal(
                            plot.origin().at(key),
                            "this plot needs numbers under "
                                    + Words.quote(series.header().get(column)) + ", which holds " + Words.quote(cell)
                                    + ". Name another column, or leave those rows out with 'where'.");
                }
            }
        }
    }

    /** Takes the figure's width in points. */
    Figure draw(double width) {
        List<String> groups = inOrder(by);
        List<String> lines = by >= 0
                ? groups.stream().map(group -> labels.value(by, group)).toList()
                : values.stream()
                        .map(column -> values.size() == 1 ? "" : labels.column(column))
                        .toList();
        List<String> names = placeType == Content.NAMES ? inOrder(places) : List.of();
        Map<String, List<Plot.Point>> points = points(indexes(groups), indexes(names));
        check(lines, points);

        Plot drawn = new Plot(kind, plot.stack(), lines);
        List<String> printed =
                names.stream().map(name -> labels.value(places, name)).toList();
        String quantity = values.size() == 1 ? labels.column(values.get(0)) : "";
        Chart.Axis along = new Chart.Axis(
                placeType == Content.NUMBERS ? labels.column(places) : "", placeType == Content.DATES, printed);
        Chart.Axis up = valueType == Content.DATES ? Chart.Axis.TIME : Chart.Axis.of(quantity);
        double room = 0.8 * width / requireNonNullElse(spec.shape().columns(), points.size() > 2 ? 2 : 1);
        boolean crowded = printed.stream().anyMatch(name -> TextWidth.of(name + " ") * printed.size() > room);
        boolean sideways =
                kind != Kind.LINE && (crowded || !series.header().get(places).equals(plot.x()));
        List<Chart> charts = new ArrayList<>();
        points.forEach((panel, own) -> {
            ChartTitle title = ChartTitle.of("", panels < 0 ? "" : labels.value(panels, panel));
            charts.addAll(
                    sideways
                            ? drawn.rows(title, printed, up, own)
                            : List.of(drawn.chart(
                                    title,
                                    along,
                                    up,
                                    kind == Kind.LINE && along.dates() && !plot.stack() ? withGaps(own) : own)));
        });
        boolean dated = placeType == Content.DATES || valueType == Content.DATES;
        String caption = labels.caption(
                valueType == Content.DATES ? List.of(places) : values,
                Stream.of(dated ? -1 : places, by, panels)
                        .filter(column -> column >= 0)
                        .toList(),
                dated);

        Notes notes = Notes.NONE.addIf(
                lines.size() > Plot.MOST_LINES,
                "All " + lines.size() + " are drawn alike, since a legend could not tell them apart.");
        return new Figure("", caption, charts, points.size() > 2 ? 2 : 1, notes);
    }

    /** That of the series, but regimes go from the least flexible. */
    private List<String> inOrder(int column) {
        List<String> names = series.values(column);
        return names.stream().allMatch(name -> RegimeFill.named(name).isPresent())
                ? names.stream().sorted(Comparator.comparing(RegimeFill::of)).toList()
                : names;
    }

    private static Map<String, Integer> indexes(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
    }

    /** By panel. A row that has no place is left out. */
    private Map<String, List<Plot.Point>> points(Map<String, Integer> groups, Map<String, Integer> names) {
        Map<String, List<Plot.Point>> points = new LinkedHashMap<>();
        Map<List<Object>, String[]> taken = new HashMap<>();
        for (String[] row : series.rows()) {
            String place = SeriesRows.text(row, places);
            double at = placeType == Content.NAMES ? requireNonNull(names.get(place)) : coordinate(place, placeType);
            if (Double.isNaN(at)) {
                continue;
            }
            String panel = SeriesRows.text(row, panels);
            int group = requireNonNull(groups.get(SeriesRows.text(row, by)));
            String[] rival = kind == Kind.DOTS ? null : taken.put(List.of(panel, group, at), row);
            if (rival != null) {
                throw ambiguous(rival, row);
            }
            double[] ends = band.stream()
                    .mapToDouble(end -> SeriesRows.number(SeriesRows.text(row, end)))
                    .sorted()
                    .toArray();
            for (int n = 0; n < values.size(); n++) {
                double value = coordinate(SeriesRows.text(row, values.get(n)), valueType);
                points.computeIfAbsent(panel, none -> new ArrayList<>())
                        .add(
                                band.isEmpty()
                                        ? new Plot.Point(group + n, at, value)
                                        : new Plot.Point(group, at, value, ends[0], ends[1]));
            }
        }
        points.values().removeIf(own -> own.stream().allMatch(point -> Double.isNaN(point.value())));
        return points;
    }

    /** A year or month is drawn at its tick, but its bar fills it. */
    private double coordinate(String cell, Content type) {
        return type == Content.NUMBERS
                ? SeriesRows.number(cell)
                : SeriesRows.period(cell)
                        .map(days ->
                                (Layer.day(days.from()) + Layer.day(kind == Kind.BAR ? days.to() : days.from())) / 2)
                        .orElse(Double.NaN);
    }

    /** Joining both rows would draw a saw, and one bar would hide the other. */
    private Refusal ambiguous(String[] one, String[] other) {
        List<String> apart = IntStream.range(0, series.header().size())
                .filter(column -> !SeriesRows.text(one, column).equals(SeriesRows.text(other, column)))
                .filter(column -> !values.contains(column)
                        && !SeriesRows.text(one, column).contains("."))
                .mapToObj(column -> Words.quote(series.header().get(column)))
                .toList();
        return new Refusal(
                plot.origin().at(),
                "two rows would be drawn in one place, at " + Words.quote(SeriesRows.text(one, places)) + ". "
                        + (apart.isEmpty()
                                ? "Draw them with 'kind: dots'."
                                : "They differ under " + Words.list(apart)
                                        + ". Choose one value with 'where', or name the column as 'by' or 'panels'."));
    }

    private void check(List<String> lines, Map<String, List<Plot.Point>> points) {
        if (points.isEmpty()) {
            throw new Refusal(plot.origin().at("y"), "no row has both an x and a y, so there is nothing to draw.");
        }
        boolean filled = kind == Kind.BAR || plot.stack();
        limit("by", lines.size(), filled ? Plot.MOST_LINES : MOST_LINES_OR_PANELS, filled ? "colour" : "line");
        limit("panels", points.size(), MOST_LINES_OR_PANELS, "panel");
        if (kind != Kind.LINE) {
            limit(
                    "kind",
                    points.values().stream().mapToInt(List::size).sum(),
                    MOST_MARKS,
                    kind == Kind.BAR ? "bar" : "dot");
        }
        if (placeType == Content.NAMES) {
            limit("x", series.values(places).size(), MOST_LINES_OR_PANELS, "name");
        }
    }

    private void limit(String key, int count, int most, String noun) {
        if (count > most) {
            throw new Refusal(
                    plot.origin().at(key),
                    "the figure would have " + Words.count(count, noun) + ", and the limit is " + Digits.count(most)
                            + ". Choose fewer rows with 'where'.");
        }
    }

    /** No line is drawn across a long stretch of dates that the series lacks. */
    private static List<Plot.Point> withGaps(List<Plot.Point> points) {
        List<Plot.Point> all = new ArrayList<>(points);
        points.stream().collect(Collectors.groupingBy(Plot.Point::line)).forEach((line, own) -> {
            double[] days = own.stream().mapToDouble(Plot.Point::at).sorted().toArray();
            double[] steps = Vectors.differences(days);
            double usual = Arrays.stream(steps)
                    .sorted()
                    .skip(steps.length / 2)
                    .findFirst()
                    .orElse(0);
            IntStream.range(0, steps.length)
                    .filter(i -> steps[i] > Math.max(MONTH, LONGEST_STEP * usual))
                    .forEach(i -> all.add(new Plot.Point(line, days[i] + 1, Double.NaN)));
        });
        return all;
    }
}
