package dev.defacto.report.format.latex;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.layout.ChartLabel;
import dev.defacto.report.layout.Drawing;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Scale;
import dev.defacto.report.layout.Shape;
import dev.defacto.report.render.Format;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.ListUtils;

/**
 * A chart in PGF's basic layer. All its arithmetic is done here, which leaves TeX far less to do than pgfplots would.
 * Its width follows the line, and its text the manuscript's font.
 *
 * <p>Its paths are finished PDF code for the width that the study states, which pdfTeX and LuaTeX copy without
 * reading. Where stretching them would distort the strokes, and under other drivers, TeX draws them point by point.
 */
final class PgfPicture {
    static final FigureLayout.Painter PAINTER =
            new FigureLayout.Painter(true, PgfPicture::swatch, PgfPicture::of, Pgfplots::marks, frame -> "");

    private static final int POINTS_ON_A_LINE = 12;

    /** PDF's unit is the big point. */
    private static final double BIG_POINTS = 72 / 72.27;

    private static final int SCALED_POINTS = 65536;

    private static final String BEGIN = """
            \\edef\\dfW{\\dimexpr\\the\\dimexpr%s\\dimexpr\\linewidth-%dpt\\relax\\relax\\relax}\\edef\\dfH{\\dimexpr\\the\\dimexpr%s\\relax\\relax}%%
            \\def\\dfM#1,#2;{\\pgfpathqmoveto{#1\\dfW}{#2\\dfH}}\\def\\dfL#1,#2;{\\pgfpathqlineto{#1\\dfW}{#2\\dfH}}%%
            \\edef\\dfU{\\dimexpr\\the\\dimexpr1pt*\\dfW/%d\\relax\\relax}\\edef\\dfV{\\dimexpr\\the\\dimexpr1pt*\\dfH/%d\\relax\\relax}%%
            \\def\\dfB{\\edef\\dfU{\\dimexpr\\the\\dimexpr1.00375\\dfU\\relax\\relax}\\edef\\dfV{\\dimexpr\\the\\dimexpr1.00375\\dfV\\relax\\relax}}%%
            \\def\\dfP#1{\\dfN#1. . . }\\def\\dfE#1{\\csname pgfusepathq#1\\endcsname}%%
            \\def\\dfN#1 #2 #3 {\\if.#3\\else\\if m#3\\pgfpathqmoveto{#1\\dfU}{#2\\dfV}\\else\\pgfpathqlineto{#1\\dfU}{#2\\dfV}\\fi\\expandafter\\dfN\\fi}%%
            \\ifcsname pgf@sys@pdf@possible@resources\\endcsname%s%%
            \\def\\dfB{\\csname pgfsys@transformcm\\endcsname{\\csname strip@pt\\endcsname\\dfU}{0}{0}{\\csname strip@pt\\endcsname\\dfV}{0pt}{0pt}}%%
            \\def\\dfP{\\csname pgfsys@invoke\\endcsname}\\def\\dfE#1{\\csname pgfsys@#1\\endcsname}\\fi\\fi\\fi\\fi%%
            \\def\\dfT#1;{\\dfM#1,0;\\pgfpathqlineto{#1\\dfW}{-2pt}}\\def\\dfS#1;{\\dfM0,#1;\\pgfpathqlineto{-2pt}{#1\\dfH}}%%
            \\def\\dfX#1#2{\\rlap{\\kern#1\\dfW\\lower10pt\\hbox to0pt{\\hss#2\\hss}}}%%
            \\def\\dfY#1#2{\\setbox2\\hbox{#2\\kern4pt}\\raise\\dimexpr#1\\dfH-0.5\\ht2+0.5\\dp2\\relax\\llap{\\box2}}%%
            \\begin{pgfpicture}\\pgfsetroundjoin\\pgfsetbaseline{\\dfH}%%
            \\pgfpathrectanglecorners{\\pgfqpoint{-%dpt}{-%dpt}}{\\pgfpoint{\\dfW+7pt}{\\dfH+%dpt}}\\pgfusepath{use as bounding box}%%
            """;

    private final Frame frame;
    private final Scale x;
    private final Scale y;
    private final long width;
    private final StringBuilder tex = new StringBuilder();

    private PgfPicture(Frame frame) {
        this.frame = frame;
        x = frame.x();
        y = frame.y();
        width = frame.width();
    }

    private static String of(Frame frame) {
        PgfPicture picture = new PgfPicture(frame);
        picture.begin();
        Drawing drawing = new Drawing(frame);
        drawing.shapes().forEach(picture::shape);
        if (!frame.chart().isMap()) {
            picture.axes();
        }
        picture.labels(drawing.labels());
        picture.tex.append("\\end{pgfpicture}");
        // A slide may make a map narrower than the line.
        return frame.chart().isMap() ? "\\centerline{" + picture.tex + "}" : picture.tex.toString();
    }

    /** A sample for a legend. */
    private static String swatch(List<Shape> shapes) {
        StringBuilder tex = new StringBuilder(Words.format(
                "\\begin{pgfpicture}\\pgfsetbaseline{1pt}\\pgfpathrectanglecorners{\\pgfpointorigin}{\\pgfqpoint{%dpt}{%dpt}}\\pgfusepath{use as bounding box}%%\n",
                Drawing.SWATCH_WIDTH, Drawing.SWATCH_HEIGHT));
        for (Shape shape : shapes) {
            tex.append(paint(shape));
            for (List<Shape.Point> outline : shape.outlines()) {
                String step = "move";
                for (Shape.Point point : outline) {
                    tex.append(Words.format("\\pgfpathq%sto{%.2fpt}{%.2fpt}", step, point.x(), point.y()));
                    step = "line";
                }
                tex.append("%\n");
            }
            tex.append(shape.isFilled() ? "\\pgfusepathqfill" : "\\pgfusepathqstroke");
        }
        return tex.append("\\end{pgfpicture}").toString();
    }

    private static String paint(Shape shape) {
        String colour = Colours.xcolor(shape.colour());
        return shape.isFilled()
                ? "\\pgfsetfillcolor" + colour
                        + (shape.opacity() < 1 ? "\\pgfsetfillopacity{" + shape.opacity() + "}" : "")
                : Words.format(
                        "\\pgfsetstrokecolor%s\\pgfsetlinewidth{%spt}%s\\pgfsetdash{%s}{0pt}",
                        colour,
                        shape.width(),
                        shape.isDots() ? "\\pgfsetroundcap" : "",
                        shape.stroke().dashes.replaceAll("(\\S+) ?", "{$1pt}"));
    }

    private void line(String pattern, Object... values) {
        tex.append(Words.format(pattern, values)).append("%\n");
    }

    /** Defines the macros, of which dfB, dfP and dfE begin, continue and end a path, and opens the picture. */
    private void begin() {
        // A map grows alike in both directions, which distorts no stroke.
        boolean map = frame.chart().isMap();
        tex.append(Words.format(
                BEGIN,
                map ? "\\defactoheight" : "",
                frame.margin() + Frame.RIGHT,
                map
                        ? "\\dfW*" + frame.height() + "/" + width
                        : "\\defactoheight\\dimexpr" + frame.height() + "pt\\relax",
                width * SCALED_POINTS,
                frame.height() * SCALED_POINTS,
                map ? "\\iftrue".repeat(3) : "\\ifdim\\dfU>0.85pt \\ifdim\\dfU<1.15pt \\ifdim\\dfV=1pt ",
                frame.margin(),
                frame.footroom(),
                3 + frame.headroom()));
    }

    private void shape(Shape shape) {
        line("\\begin{pgfscope}%s\\dfB", paint(shape));
        List<String> points = new ArrayList<>();
        for (List<Shape.Point> outline : shape.outlines()) {
            for (int i = 0; i < outline.size(); i++) {
                points.add(Shape.rounded(outline.get(i).x() * BIG_POINTS, 2) + " "
                        + Shape.rounded(outline.get(i).y() * BIG_POINTS, 2) + (i == 0 ? " m " : " l "));
            }
        }
        for (List<String> row : ListUtils.partition(points, POINTS_ON_A_LINE)) {
            tex.append("\\dfP{").append(String.join("", row)).append("}%\n");
        }
        line("\\dfE{%s}\\end{pgfscope}", shape.isFilled() ? "fill" : "stroke");
    }

    private void axes() {
        line("\\pgfsetstrokecolor{black!60}\\dfM0,0;\\dfL1,0;\\dfL1,1;\\dfL0,1;\\dfL0,0;");
        x.ticks().forEach(tick -> tex.append("\\dfT" + place(x, tick) + ";"));
        y.ticks().forEach(tick -> tex.append("\\dfS" + place(y, tick) + ";"));
        line("\\pgfusepathqstroke");
    }

    /** The ticks' labels share one plain box: placing each with pgftext takes TeX longer than all else in the picture. */
    private void labels(List<ChartLabel> inChart) {
        line("\\setbox0\\hbox{\\pgfinterruptpicture");
        for (int i = 0; i < x.ticks().size(); i++) {
            line(
                    "\\dfX{%s}{%s}",
                    place(x, x.ticks().get(i)), Format.LATEX.escape(x.labels().get(i)));
        }
        for (int i = 0; i < y.ticks().size(); i++) {
            String label = Format.LATEX.escape(y.labels().get(i));
            line(
                    "\\dfY{%s}{%s}",
                    place(y, y.ticks().get(i)),
                    frame.wraps() ? "\\parbox{" + (frame.margin() - 4) + "pt}{\\raggedleft " + label + "}" : label);
        }
        for (ChartLabel label : inChart) {
            String text = Format.LATEX.escape(label.text());
            line(
                    "\\rlap{\\kern%s\\dfW\\raise%s\\dfH\\hbox to0pt{%s\\hss}}",
                    Shape.rounded(label.at().x() / width, 4),
                    Shape.rounded(label.at().y() / frame.height(), 4),
                    label.tag() ? "\\hss\\fontsize{" + ChartLabel.TAG_SIZE + "}{7}\\selectfont " + text : text);
        }
        line("\\endpgfinterruptpicture}\\pgfqbox{0}");
        title("\\pgfqpoint{0.5\\dfW}{-22pt}", frame.chart().x().label());
        title(
                "\\pgfqpoint{-" + (frame.margin() - 8) + "pt}{0.5\\dfH},rotate=90",
                frame.chart().y().label());
    }

    private void title(String place, String text) {
        if (!text.isEmpty()) {
            line("\\pgftext[at=%s,base]{%s}", place, Format.LATEX.escape(text));
        }
    }

    private static String place(Scale scale, double tick) {
        return Shape.rounded(scale.share(tick), 4);
    }
}
