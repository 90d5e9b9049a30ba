package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Cropping;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.RegimeFill;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bar for each country, coloured by its regime at each date. */
final class Timeline {
    private static final int MOST_ROWS_IN_A_CHART = 21;
    private static final double HALF_BAR = 0.38;

    /** The part of a bar's height that a regime fills, from 0 at the bottom to 1 at the top. */
    enum Share {
        WHOLE(0, 1),
        DOUBTFUL(0.45, 1),
        RUNNER_UP(0, 0.35);

        private final double bottom;
        private final double top;

        Share(double bottom, double top) {
            this.bottom = bottom;
            this.top = top;
        }
    }

    /** Epoch days. */
    record Span(long first, long last, Share share) {
        Span(long first, long last) {
            this(first, last, Share.WHOLE);
        }

        /** In a bar that reaches from {@code bottom} to {@code top}. */
        Layer.Box box(double bottom, double top) {
            return new Layer.Box(
                    (double) first,
                    (double) last,
                    bottom + share.bottom * (top - bottom),
                    bottom + share.top * (top - bottom));
        }
    }

    /** A regime or another state, and when each result had it. */
    record Kind<R>(String name, String colour, Layer.Hatch hatch, Function<R, List<Span>> spans) {
        Kind(String name, String colour, Function<R, List<Span>> spans) {
            this(name, colour, Layer.Hatch.NONE, spans);
        }

        Kind(RegimeFill regime, Function<R, List<Span>> spans) {
            this(regime.label(), regime.colour(), regime.hatch(), spans);
        }
    }

    private Timeline() {}

    static <R extends Result> Figure of(
            Section<R> section, String suffix, String caption, List<Kind<R>> kinds, String note) {
        List<R> all = section.results();
        int parts = (all.size() + MOST_ROWS_IN_A_CHART - 1) / MOST_ROWS_IN_A_CHART;
        int size = (all.size() + parts - 1) / parts;
        Chart.Axis dates = Chart.Axis.TIME.between(
                all.stream()
                        .mapToDouble(result -> (double) result.sample().from().toEpochDay())
                        .min()
                        .orElseThrow(),
                all.stream()
                        .mapToDouble(result -> (double) result.sample().to().toEpochDay())
                        .max()
                        .orElseThrow());
        List<Chart> charts = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            List<R> rows = new ArrayList<>(all.subList(from, Math.min(all.size(), from + size)));
            Collections.reverse(rows);
            charts.add(Cropping.across(new Chart(
                    "",
                    dates,
                    new Chart.Axis("", false, rows.stream().map(section::label).toList()),
                    Stream.concat(
                                    kinds.stream().map(kind -> bars(kind, rows)),
                                    kinds.stream().flatMap(kind -> runnersUp(kind, rows)))
                            .toList())));
        }
        return new Figure(suffix, caption, charts, 1, section.notes(note, "White marks dates without data."));
    }

    private static <R> Layer bars(Kind<R> kind, List<R> rows) {
        return new Layer.Boxes(
                kind.name(),
                kind.colour(),
                kind.hatch(),
                false,
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(row -> kind.spans().apply(rows.get(row)).stream()
                                .map(span -> span.box(row - HALF_BAR, row + HALF_BAR)))
                        .toList());
    }

    private static <R> Stream<Layer> runnersUp(Kind<R> kind, List<R> rows) {
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row -> kind.spans().apply(rows.get(row)).stream()
                        .filter(span -> span.share() == Share.RUNNER_UP)
                        .map(span -> new Layer.Tag(
                                "or " + kind.name().toLowerCase(Locale.ROOT),
                                new Span(span.first(), span.last()).box(row - HALF_BAR, row + HALF_BAR))));
    }

    /** The same regimes in a strip under a chart of one result. */
    static <R> List<Layer> strip(List<Kind<R>> kinds, R result) {
        return kinds.stream()
                .<Layer>map(kind -> new Layer.Boxes(
                        kind.name(),
                        kind.colour(),
                        kind.hatch(),
                        true,
                        kind.spans().apply(result).stream()
                                .map(span -> span.box(0, 1))
                                .toList()))
                .toList();
    }
}
