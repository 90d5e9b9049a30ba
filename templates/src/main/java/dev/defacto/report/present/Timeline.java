package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Cropping;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.work.Lazy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A bar for each country, coloured by its regime at each date. */
public final class Timeline {
    private static final int MOST_ROWS_IN_A_CHART = 21;
    private static final double HALF_BAR = 0.38;

    /** The part of a bar's height that a regime fills, from 0 at the bottom to 1 at the top. */
    public enum Share {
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
    public record Span(long first, long last, Share share) {
        public Span(long first, long last) {
            this(first, last, Share.WHOLE);
        }

        /** In a bar that reaches from {@code bottom} to {@code top}. */
        Layer.Box box(double bottom, double top) {
            double height = top - bottom;
            return new Layer.Box(
                    (double) first, (double) last, bottom + share.bottom * height, bottom + share.top * height);
        }
    }

    /** A regime or another state, and when each result had it. */
    public record State<R>(String name, String colour, Texture.Hatch hatch, Function<R, List<Span>> spans) {
        public State(RegimeFill regime, Function<R, List<Span>> spans) {
            this(regime.label(), regime.colour(), regime.hatch(), spans);
        }

        Layer drawn(Layer.Kind kind, List<Layer.Box> boxes) {
            return Layer.boxes(kind, name, new Fill(colour, hatch), boxes);
        }
    }

    private Timeline() {}

    /** Adds a span, or lengthens the last one if that ends where this starts. */
    public static void extend(List<Span> spans, long first, long last) {
        boolean continues = !spans.isEmpty() && spans.get(spans.size() - 1).last() == first;
        spans.add(new Span(continues ? spans.remove(spans.size() - 1).first() : first, last));
    }

    public static <R extends Result> Figure of(
            Section<R> section, String suffix, String caption, List<State<R>> states, String note) {
        List<R> all = section.results();
        int parts = (all.size() + MOST_ROWS_IN_A_CHART - 1) / MOST_ROWS_IN_A_CHART;
        int size = (all.size() + parts - 1) / parts;
        List<Lazy<Chart>> charts = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            List<R> rows = new ArrayList<>(all.subList(from, Math.min(all.size(), from + size)));
            Collections.reverse(rows);
            charts.add(new Lazy<>(() -> chart(section, rows, states)));
        }
        Notes notes = section.notes(note, "White marks dates without data.");
        return new Figure(suffix, caption, Lazy.list(charts), 1, notes).freeOfData();
    }

    private static <R extends Result> Chart chart(Section<R> section, List<R> rows, List<State<R>> states) {
        List<Layer> layers = new ArrayList<>();
        List<Layer> tags = new ArrayList<>();
        for (State<R> state : states) {
            List<Layer.Box> bars = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                for (Span span : state.spans().apply(rows.get(row))) {
                    bars.add(span.box(row - HALF_BAR, row + HALF_BAR));
                    if (span.share() == Share.RUNNER_UP) {
                        Layer.Box whole = new Span(span.first(), span.last()).box(row - HALF_BAR, row + HALF_BAR);
                        tags.add(Layer.tag("or " + state.name().toLowerCase(Locale.ROOT), whole));
                    }
                }
            }
            layers.add(state.drawn(Layer.Kind.BOXES, bars));
        }
        layers.addAll(tags);
        LocalDate first =
                Collections.min(section.distinct(result -> result.sample().from()));
        LocalDate last =
                Collections.max(section.distinct(result -> result.sample().to()));
        return Cropping.across(new Chart(
                new ChartTitle("", "", "", rows.stream().map(Result::currency).toList()),
                Chart.Axis.TIME.between(Layer.day(first), Layer.day(last)),
                Chart.Axis.of(rows.stream().map(section::label).toList()),
                layers));
    }

    /** The same regimes in a strip under a chart of one result. */
    public static <R> List<Layer> strip(List<State<R>> states, R result) {
        List<Layer> layers = new ArrayList<>();
        for (State<R> state : states) {
            List<Layer.Box> boxes = state.spans().apply(result).stream()
                    .map(span -> span.box(0, 1))
                    .toList();
            layers.add(state.drawn(Layer.Kind.STRIP, boxes));
        }
        return layers;
    }
}
