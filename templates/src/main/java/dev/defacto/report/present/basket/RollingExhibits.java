package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketResult.Segment;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.Monitor;
import dev.defacto.basket.Rolling;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.present.Coordinates;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The weights over a moving window, as a figure and as data. Every result of a section must have them. */
final class RollingExhibits {
    static final String SUFFIX = "rolling";

    private RollingExhibits() {}

    private static Rolling rolling(BasketResult result) {
        return requireNonNull(result.rolling());
    }

    /** The weights by anchor, and then any flexibility and controls. */
    private static Map<String, Estimate> terms(Segment window) {
        Map<String, Estimate> terms = new LinkedHashMap<>(window.weights());
        Optional.ofNullable(window.flexibility()).ifPresent(estimate -> terms.put(Monitor.FLEXIBILITY, estimate));
        terms.putAll(window.controls());
        return terms;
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
        List<Chart> charts =
                section.charts(result -> terms(rolling(result).last()).keySet(), RollingExhibits::chart);
        return Figure.grid(SUFFIX, "Basket weights over a moving window", charts, notes)
                .freeOfData();
    }

    private static Chart chart(BasketResult result, String term, ChartTitle title) {
        double width = rolling(result).bandWidth();
        List<Layer> layers = new ArrayList<>();
        for (List<Segment> run : rolling(result).runs()) {
            double[] days = Coordinates.values(run, window -> Coordinates.day(window.to()));
            DoubleFunction<double[]> line = errors -> run.stream()
                    .map(window -> requireNonNull(terms(window).get(term)))
                    .mapToDouble(estimate -> estimate.estimate() + errors * estimate.se())
                    .toArray();
            Layer.Stroke stroke = run.size() > 1 ? Layer.Stroke.SOLID : Layer.Stroke.POINTS;
            layers.add(new Layer.Area("95% band", Layer.PALE, days, line.apply(-width), line.apply(width)));
            layers.add(new Layer.Curve("Estimate", Layer.INK, stroke, days, line.apply(0)));
            if (BasketNotes.hasPlacebo(result) && term.equals(result.settings().orthogonalize())) {
                double[] placebo = Coordinates.values(
                        run, window -> requireNonNull(window.placebo()).estimate());
                layers.add(new Layer.Curve("Placebo", Layer.INK, Layer.Stroke.DOTTED, days, placebo));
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
            for (Segment window :
                    rolling(result).runs().stream().flatMap(List::stream).toList()) {
                Map<String, Estimate> terms = terms(window);
                Optional.ofNullable(window.placebo()).ifPresent(estimate -> terms.put("placebo", estimate));
                terms.forEach((term, estimate) -> {
                    double value = estimate.estimate();
                    double margin = rolling(result).bandWidth() * estimate.se();
                    csv.row(
                            BasketRows.names(result, window),
                            term,
                            value,
                            estimate.se(),
                            value - margin,
                            value + margin);
                });
            }
        }
        return csv.freeOfData();
    }
}
