package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.Monitor;
import dev.defacto.basket.MonitorOptions;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether each basket has changed since its history: a table, the process as a figure, and as data. */
final class MonitorExhibits {
    static final String SUFFIX = "monitor";

    /** After a large change the process leaves any scale on which the crossing could be seen. */
    private static final double HIGHEST_SHARE_DRAWN = 3;

    private MonitorExhibits() {}

    private static Monitor monitor(BasketResult result) {
        return requireNonNull(result.monitor());
    }

    /** For a section in which every result is monitored. */
    static List<Exhibit> of(Section<BasketResult> section) {
        List<Exhibit> exhibits = new ArrayList<>(List.of(table(section)));
        Section<BasketResult> drawn =
                section.where(result -> !monitor(result).components().isEmpty());
        if (!drawn.results().isEmpty()) {
            exhibits.add(Figure.grid(
                    SUFFIX,
                    "Monitoring the basket",
                    drawn.charts(MonitorExhibits::chart),
                    drawn.notes(
                            "Each line is the size of the monitoring process over its boundary; for the coefficients it is the largest of their processes. The alarm is the first date above 1. A line is left out where it is above "
                                    + Words.number(HIGHEST_SHARE_DRAWN) + ".",
                            method(drawn.results()))));
        }
        return exhibits;
    }

    private static Table table(Section<BasketResult> section) {
        List<BasketResult> results = section.results();
        PanelBuilder<BasketResult> rows = new PanelBuilder<>(results, result -> List.of(section.label(result)));
        rows.row(
                "history",
                "Returns in\nhistory",
                result -> new Cell.Count(monitor(result).history().observations()));
        rows.row(
                "historyP",
                "Stable\nhistory (p)",
                result -> Cell.p(monitor(result).historyP()));
        rows.row(
                "watched",
                "Returns\nwatched",
                result -> new Cell.Count(monitor(result).observations()));
        rows.row(
                "peak",
                "Peak over\nboundary",
                result -> Cell.number(monitor(result).peak(), 2));
        rows.row(
                "alarm",
                "First\nalarm",
                result -> Cell.word(Objects.toString(monitor(result).alarm(), "none")));
        rows.row("cause", "Raised by", result -> Cell.word(cause(result)));
        List<String> notes = new ArrayList<>(List.of("The basket is fitted to the history, and watched from "
                + Collections.min(
                        results.stream().map(result -> monitor(result).from()).toList()) + " to "
                + Collections.max(
                        results.stream().map(result -> monitor(result).to()).toList()) + "."));
        List<BasketResult> bounded = results.stream()
                .filter(result -> monitor(result).boundary() != null)
                .toList();
        if (!bounded.isEmpty()) {
            notes.add(method(bounded));
            notes.add("The p-value is that of a bootstrap sup-F test for a break within the history.");
        }
        if (bounded.size() < results.size()) {
            notes.add("Where the history is an exact peg, any departure from it is an alarm.");
        }
        if (BasketNotes.hasPlacebo(results.get(0))) {
            notes.add("The regression that is watched is the one-step one.");
        }
        notes.addAll(BasketPresenter.lateQuoteNotes(results));
        return new Table(
                "alarms",
                "Has the basket changed since its history?",
                List.of(rows.transposed("", "Country")),
                section.notes(notes.toArray(String[]::new)));
    }

    private static @Nullable String cause(BasketResult result) {
        String cause = monitor(result).cause();
        if (cause == null) {
            return null;
        }
        return switch (cause) {
            case Monitor.CONSTANT -> "Constant";
            case Monitor.FLEXIBILITY -> "ΔEMP";
            case Monitor.VARIANCE -> "Variance";
            case Monitor.JUMP -> "One jump";
            case Monitor.PEG -> "End of peg";
            default -> result.settings().controls().containsKey(cause) ? cause : cause.replace('-', '−');
        };
    }

    private static String method(List<BasketResult> results) {
        Monitor any = monitor(results.get(0));
        Double horizon = any.horizon();
        return "The process cumulates the scores of the coefficients and the error variance (Zeileis, Shah and Patnaik 2010). Its boundary is linear, from "
                + Section.each(
                        results,
                        result -> monitor(result).boundary() == MonitorOptions.Boundary.BOOTSTRAP
                                ? "a bootstrap of the history"
                                : "the limit distribution")
                + (any.boundary() == MonitorOptions.Boundary.BOOTSTRAP
                        ? ". Each return is also held against the recent volatility. Together these are"
                        : ", and is")
                + " set for a " + Words.percent(any.level()) + " chance of a false alarm "
                + (horizon == null
                        ? "at any time."
                        : "before the sample is " + Words.number(horizon) + " times as long as the history.");
    }

    private static Chart chart(BasketResult result, String title) {
        Monitor monitor = monitor(result);
        double[] days = Section.days(monitor.days());
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.rules("First alarm", Stream.ofNullable(monitor.alarm()).toList()),
                new Layer.Curve("Boundary", Layer.INK, Layer.Stroke.DOTTED, days, Vectors.ones(days.length))));
        monitor.components().stream()
                .collect(Collectors.groupingBy(MonitorExhibits::line, LinkedHashMap::new, Collectors.toList()))
                .forEach((line, components) ->
                        layers.add(Layer.nth(layers.size() - 2, line, days, largestShare(components, days.length))));
        return new Chart(title, Chart.Axis.TIME, Chart.Axis.of("Ratio"), layers);
    }

    private static String line(Monitor.Component component) {
        return switch (component.name()) {
            case Monitor.VARIANCE -> "Variance";
            case Monitor.JUMP -> "Single return";
            default -> "Coefficients";
        };
    }

    /** The first date above the chart is drawn at its top, so that a jump out of it shows. */
    private static double[] largestShare(List<Monitor.Component> components, int length) {
        double[] shares = Vectors.of(
                length,
                t -> components.stream()
                        .mapToDouble(component -> component.share(t))
                        .max()
                        .orElseThrow());
        return Vectors.of(
                length,
                t -> t > 0 && Math.min(shares[t - 1], shares[t]) > HIGHEST_SHARE_DRAWN
                        ? Double.NaN
                        : Math.min(shares[t], HIGHEST_SHARE_DRAWN));
    }

    static Csv csv(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "date", "component", "process", "lower", "upper");
        for (BasketResult result : section.results()) {
            Monitor monitor = monitor(result);
            for (int t = 0; t < monitor.days().length; t++) {
                for (Monitor.Component component : monitor.components()) {
                    csv.row(
                            result.currency(),
                            result.numeraire(),
                            LocalDate.ofEpochDay(monitor.days()[t]),
                            component.name(),
                            component.process()[t],
                            component.lower()[t],
                            component.upper()[t]);
                }
            }
        }
        return csv;
    }
}
