package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.Monitor;
import dev.defacto.basket.MonitorOptions;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Section;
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
        Section<BasketResult> drawn =
                section.where(result -> !monitor(result).components().isEmpty());
        if (drawn.isEmpty()) {
            return List.of(table(section));
        }
        Notes notes = drawn.notes(
                "Each line is the size of the monitoring process over its boundary; for the coefficients it is the largest of their processes. The alarm is the first date above 1. A line is left out where it is above "
                        + Words.number(HIGHEST_SHARE_DRAWN) + ".",
                method(drawn));
        return List.of(table(section), drawn.figure(SUFFIX, "Monitoring the basket", MonitorExhibits::chart, notes));
    }

    private static Table table(Section<BasketResult> section) {
        Panel panel = section.items()
                .column(
                        "Returns in\nhistory",
                        r -> Cell.count(monitor(r).history().observations()))
                .column("Stable\nhistory (p)", r -> Cell.p(monitor(r).historyP()))
                .column("Returns\nwatched", r -> Cell.count(monitor(r).observations()))
                .column("Peak over\nboundary", r -> Cell.number(monitor(r).peak(), 2))
                .column(
                        "First\nalarm",
                        r -> Cell.word(Objects.toString(monitor(r).alarm(), "none")))
                .column("Raised by", r -> Cell.word(cause(r)))
                .itemsAsRows("Country");
        LocalDate from = Collections.min(section.distinct(r -> monitor(r).from()));
        LocalDate to = Collections.max(section.distinct(r -> monitor(r).to()));
        Section<BasketResult> bounded = section.where(r -> monitor(r).boundary() != null);
        Notes notes = section.notes("The basket is fitted to the history, and watched from " + from + " to " + to + ".")
                .add(bounded.isEmpty() ? "" : method(bounded))
                .addIf(
                        !bounded.isEmpty(),
                        "The p-value is that of a bootstrap sup-F test for a break within the history.")
                .addIf(
                        section.any(r -> monitor(r).boundary() == null),
                        "Where the history is an exact peg, any departure from it is an alarm.")
                .addIf(BasketNotes.hasPlacebo(section.first()), "The regression that is watched is the one-step one.")
                .add(BasketNotes.lateQuotes(section));
        return new Table("alarms", "Has the basket changed since its history?", panel, notes);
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

    private static String method(Section<BasketResult> section) {
        Monitor any = monitor(section.first());
        Double horizon = any.horizon();
        return "The process cumulates the scores of the coefficients and the error variance (Zeileis, Shah and Patnaik 2010). Its boundary is linear, from "
                + section.each(result -> monitor(result).boundary() == MonitorOptions.Boundary.BOOTSTRAP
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

    private static Chart chart(BasketResult result, ChartTitle title) {
        Monitor monitor = monitor(result);
        double[] days = Layer.days(monitor.days());
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.rules("First alarm", Stream.ofNullable(monitor.alarm()).toList()),
                Layer.curve("Boundary", Colours.INK, Texture.Stroke.LONG_DASHED, days, Vectors.ones(days.length))));
        monitor.components().stream()
                .collect(Collectors.groupingBy(MonitorExhibits::line, LinkedHashMap::new, Collectors.toList()))
                .forEach((line, components) ->
                        layers.add(Layer.nth(layers.size() - 2, line, days, largestShare(components, days.length))));
        return title.overTime("Ratio to the boundary", layers);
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

    /** It is not free of data: the steps of the process are each date's scores, which give away its returns. */
    static Csv csv(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "date", "component", "process", "lower", "upper");
        for (BasketResult result : section.results()) {
            Monitor monitor = monitor(result);
            for (int t = 0; t < monitor.days().length; t++) {
                List<?> names = List.of(result.currency(), result.numeraire(), LocalDate.ofEpochDay(monitor.days()[t]));
                for (Monitor.Component part : monitor.components()) {
                    csv.row(names, part.name(), part.process()[t], part.lower()[t], part.upper()[t]);
                }
            }
        }
        return csv;
    }
}
