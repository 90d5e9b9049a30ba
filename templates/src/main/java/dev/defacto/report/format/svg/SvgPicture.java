package dev.defacto.report.format.svg;

import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.layout.ChartLabel;
import dev.defacto.report.layout.Drawing;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Frames;
import dev.defacto.report.layout.Legends;
import dev.defacto.report.layout.Shape;
import dev.defacto.report.render.Format;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.collections4.ListUtils;

/** A whole figure as a drawing in plain SVG 1.1, in points, with its legend underneath. */
public final class SvgPicture {
    /** DejaVu Serif, as a multiple of {@link TextWidth}. */
    private static final double WIDEST_FONT = 1.1;

    private static final String AXIS = "stroke=\"#666\" stroke-width=\"0.4\" fill=\"none\"";

    private static final Pattern LETTERS_END = Pattern.compile("(?<=\\p{L})(?=\\P{L})|(?<=\\P{L})(?=\\p{L})");

    private final StringBuilder svg = new StringBuilder();

    private SvgPicture() {}

    public static String of(Figure figure, String caption, Style style) {
        double width = FigureLayout.width(figure, style);
        List<Frame> frames = Frames.of(figure, width, style, true);
        int columns = figure.columns();
        SvgPicture picture = new SvgPicture();
        double step = columns == 1 ? 0 : (width - frames.get(0).room()) / (columns - 1);
        double top = 0;
        for (List<Frame> row : ListUtils.partition(frames, columns)) {
            for (int c = 0; c < row.size(); c++) {
                picture.chart(row.get(c), c * step, top + Frames.above(row));
            }
            top += Frames.height(row);
        }
        for (List<Layer> line : Legends.lines(Legends.of(figure), width)) {
            top += Frames.LINE;
            picture.legend(
                    line, (width - line.stream().mapToDouble(Legends::width).sum()) / 2 + Legends.GAP, top - 3);
        }
        return Words.format("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0fpt" height="%2$.0fpt" viewBox="0 0 %1$.0f %2$.0f" \
                font-family="Times New Roman, Times, serif" font-size="8.5" stroke-linejoin="round">
                <title>%3$s</title>
                <rect width="%1$.0f" height="%2$.0f" fill="#fff"/>
                %4$s</svg>
                """, width, top, Format.xml(caption), picture.svg);
    }

    /** A chart for a page of HTML, if it is one that the page's script does not draw. */
    public static String inline(Frame frame) {
        if (!frame.chart().isMap()) {
            return "";
        }
        SvgPicture picture = new SvgPicture();
        picture.chart(frame, 0, 0);
        return Words.format(
                "<svg viewBox=\"0 0 %.0f %d\" role=\"img\" aria-label=\"Map of the world\" stroke-linejoin=\"round\">%s</svg>",
                frame.room(), frame.height() + frame.footroom(), picture.svg);
    }

    /** A sample for a legend in HTML. */
    public static String swatch(List<Shape> shapes) {
        SvgPicture picture = new SvgPicture();
        shapes.forEach(shape -> picture.shape(shape, 0, Drawing.SWATCH_HEIGHT));
        return Words.format(
                "<svg viewBox=\"0 0 %d %d\" aria-hidden=\"true\">%s</svg>",
                Drawing.SWATCH_WIDTH,
                Drawing.SWATCH_HEIGHT,
                picture.svg.toString().replace("\n", ""));
    }

    /** Its labels begin at {@code start}, and its data at {@code top}. */
    private void chart(Frame frame, double start, double top) {
        double left = start + frame.margin();
        double middle = left + frame.width() / 2.0;
        double bottom = top + frame.height();
        List<String> title = frame.title();
        for (int i = 0; i < title.size(); i++) {
            text(middle, top - frame.headroom() - 5 - Frames.LINE * (title.size() - 1 - i), "middle", "", title.get(i));
        }
        Drawing drawing = new Drawing(frame);
        drawing.shapes().forEach(shape -> shape(shape, left, bottom));
        for (ChartLabel label : drawing.labels()) {
            text(
                    left + label.at().x(),
                    bottom - label.at().y(),
                    label.tag() ? "middle" : "start",
                    label.tag() ? " font-size=\"" + ChartLabel.TAG_SIZE + "\"" : "",
                    label.text());
        }
        if (!frame.chart().isMap()) {
            path(Words.format("M%.2f %.2fh%dv-%dH%1$.2fz", left, bottom, frame.width(), frame.height()), AXIS);
        }
        ticks(frame, left, bottom);
        text(middle, bottom + 22, "middle", "", frame.chart().x().label());
        text(
                frame.height() / 2.0 - bottom,
                start + 9,
                "middle",
                " transform=\"rotate(-90)\"",
                frame.chart().y().label());
    }

    private void ticks(Frame frame, double left, double bottom) {
        for (int i = 0; i < frame.x().ticks().size(); i++) {
            double x = left + frame.at(frame.x().ticks().get(i), 0).x();
            path("M" + point(x, bottom) + "v2", AXIS);
            text(x, bottom + 11, "middle", "", frame.x().labels().get(i));
        }
        for (int i = 0; i < frame.y().ticks().size(); i++) {
            double y = bottom - frame.at(0, frame.y().ticks().get(i)).y();
            path("M" + point(left, y) + "h-2", AXIS);
            String label = frame.y().labels().get(i);
            List<String> lines =
                    frame.wraps() ? TextWidth.wrap(label, frame.margin() / ChartLabel.SCALE) : List.of(label);
            for (int line = 0; line < lines.size(); line++) {
                text(
                        left - 4,
                        y + 3 + 10 * (line - (lines.size() - 1) / 2.0),
                        "end",
                        fitted(lines.get(line), frame.margin() - 5),
                        lines.get(line));
            }
        }
    }

    /** A viewer without Times may take a wider font, which would push a long label out of the picture. */
    private static String fitted(String label, double room) {
        double width = TextWidth.of(label);
        return WIDEST_FONT * width <= room
                ? ""
                : Words.format(
                        " textLength=\"%.0f\" lengthAdjust=\"spacingAndGlyphs\"",
                        Math.min(room, ChartLabel.SCALE * width));
    }

    private void legend(List<Layer> entries, double start, double baseline) {
        double x = start;
        for (Layer entry : entries) {
            for (Shape shape : Drawing.swatch(entry)) {
                shape(shape, x, baseline + 1);
            }
            text(x + Drawing.SWATCH_WIDTH + Legends.GAP, baseline, "start", "", entry.name());
            x += Legends.width(entry);
        }
    }

    private void shape(Shape shape, double left, double bottom) {
        StringBuilder path = new StringBuilder();
        for (List<Shape.Point> outline : shape.outlines()) {
            char step = 'M';
            for (Shape.Point point : outline) {
                path.append(step).append(point(left + point.x(), bottom - point.y()));
                step = 'L';
            }
        }
        path(path.toString(), shape.isFilled() ? fill(shape) : stroke(shape));
    }

    private static String fill(Shape shape) {
        return "fill=\"#" + shape.colour() + (shape.opacity() < 1 ? "\" fill-opacity=\"" + shape.opacity() : "") + "\"";
    }

    private static String stroke(Shape shape) {
        String dashes = shape.stroke().dashes;
        return Words.format("fill=\"none\" stroke=\"#%s\" stroke-width=\"%s\"", shape.colour(), shape.width())
                + (shape.isDots() ? " stroke-linecap=\"round\"" : "")
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    private static String point(double x, double y) {
        return Shape.rounded(x, 2) + " " + Shape.rounded(y, 2);
    }

    private void path(String outline, String paint) {
        svg.append("<path d=\"").append(outline).append("\" ").append(paint).append("/>\n");
    }

    private void text(double x, double y, String anchor, String more, String text) {
        if (!text.isEmpty()) {
            svg.append("<text x=\"" + Shape.rounded(x, 2) + "\" y=\"" + Shape.rounded(y, 2) + "\" text-anchor=\""
                    + anchor + "\"" + more + ">" + styled(text) + "</text>\n");
        }
    }

    /** A script is moved by dy, since Word and JSVG ignore baseline-shift. */
    private static String styled(String text) {
        StringBuilder spans = new StringBuilder();
        int lowered = 0;
        for (RichText.Run run : RichText.runs(text)) {
            int wanted = run.is(RichText.Face.SUBSCRIPT) ? 2 : run.is(RichText.Face.SUPERSCRIPT) ? -3 : 0;
            String shift = wanted == lowered ? "" : " dy=\"" + (wanted - lowered) + "\"";
            lowered = wanted;
            // In mathematics only letters slant.
            for (String piece :
                    run.is(RichText.Face.MATH) ? LETTERS_END.split(run.text(), -1) : new String[] {run.text()}) {
                boolean slanted = run.is(RichText.Face.ITALIC)
                        || (run.is(RichText.Face.MATH) && Character.isLetter(piece.codePointAt(0)));
                String style = shift
                        + (wanted == 0 ? "" : " font-size=\"6\"")
                        + (slanted ? " font-style=\"italic\"" : "")
                        + (run.is(RichText.Face.BOLD) ? " font-weight=\"bold\"" : "");
                spans.append(
                        style.isEmpty() ? Format.xml(piece) : "<tspan" + style + ">" + Format.xml(piece) + "</tspan>");
                shift = "";
            }
        }
        return spans.toString();
    }
}
