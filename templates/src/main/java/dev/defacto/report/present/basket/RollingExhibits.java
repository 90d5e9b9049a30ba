package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.Monitor;
import dev.defacto.basket.Rolling;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The weights over a moving window, as a figure and as data. Every result of a section must have them. */
final class RollingExhibits {
    static final String SUFFIX = "rolling";

    private RollingExhibits() {}

    private static Rolling rolling(BasketResult result) {
        return requireNonNull(result.rolling());
    }

    /** The anchors, and then any flexibility and controls. */
    private static List<String> charted(BasketResult result) {
        return rolling(result).runs().get(0).terms().keySet().stream()
                .filter(term -> !term.equals(Rolling.PLACEBO))
                .toList();
    }

    /** A chart for each anchor, since bands that share one would hide each other. */
    static Figure figure(Section<BasketResult> section) {
        Notes notes = section.notes("Each estimate is from the "
                        + Words.count(rolling(section.first()).window(), "return")
                        + " up to its date. The bands are pointwise 95% intervals, from "
                        + section.each(result ->
                                BasketNotes.errors(result, rolling(result).lags()))
                        + ". Windows overlap, so neighbouring estimates are not independent.")
                .add(BasketNotes.twoSteps(section))
                .add(BasketNotes.timing(section));
        List<Chart> charts = section.charts(RollingExhibits::charted, RollingExhibits::chart);
        return Figure.grid(SUFFIX, "Basket weights over a moving window", charts, notes)
                .freeOfData();
    }

    private static Chart chart(BasketResult result, String term, ChartTitle title) {
        double width = rolling(result).bandWidth();
        List<Layer> layers = new ArrayList<>();
        for (Rolling.Run run : rolling(result).runs()) {
            double[] days = Layer.days(run.to());
            Rolling.Track track = requireNonNull(run.terms().get(term));
            DoubleFunction<double[]> line = errors -> Vectors.plus(track.estimates(), errors, track.errors());
            Layer estimates = Layer.curve("Estimate", Colours.INK, Texture.Stroke.SOLID, days, track.estimates());
            layers.addAll(Plot.banded(estimates, "95% band", Fill.PALE, line.apply(-width), line.apply(width)));
            Rolling.Track placebo = run.terms().get(Rolling.PLACEBO);
            if (placebo != null && term.equals(result.settings().orthogonalize())) {
                layers.add(Layer.curve("Placebo", Colours.INK, Texture.Stroke.DOTTED, days, placebo.estimates()));
            }
        }
        ControlSpec.Transform transform = result.settings().controls().get(term);
        if (transform != null) {
            return title.about(BasketRows.control(term, transform)).overTime("Coefficient", layers);
        }
        return term.equals(Monitor.FLEXIBILITY)
                ? title.about("ΔEMP").overTime("Flexibility", layers)
                : title.about(Currencies.name(term)).overTime("Weight", layers);
    }

    static Csv csv(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "from", "to", "anchor", "weight", "se", "lower", "upper");
        for (BasketResult result : section.results()) {
            rolling(result).runs().forEach(run -> csv.later(rows -> addRows(result, run, rows)));
        }
        return csv.freeOfData();
    }

    private static void addRows(BasketResult result, Rolling.Run run, Csv csv) {
        for (int w = 0; w < run.to().length; w++) {
            Csv.Written names = Csv.written(
                    result.currency(),
                    result.numeraire(),
                    LocalDate.ofEpochDay(run.from()[w]),
                    LocalDate.ofEpochDay(run.to()[w]));
            for (Map.Entry<String, Rolling.Track> term : run.terms().entrySet()) {
                double value = term.getValue().estimates()[w];
                double error = term.getValue().errors()[w];
                double margin = rolling(result).bandWidth() * error;
                String name = term.getKey().equals(Rolling.PLACEBO) ? "placebo" : term.getKey();
                csv.row(names, name, value, error, value - margin, value + margin);
            }
        }
    }
}
