package dev.defacto.report.layout;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.render.FigureView;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;

/** Works out a figure's axes, legend and pages. */
public final class FigureLayout {
    /**
     * Draws in one format. Each function gives the field of {@link FigureView} that has its name.
     *
     * @param paged whether it draws for paper
     */
    public record Painter(
            boolean paged,
            Function<List<Shape>, String> swatch,
            Function<Frame, String> drawing,
            Function<Frame, List<FigureView.Mark>> layers,
            Function<Frame, String> json) {}

    private FigureLayout() {}

    public static FigureView of(Figure figure, Placement placement, Style style, Painter painter) {
        List<List<List<Frame>>> pages = pages(figure, style, painter.paged());
        List<List<FigureView.Plot>> byRow = new ArrayList<>();
        List<List<FigureView.Plot>> byPage = new ArrayList<>();
        for (List<List<Frame>> page : pages) {
            List<List<FigureView.Plot>> rows =
                    page.stream().map(row -> plots(row, figure, painter)).toList();
            byRow.addAll(rows);
            byPage.add(rows.stream().flatMap(List::stream).toList());
        }
        double width = widthOnLine(figure, style);
        String size = painter.paged()
                ? Shape.rounded(width, 1) + "pt"
                : Shape.rounded(100 * width / (style.textWidth() * TextWidth.POINTS_PER_CM), 0) + "%";
        return new FigureView(
                placement.id(),
                placement.number(),
                placement.caption(),
                placement.label(),
                figure.columns(),
                groups(byPage),
                Legends.of(figure).stream().map(layer -> entry(layer, painter)).toList(),
                placement.notesAfter(figure.notes(), style),
                groups(byRow),
                figure.width() == null ? "" : size);
    }

    /** The rows of charts on each page. A screen has one page. */
    public static List<List<List<Frame>>> pages(Figure figure, Style style, boolean paged) {
        List<Frame> frames = Frames.of(figure, widthOnLine(figure, style), style, paged);
        List<List<List<Frame>>> pages = new ArrayList<>();
        double left = 0;
        for (List<Frame> row : ListUtils.partition(frames, figure.columns())) {
            int height = Frames.height(row);
            if (pages.isEmpty() || (paged && height > left)) {
                pages.add(new ArrayList<>());
                left = Frames.pageHeight(style);
            }
            pages.get(pages.size() - 1).add(row);
            left -= height;
        }
        return pages;
    }

    /** In points: that of the study's text, unless it has a width of its own. */
    public static double width(Figure figure, Style style) {
        return requireNonNullElse(figure.width(), style.textWidth()) * TextWidth.POINTS_PER_CM;
    }

    private static double widthOnLine(Figure figure, Style style) {
        return Math.min(width(figure, style), style.textWidth() * TextWidth.POINTS_PER_CM);
    }

    private static List<FigureView.Group> groups(List<List<FigureView.Plot>> charts) {
        return IntStream.range(0, charts.size())
                .mapToObj(i -> new FigureView.Group(i == 0, i + 1 == charts.size(), charts.get(i)))
                .toList();
    }

    private static FigureView.Legend entry(Layer layer, Painter painter) {
        return new FigureView.Legend(
                layer.name(),
                layer.colour(),
                Colours.xcolor(layer.colour()),
                layer.stroke().style,
                layer.isFilled(),
                layer.isPoints(),
                !layer.isFilled() && !layer.isPoints(),
                painter.swatch().apply(Drawing.swatch(layer)));
    }

    private static List<FigureView.Plot> plots(List<Frame> row, Figure figure, Painter painter) {
        List<FigureView.Plot> plots = new ArrayList<>();
        for (Frame frame : row) {
            Chart chart = frame.chart();
            plots.add(new FigureView.Plot(
                    chart.title(),
                    Words.number(Frames.share(figure.columns())),
                    frame.height(),
                    frame.margin(),
                    plots.size() + 1 == row.size(),
                    !chart.y().categories().isEmpty(),
                    painter.drawing().apply(frame),
                    ruler(chart.x(), frame.x()),
                    ruler(chart.y(), frame.y()),
                    painter.layers().apply(frame),
                    painter.json().apply(frame)));
        }
        return plots;
    }

    private static FigureView.Ruler ruler(Chart.Axis axis, Scale scale) {
        int count = scale.labels().size();
        return new FigureView.Ruler(
                axis.label(),
                scale.coordinate(scale.min()),
                scale.coordinate(scale.max()),
                scale.ticks().stream().map(scale::coordinate).collect(Collectors.joining(",")),
                IntStream.range(0, count)
                        .mapToObj(i -> new FigureView.Tick(scale.labels().get(i), i + 1 == count))
                        .toList());
    }
}
