package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Band;
import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.softzone.SoftZoneResult;
import dev.defacto.softzone.ZoneModel;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Forbes and Kofman's Table 1 and Figures 6 to 9, and the path of α(t). */
final class SoftZonePresenter implements Presenter<SoftZoneResult> {
    /** A parameter as it is printed. */
    private record Shown(
            String key,
            String label,
            double scale,
            Function<SoftZoneResult.Fit, SoftZoneResult.@Nullable Posterior> of) {}

    private static final List<Shown> PARAMETERS = List.of(
            new Shown("alpha", "Softness α*", 1, SoftZoneResult.Fit::alpha),
            new Shown("drift", "Drift β₁ × 1,000", 1000, SoftZoneResult.Fit::drift),
            new Shown("position", "Position β₂ × 1,000", 1000, SoftZoneResult.Fit::position),
            new Shown("sigma", "Scale σ × 1,000", 1000, SoftZoneResult.Fit::sigma));

    private static List<String> heading(ZoneModel model) {
        return switch (model) {
            case CREDIBLE -> List.of("Credible", "α* = 0");
            case SOFT -> List.of("Soft", "0 < α* < 1");
            case UNTRUNCATED -> List.of("Untruncated", "α* = 1");
        };
    }

    @Override
    public Class<SoftZoneResult> resultType() {
        return SoftZoneResult.class;
    }

    @Override
    public String title() {
        return "Posterior quantiles of the target zone models";
    }

    @Override
    public Panel panel(SoftZoneResult result) {
        PanelBuilder<ZoneModel> panel = new PanelBuilder<>(List.of(ZoneModel.values()), SoftZonePresenter::heading);
        for (Shown parameter : PARAMETERS) {
            BiFunction<ZoneModel, ToDoubleFunction<SoftZoneResult.Posterior>, Cell> cell =
                    (model, quantile) -> Optional.ofNullable(parameter.of().apply(result.fit(model)))
                            .filter(posterior ->
                                    result.alphaIdentified() || !parameter.key().equals("alpha"))
                            .map(posterior -> Cell.number(parameter.scale() * quantile.applyAsDouble(posterior)))
                            .orElse(Cell.BLANK);
            panel.group();
            panel.row(
                    parameter.key(),
                    parameter.label() + ", median",
                    model -> cell.apply(model, SoftZoneResult.Posterior::q50));
            panel.row(
                    parameter.key() + "Q05",
                    Panel.INDENT + "5% quantile",
                    model -> cell.apply(model, SoftZoneResult.Posterior::q05));
            panel.row(
                    parameter.key() + "Q95",
                    Panel.INDENT + "95% quantile",
                    model -> cell.apply(model, SoftZoneResult.Posterior::q95));
        }
        panel.group();
        panel.row(
                "observations",
                "Observations",
                model -> new Cell.Count(result.fit(model).observations()));
        panel.row(
                "exceedances",
                "Outside the band",
                model -> new Cell.Count(model == ZoneModel.CREDIBLE ? 0 : result.exceedances()));
        panel.row(
                "rHat", "Largest R-hat", model -> Cell.number(result.fit(model).worstRHat(), 3));
        panel.row(
                "effectiveDraws",
                "Fewest effective draws",
                model -> new Cell.Count(Math.round(result.fit(model).fewestEffectiveDraws())));
        return panel.build("");
    }

    @Override
    public List<String> notes(List<SoftZoneResult> results) {
        return List.of(
                "The log change of home currency per " + Section.each(results, SoftZoneResult::against)
                        + " is β₁ + β₂x plus an α-truncated normal error of scale σ, where x is the previous distance from parity in half-widths of the band (Forbes and Kofman 2000).",
                "α* is the greatest chance of ending a period outside the band; its prior is "
                        + Section.each(
                                results,
                                r -> "Beta(" + Digits.fixed(r.prior().a(), 2) + ", "
                                        + Digits.fixed(r.prior().b(), 2) + ")")
                        + (results.stream().allMatch(SoftZoneResult::alphaIdentified)
                                ? "."
                                : ". It is not given where the rate never came near a limit, for the data then say nothing of it."),
                "Returns that span a realignment are left out, and in the credible model also those that end outside the band.",
                "Quantiles are Rao-Blackwellised, from "
                        + Section.each(
                                results,
                                r -> Words.count(r.chains(), "griddy Gibbs chain") + " of "
                                        + Words.count(r.draws(), "draw"))
                        + ".");
    }

    @Override
    public List<Exhibit> exhibits(Section<SoftZoneResult> section) {
        List<Chart> densities = section.results().stream()
                .flatMap(result ->
                        PARAMETERS.stream().map(parameter -> density(result, parameter, section.label(result))))
                .toList();
        List<Chart> shapes = section.results().stream()
                .flatMap(result -> Stream.of(ZoneModel.SOFT, ZoneModel.CREDIBLE)
                        .map(model -> shape(result, model, section.label(result))))
                .toList();
        return List.of(
                BandFigure.of(section, SoftZoneResult::band),
                new Figure(
                        "densities",
                        "Posterior densities of the target zone models",
                        densities,
                        2,
                        section.notes("The densities are Rao-Blackwellised, and scaled to a peak of one.")),
                new Figure(
                        "shape",
                        "The S-shape: expected error by position in the band",
                        shapes,
                        2,
                        section.notes(
                                "Position is the distance from parity in half-widths of the band. The shaded band runs from the pointwise 5% to the 95% quantile, for the band's width at the end of the sample.")),
                Figure.grid(
                        "alpha",
                        "The chance of ending a period outside the band",
                        section.charts(SoftZonePresenter::alphaPath),
                        section.notes("The line is the posterior mean of α(t) in the soft model.")));
    }

    private static Chart density(SoftZoneResult result, Shown parameter, String title) {
        List<Layer> layers = new ArrayList<>();
        List<ZoneModel> models = List.of(ZoneModel.SOFT, ZoneModel.CREDIBLE, ZoneModel.UNTRUNCATED);
        for (ZoneModel model : models) {
            SoftZoneResult.Posterior posterior = parameter.of().apply(result.fit(model));
            if (posterior != null) {
                double[] heights = posterior.density().heights();
                layers.add(Layer.nth(
                        models.indexOf(model),
                        heading(model).get(0),
                        Section.times(parameter.scale(), posterior.density().values()),
                        Section.times(1 / StatUtils.max(heights), heights)));
            }
        }
        return new Chart(title, Chart.Axis.of(parameter.label()), Chart.Axis.of("Density"), layers);
    }

    private static Chart shape(SoftZoneResult result, ZoneModel model, String country) {
        SoftZoneResult.Shape shape = requireNonNull(result.fit(model).shape());
        return new Chart(
                country + ", " + model.word() + " zone",
                Chart.Axis.of("Position in the band"),
                Chart.Axis.of("Percent"),
                List.of(
                        new Layer.Area(
                                "90% band",
                                Layer.PALE,
                                shape.positions(),
                                Section.times(100, shape.q05()),
                                Section.times(100, shape.q95())),
                        new Layer.Rules("Limit", Layer.GREY, shape.limits()),
                        new Layer.Curve(
                                "Median",
                                Layer.INK,
                                Layer.Stroke.SOLID,
                                shape.positions(),
                                Section.times(100, shape.q50()))));
    }

    private static Chart alphaPath(SoftZoneResult result, String title) {
        Series path = result.alphaPath();
        Band band = result.band();
        int[] outside = IntStream.range(1, band.size())
                .filter(t -> band.isOutside(t) && !band.realigned()[t])
                .map(t -> band.days()[t])
                .toArray();
        return new Chart(
                title,
                Chart.Axis.TIME,
                Chart.Axis.of("α(t)"),
                List.of(
                        Layer.rules("Realignment", result.realignments()),
                        new Layer.Curve(
                                "α(t)", Layer.INK, Layer.Stroke.SOLID, Section.days(path.days()), path.values()),
                        new Layer.Curve(
                                "Ended outside",
                                Layer.RED,
                                Layer.Stroke.POINTS,
                                Section.days(outside),
                                path.on(outside))));
    }

    @Override
    public Set<String> supporting() {
        return Set.of("densities", "alpha");
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("densities", "shape", "alpha");
    }

    @Override
    public Map<String, Csv> series(Section<SoftZoneResult> section) {
        Csv alpha = new Csv("currency", "date", "alpha");
        section.results()
                .forEach(result -> IntStream.range(0, result.alphaPath().size())
                        .forEach(t -> alpha.row(
                                result.currency(),
                                result.alphaPath().date(t),
                                result.alphaPath().values()[t])));
        return Map.of("", BandFigure.csv(section, SoftZoneResult::band), "alpha", alpha);
    }
}
