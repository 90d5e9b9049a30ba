package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.Monitor;
import dev.defacto.basket.Rolling;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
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
    private static Map<String, Estimate> terms(BasketResult.Segment window) {
        Map<String, Estimate> terms = new LinkedHashMap<>(window.weights());
        Optional.ofNullable(window.flexibility()).ifPresent(estimate -> terms.put(Monitor.FLEXIBILITY, estimate));
        terms.putAll(window.controls());
        return terms;
    }

    private static Map<String, Estimate> withPlacebo(BasketResult.Segment window) {
        Map<String, Estimate> terms = terms(window);
        Optional.ofNullable(window.placebo()).ifPresent(estimate -> terms.put(BasketRows.PLACEBO, estimate));
        return terms;
    }

    /** A chart for each anchor, since bands that share one would hide each other. */
    static Figure figure(Section<BasketResult> section) {
        List<BasketResult> results = section.results();
        List<String> notes = new ArrayList<>(List.of("Each estimate is from the "
                + Words.count(rolling(results.get(0)).window(), "return")
                + " up to its date. The bands are pointwise 95% intervals, from "
                + Section.each(
                        results,
                        result -> BasketPresenter.errors(
                                result.settings().errors(), rolling(result).lags()))
                + ". Windows overlap, so neighbouring estimates are not independent."));
        BasketNotes.twoSteps(results).forEach(notes::add);
        notes.addAll(BasketPresenter.timingNotes(results));
        return Figure.grid(
                SUFFIX,
                "Basket weights over a moving window",
                results.stream()
                        .flatMap(result -> terms(rolling(result).last()).keySet().stream()
                                .map(term -> chart(result, section.label(result), term)))
                        .toList(),
                section.notes(notes.toArray(String[]::new)));
    }

    private static Chart chart(BasketResult result, String country, String term) {
        Rolling rolling = rolling(result);
        List<Layer> layers = new ArrayList<>();
        for (List<BasketResult.Segment> run : rolling.runs()) {
            double[] days = Vectors.of(run.size(), w -> (double) run.get(w).to().toEpochDay());
            DoubleFunction<double[]> line = errors -> run.stream()
                    .map(window -> requireNonNull(terms(window).get(term)))
                    .mapToDouble(estimate -> estimate.estimate() + errors * estimate.se())
                    .toArray();
            layers.add(new Layer.Area(
                    "95% band", Layer.PALE, days, line.apply(-rolling.bandWidth()), line.apply(rolling.bandWidth())));
            layers.add(new Layer.Curve(
                    "Estimate",
                    Layer.INK,
                    run.size() > 1 ? Layer.Stroke.SOLID : Layer.Stroke.POINTS,
                    days,
                    line.apply(0)));
            if (BasketNotes.hasPlacebo(result) && term.equals(result.settings().orthogonalize())) {
                layers.add(new Layer.Curve(
                        "Placebo",
                        Layer.INK,
                        Layer.Stroke.DOTTED,
                        days,
                        run.stream()
                                .mapToDouble(window ->
                                        requireNonNull(window.placebo()).estimate())
                                .toArray()));
            }
        }
        ControlSpec.Transform transform = result.settings().controls().get(term);
        if (transform != null) {
            return new Chart(
                    country + ": " + BasketRows.control(term, transform),
                    Chart.Axis.TIME,
                    Chart.Axis.of("Coefficient"),
                    layers);
        }
        boolean flexibility = term.equals(Monitor.FLEXIBILITY);
        return new Chart(
                country + ": " + (flexibility ? "ΔEMP" : Currencies.name(term)),
                Chart.Axis.TIME,
                Chart.Axis.of(flexibility ? "Flexibility" : "Weight"),
                layers);
    }

    static Csv csv(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "from", "to", "anchor", "weight", "se", "lower", "upper");
        for (BasketResult result : section.results()) {
            Rolling rolling = rolling(result);
            rolling.runs().stream()
                    .flatMap(List::stream)
                    .forEach(window -> withPlacebo(window)
                            .forEach((term, estimate) -> csv.row(
                                    result.currency(),
                                    result.numeraire(),
                                    window.from(),
                                    window.to(),
                                    term,
                                    estimate.estimate(),
                                    estimate.se(),
                                    estimate.estimate() - rolling.bandWidth() * estimate.se(),
                                    estimate.estimate() + rolling.bandWidth() * estimate.se())));
        }
        return csv;
    }
}
