package dev.defacto.report.present.softzone;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Band;
import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.BandFigure;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.softzone.SoftZoneResult;
import dev.defacto.softzone.SoftZoneResult.Posterior;
import dev.defacto.softzone.ZoneModel;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Forbes and Kofman's tables and figures. */
public final class SoftZonePresenter implements Presenter<SoftZoneResult> {
    /** A parameter as it is printed. */
    private record Parameter(
            String key, String label, double scale, Function<SoftZoneResult.Fit, @Nullable Posterior> of) {}

    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("alpha", "Softness α*", 1, SoftZoneResult.Fit::alpha),
            new Parameter("drift", "Drift β₁ × 1,000", 1000, SoftZoneResult.Fit::drift),
            new Parameter("position", "Position β₂ × 1,000", 1000, SoftZoneResult.Fit::position),
            new Parameter("sigma", "Scale σ × 1,000", 1000, SoftZoneResult.Fit::sigma));

    private static List<String> heading(ZoneModel model) {
        return switch (model) {
            case CREDIBLE -> List.of("Credible", "α* = 0");
            case SOFT -> List.of("Soft", "0 < α* < 1");
            case UNTRUNCATED -> List.of("Untruncated", "α* = 1");
        };
    }

    @Override
    public String title() {
        return "Posterior quantiles of the target zone models";
    }

    @Override
    public Panel panel(SoftZoneResult result) {
        PanelBuilder<ZoneModel> panel = new PanelBuilder<>(List.of(ZoneModel.values()), SoftZonePresenter::heading);
        for (Parameter parameter : PARAMETERS) {
            if (parameter.key.equals("alpha") && !result.alphaIdentified()) {
                continue;
            }
            Function<ToDoubleFunction<Posterior>, Function<ZoneModel, Cell>> cell = quantile -> model -> {
                Posterior posterior = parameter.of.apply(result.fit(model));
                return posterior == null
                        ? Cell.BLANK
                        : Cell.number(parameter.scale * quantile.applyAsDouble(posterior));
            };
            panel.group()
                    .row(parameter.key, parameter.label + ", median", cell.apply(Posterior::q50))
                    .row(parameter.key + "Q05", Panel.INDENT + "5% quantile", cell.apply(Posterior::q05))
                    .row(parameter.key + "Q95", Panel.INDENT + "95% quantile", cell.apply(Posterior::q95));
        }
        Function<ZoneModel, SoftZoneResult.Fit> fit = result::fit;
        return panel.group()
                .row("observations", "Observations", fit.andThen(f -> Cell.count(f.observations())))
                .row(
                        "exceedances",
                        "Outside the band",
                        model -> Cell.count(model == ZoneModel.CREDIBLE ? 0 : result.exceedances()))
                .row("rHat", "Largest R-hat", fit.andThen(f -> Cell.number(f.worstRHat(), 3)))
                .row(
                        "effectiveDraws",
                        "Fewest effective draws",
                        fit.andThen(f -> Cell.count(Math.round(f.fewestEffectiveDraws()))))
                .itemsAsColumns();
    }

    @Override
    public Notes notes(Section<SoftZoneResult> section) {
        return section.notes(
                "The log change of home currency per " + section.each(SoftZoneResult::against)
                        + " is β₁ + β₂x plus an α-truncated normal error of scale σ, where x is the previous distance from parity in half-widths of the band (Forbes and Kofman 2000).",
                "α* is the greatest chance of ending a period outside the band; its prior is "
                        + section.each(r -> "Beta(" + Digits.fixed(r.prior().a(), 2) + ", "
                                + Digits.fixed(r.prior().b(), 2) + ")")
                        + (section.all(SoftZoneResult::alphaIdentified)
                                ? "."
                                : ". It is not given where the rate never came near a limit, for the data then say nothing of it."),
                "Returns that span a realignment are left out, and in the credible model also those that end outside the band.",
                "Quantiles are Rao-Blackwellised, from "
                        + section.each(r ->
                                Words.count(r.chains(), "griddy Gibbs chain") + " of " + Words.count(r.draws(), "draw"))
                        + ".");
    }

    @Override
    public List<Exhibit> exhibits(Section<SoftZoneResult> section) {
        Figure densities = new Figure(
                "densities",
                "Posterior densities of the target zone models",
                section.charts(result -> PARAMETERS, SoftZonePresenter::density),
                2,
                section.notes("The densities are Rao-Blackwellised, and scaled to a peak of one."));
        Figure shapes = new Figure(
                "shape",
                "The S-shape: expected error by position in the band",
                section.charts(result -> List.of(ZoneModel.SOFT, ZoneModel.CREDIBLE), SoftZonePresenter::shape),
                2,
                section.notes(
                        "Position is the distance from parity in half-widths of the band. The shaded band runs from the pointwise 5% to the 95% quantile, for the band's width at the end of the sample."));
        Notes line = section.notes("The line is the posterior mean of α(t) in the soft model.");
        Figure alpha = section.figure(
                "alpha", "The chance of ending a period outside the band", SoftZonePresenter::alphaPath, line);
        return List.of(
                new Table("", title(), section.panels(this::panel), notes(section)),
                section.inBrief(title()),
                BandFigure.of(section, SoftZoneResult::band),
                densities.freeOfData().inAppendix(),
                shapes.freeOfData(),
                alpha.freeOfData().inAppendix(),
                ModelFigure.of(section.first().illustration()).inAppendix());
    }

    private static Chart density(SoftZoneResult result, Parameter parameter, ChartTitle title) {
        List<Layer> layers = new ArrayList<>();
        List<ZoneModel> models = List.of(ZoneModel.SOFT, ZoneModel.CREDIBLE, ZoneModel.UNTRUNCATED);
        for (ZoneModel model : models) {
            Posterior posterior = parameter.of().apply(result.fit(model));
            if (posterior != null) {
                double[] heights = posterior.density().heights();
                layers.add(Layer.nth(
                        models.indexOf(model),
                        heading(model).get(0),
                        MathArrays.scale(parameter.scale(), posterior.density().values()),
                        MathArrays.scale(1 / StatUtils.max(heights), heights)));
            }
        }
        return title.chart(parameter.label(), "Density", layers);
    }

    private static Chart shape(SoftZoneResult result, ZoneModel model, ChartTitle country) {
        SoftZoneResult.Shape shape = requireNonNull(result.fit(model).shape());
        double[] x = shape.positions();
        List<Layer> layers = List.of(
                Layer.area(
                        "90% band",
                        Fill.PALE, x, MathArrays.scale(100, shape.q05()), MathArrays.scale(100, shape.q95())),
                Layer.rules("Limit", shape.limits()),
                Layer.curve("Median", Colours.INK, Texture.Stroke.SOLID, x, MathArrays.scale(100, shape.q50())));
        return ChartTitle.of(result.currency(), country.name() + ", " + model.word() + " zone")
                .chart("Position in the band", "Percent", layers);
    }

    private static Chart alphaPath(SoftZoneResult result, ChartTitle title) {
        Series path = result.alphaPath();
        Band band = result.band();
        int[] outside = IntStream.range(1, band.size())
                .filter(t -> band.isOutside(t) && !band.realigned()[t])
                .map(t -> band.days()[t])
                .toArray();
        List<Layer> layers = List.of(
                Layer.rules("Realignment", result.realignments()),
                Layer.curve("α(t)", Colours.INK, Texture.Stroke.SOLID, Layer.days(path.days()), path.values()),
                Layer.curve(
                        "Ended outside", Colours.RED, Texture.Stroke.POINTS, Layer.days(outside), path.on(outside)));
        return title.overTime("α(t)", layers);
    }

    @Override
    public Map<String, Csv> series(Section<SoftZoneResult> section) {
        Csv alpha = new Csv("currency", "date", "alpha");
        for (SoftZoneResult result : section.results()) {
            Series path = result.alphaPath();
            IntStream.range(0, path.size()).forEach(t -> alpha.row(result.currency(), path.date(t), path.values()[t]));
        }
        return Map.of("", BandFigure.csv(section, SoftZoneResult::band), "alpha", alpha.freeOfData());
    }
}
