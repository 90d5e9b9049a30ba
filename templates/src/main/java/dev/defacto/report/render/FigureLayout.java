package dev.defacto.report.render;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Layers;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a figure's axes, legend and pages. */
public final class FigureLayout {
    private FigureLayout() {}

    public static FigureView of(Figure figure, Placement placement, Style style, Format format) {
        double width = Math.min(width(figure, style), style.textWidth() * TextWidth.POINTS_PER_CM);
        List<List<Frame>> frames = Frames.rows(Frames.of(figure, width, style, format.paged), figure.columns());
        List<FigureView.Row> rows = IntStream.range(0, frames.size())
                .mapToObj(r -> new FigureView.Row(r == 0, r + 1 == frames.size(), plots(frames.get(r), figure, format)))
                .toList();
        List<List<FigureView.Row>> pages = new ArrayList<>();
        double left = 0;
        for (int r = 0; r < rows.size(); r++) {
            int height = Frames.height(frames.get(r));
            if (r == 0 || (format.paged && height > left)) {
                pages.add(new ArrayList<>());
                left = Frames.pageHeight(style);
            }
            pages.get(pages.size() - 1).add(rows.get(r));
            left -= height;
        }
        return new FigureView(
                placement.id(),
                placement.number(),
                placement.caption(),
                placement.label(),
                figure.columns(),
                IntStream.range(0, pages.size())
                        .mapToObj(p -> new FigureView.Page(
                                p == 0,
                                p + 1 == pages.size(),
                                pages.get(p).stream()
                                        .flatMap(row -> row.charts().stream())
                                        .toList()))
                        .toList(),
                Legends.of(figure).stream().map(layer -> entry(layer, format)).toList(),
                Stream.concat(figure.notes().stream(), placement.notes().stream())
                        .collect(Collectors.joining(" ")),
                rows,
                figure.width() == null
                        ? ""
                        : format.paged
                                ? Shape.rounded(width, 1) + "pt"
                                : Shape.rounded(100 * width / (style.textWidth() * TextWidth.POINTS_PER_CM), 0) + "%");
    }

    /** The figure as an SVG file, as wide as the study's text unless it has a width of its own. */
    public static String svg(Figure figure, Placement placement, Style style) {
        double width = width(figure, style);
        return SvgPicture.of(
                placement.caption(),
                Frames.of(figure, width, style, true),
                figure.columns(),
                Legends.of(figure),
                width);
    }

    private static double width(Figure figure, Style style) {
        return requireNonNullElse(figure.width(), style.textWidth()) * TextWidth.POINTS_PER_CM;
    }

    private static FigureView.Legend entry(Layer layer, Format format) {
        boolean filled = Layers.isFilled(layer);
        boolean points = Layers.isPoints(layer);
        List<Shape> swatch = Shapes.swatch(layer);
        return new FigureView.Legend(
                layer.name(),
                layer.colour(),
                Colours.xcolor(layer.colour()),
                Pgfplots.stroke(layer),
                filled,
                points,
                !filled && !points,
                format.paged ? PgfPicture.swatch(swatch) : SvgPicture.swatch(swatch));
    }

    private static List<FigureView.Plot> plots(List<Frame> row, Figure figure, Format format) {
        return IntStream.range(0, row.size())
                .mapToObj(c -> {
                    Frame frame = row.get(c);
                    Chart chart = frame.chart();
                    return new FigureView.Plot(
                            chart.title(),
                            Words.number(Frames.share(figure.columns())),
                            frame.height(),
                            frame.margin(),
                            c + 1 == row.size(),
                            !chart.y().categories().isEmpty(),
                            format.paged ? PgfPicture.of(frame) : "",
                            Pgfplots.ruler(chart.x(), frame.x()),
                            Pgfplots.ruler(chart.y(), frame.y()),
                            format.paged ? Pgfplots.marks(frame) : List.of(),
                            format.paged ? "" : ChartJson.of(frame));
                })
                .toList();
    }
}
