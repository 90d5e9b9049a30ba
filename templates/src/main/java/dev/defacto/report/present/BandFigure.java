package dev.defacto.report.present;

import dev.defacto.data.Band;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A rate inside its announced band, as a figure and as data. */
public final class BandFigure {
    private BandFigure() {}

    public static <R extends Result> Figure of(Section<R> section, Function<R, Band> bandOf) {
        return section.figure(
                "",
                "The exchange rate in its band",
                (result, title) -> chart(bandOf.apply(result), title),
                section.notes());
    }

    private static Chart chart(Band band, ChartTitle title) {
        double[] days = Layer.days(band.days());
        int[] outside = Vectors.where(0, band.size(), band::isOutside);
        List<Layer> layers = List.of(
                Layer.area("Band", Fill.PALE, days, band.lower(), band.upper()),
                Layer.curve("Parity", Colours.BLUE, Texture.Stroke.DASHED, days, band.parity()),
                Layer.rules("Realignment", band.realignments()),
                Layer.curve("Rate", Colours.INK, Texture.Stroke.SOLID, days, band.rate()),
                Layer.curve(
                        "Outside the band",
                        Colours.RED,
                        Texture.Stroke.POINTS,
                        Vectors.pick(days, outside),
                        Vectors.pick(band.rate(), outside)));
        return title.overTime(title.currency() + " per " + band.against(), layers);
    }

    public static <R extends Result> Csv csv(Section<R> section, Function<R, Band> bandOf) {
        Csv csv = new Csv("currency", "against", "date", "rate", "parity", "lower", "upper", "outside", "realigned");
        for (R result : section.results()) {
            Band band = bandOf.apply(result);
            IntStream.range(0, band.size())
                    .forEach(t -> csv.row(
                            result.currency(),
                            band.against(),
                            band.date(t),
                            band.rate()[t],
                            band.parity()[t],
                            band.lower()[t],
                            band.upper()[t],
                            band.isOutside(t),
                            band.realigned()[t]));
        }
        return csv;
    }
}
