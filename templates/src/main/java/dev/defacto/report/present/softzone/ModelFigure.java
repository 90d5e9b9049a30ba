package dev.defacto.report.present.softzone;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.softzone.Illustration;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** Forbes and Kofman's Figures 1 to 5, and the density behind them. They show the model, and no data. */
final class ModelFigure {
    private static final int POINTS = 481;
    private static final double FARTHEST = 1.2;
    private static final String FROM = "Position in the band";

    private ModelFigure() {}

    static Figure of(Illustration model) {
        double[] across = Vectors.of(POINTS, i -> FARTHEST * (2.0 * i / (POINTS - 1) - 1));
        double[] nearLimit = Vectors.of(POINTS, i -> 1 + 3 * model.sigma() * (2.0 * i / (POINTS - 1) - 1));
        List<Chart> charts = List.of(
                chart(
                        "From the upper limit",
                        "Next position",
                        "Density",
                        nearLimit,
                        model,
                        (alpha, next) -> model.density(alpha, 1, next)),
                chart("The chance of ending outside", FROM, "α(t)", across, model, model::chanceOutside),
                chart("The expected error", FROM, "Half-widths", across, model, model::expectedError),
                chart(
                        "The expected next position",
                        FROM,
                        "Half-widths",
                        across,
                        model,
                        (alpha, now) -> now + model.expectedError(alpha, now)));
        Notes notes = Notes.NONE.add(
                "Position is the distance from parity in half-widths of the band, so the limits are at −1 and 1. The parameters are given, not estimated: β₁ = β₂ = 0, and σ is "
                        + Words.number(model.sigma()) + " half-widths.");
        return new Figure("model", "What α* means in the soft target zone model", charts, 2, notes).freeOfData();
    }

    private static Chart chart(
            String title, String across, String up, double[] x, Illustration model, DoubleBinaryOperator curve) {
        double[] limits = DoubleStream.of(-1, 1).filter(limit -> limit >= x[0]).toArray();
        List<Layer> layers = new ArrayList<>(List.of(Layer.rules("Limit", limits)));
        for (double alpha : model.alphas()) {
            double[] y = Vectors.of(x.length, i -> curve.applyAsDouble(alpha, x[i]));
            layers.add(Layer.nth(layers.size() - 1, "α* = " + Words.number(alpha), x, y));
        }
        return ChartTitle.of("", title).chart(across, up, layers);
    }
}
