package dev.defacto.report.render;

import dev.defacto.report.exhibit.Colours;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A chart in PGF's basic layer. All its arithmetic is done here, which leaves TeX far less to do than pgfplots would.
 * Its width follows the line, and its text the manuscript's font.
 *
 * <p>Its paths are finished PDF code for the width that the study states, which pdfTeX and LuaTeX copy without
 * reading. Where stretching them would distort the strokes, and under other drivers, TeX draws them point by point.
 */
final class PgfPicture {
    private static final int POINTS_ON_A_LINE = 12;

    /** PDF's unit is the big point. */
    private static final double BIG_POINTS = 72 / 72.27;

    private static final int SCALED_POINTS = 65536;

    private final Frame frame;
    private final long width;
    private final StringBuilder tex = new StringBuilder();

    private PgfPicture(Frame frame) {
        this.frame = frame;
        width = frame.width();
    }

    static String of(Frame frame) {
        PgfPicture picture = new PgfPicture(frame);
        picture.begin();
        Shapes.of(frame).forEach(picture::shape);
        picture.axes();
        picture.labels();
        return picture.tex.append("\\end{pgfpicture}").toString();
    }

    /** A sample for a legend. */
    static String swatch(List<Shape> shapes) {
        StringBuilder tex = new StringBuilder(Words.format(
                "\\begin{pgfpicture}\\pgfsetbaseline{1pt}\\pgfpathrectanglecorners{\\pgfpointorigin}{\\pgfqpoint{%dpt}{%dpt}}\\pgfusepath{use as bounding box}%%\n",
                Shapes.SWATCH_WIDTH, Shapes.SWATCH_HEIGHT));
        for (Shape shape : shapes) {
            tex.append(paint(shape));
            for (List<Shape.Point> outline : shape.outlines()) {
                for (int i = 0; i < outline.size(); i++) {
                    tex.append(Words.format(
                            "\\pgfpathq%sto{%.2fpt}{%.2fpt}",
                            i == 0 ? "move" : "line",
                            outline.get(i).x(),
                            outline.get(i).y()));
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
                : Words.format(
                        "\\pgfsetstrokecolor%s\\pgfsetlinewidth{%spt}%s\\pgfsetdash{%s}{0pt}",
                        colour,
                        shape.width(),
                        shape.isDots() ? "\\pgfsetroundcap" : "",
                        shape.dashes().stream().map(dash -> "{" + dash + "pt}").collect(Collectors.joining()));
    }

    private void line(String pattern, Object... values) {
        tex.append(Words.format(pattern, values)).append("%\n");
    }

    private void begin() {
        line(
                "\\edef\\dfW{\\dimexpr\\the\\dimexpr\\linewidth-%dpt\\relax\\relax}\\edef\\dfH{\\dimexpr\\the\\dimexpr\\defactoheight\\dimexpr%dpt\\relax\\relax\\relax}",
                frame.margin() + Frame.RIGHT, frame.height());
        line(
                "\\def\\dfM#1,#2;{\\pgfpathqmoveto{#1\\dfW}{#2\\dfH}}\\def\\dfL#1,#2;{\\pgfpathqlineto{#1\\dfW}{#2\\dfH}}");
        paths();
        line(
                "\\def\\dfT#1;{\\dfM#1,0;\\pgfpathqlineto{#1\\dfW}{-2pt}}\\def\\dfS#1;{\\dfM0,#1;\\pgfpathqlineto{-2pt}{#1\\dfH}}");
        line("\\def\\dfX#1#2{\\rlap{\\kern#1\\dfW\\lower10pt\\hbox to0pt{\\hss#2\\hss}}}");
        line(
                "\\def\\dfY#1#2{\\setbox2\\hbox{#2\\kern4pt}\\raise\\dimexpr#1\\dfH-0.5\\ht2+0.5\\dp2\\relax\\llap{\\box2}}");
        line("\\begin{pgfpicture}\\pgfsetroundjoin\\pgfsetbaseline{\\dfH}");
        line(
                "\\pgfpathrectanglecorners{\\pgfqpoint{-%dpt}{-%dpt}}{\\pgfpoint{\\dfW+7pt}{\\dfH+%dpt}}\\pgfusepath{use as bounding box}",
                frame.margin(), frame.footroom(), 3 + frame.headroom());
    }

    /** Defines dfB, dfP and dfE, which begin, continue and end a path. */
    private void paths() {
        line(
                "\\edef\\dfU{\\dimexpr\\the\\dimexpr1pt*\\dfW/%d\\relax\\relax}\\edef\\dfV{\\dimexpr\\the\\dimexpr1pt*\\dfH/%d\\relax\\relax}",
                width * SCALED_POINTS, frame.height() * SCALED_POINTS);
        line(
                "\\def\\dfB{\\edef\\dfU{\\dimexpr\\the\\dimexpr1.00375\\dfU\\relax\\relax}\\edef\\dfV{\\dimexpr\\the\\dimexpr1.00375\\dfV\\relax\\relax}}");
        line("\\def\\dfP#1{\\dfN#1. . . }\\def\\dfE#1{\\csname pgfusepathq#1\\endcsname}");
        line(
                "\\def\\dfN#1 #2 #3 {\\if.#3\\else\\if m#3\\pgfpathqmoveto{#1\\dfU}{#2\\dfV}\\else\\pgfpathqlineto{#1\\dfU}{#2\\dfV}\\fi\\expandafter\\dfN\\fi}");
        line(
                "\\ifcsname pgf@sys@pdf@possible@resources\\endcsname\\ifdim\\dfU>0.85pt \\ifdim\\dfU<1.15pt \\ifdim\\dfV=1pt ");
        line(
                "\\def\\dfB{\\csname pgfsys@transformcm\\endcsname{\\csname strip@pt\\endcsname\\dfU}{0}{0}{1}{0pt}{0pt}}");
        line(
                "\\def\\dfP{\\csname pgfsys@invoke\\endcsname}\\def\\dfE#1{\\csname pgfsys@#1\\endcsname}\\fi\\fi\\fi\\fi");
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
        Frames.rows(points, POINTS_ON_A_LINE)
                .forEach(
                        row -> tex.append("\\dfP{").append(String.join("", row)).append("}%\n"));
        line("\\dfE{%s}\\end{pgfscope}", shape.isFilled() ? "fill" : "stroke");
    }

    private void axes() {
        line("\\pgfsetstrokecolor{black!60}\\dfM0,0;\\dfL1,0;\\dfL1,1;\\dfL0,1;\\dfL0,0;");
        frame.x()
                .ticks()
                .forEach(tick -> tex.append("\\dfT").append(across(tick)).append(';'));
        frame.y().ticks().forEach(tick -> tex.append("\\dfS").append(up(tick)).append(';'));
        line("\\pgfusepathqstroke");
    }

    /** The ticks' labels share one plain box: placing each with pgftext takes TeX longer than all else in the picture. */
    private void labels() {
        line("\\setbox0\\hbox{\\pgfinterruptpicture");
        for (int i = 0; i < frame.x().ticks().size(); i++) {
            line(
                    "\\dfX{%s}{%s}",
                    across(frame.x().ticks().get(i)),
                    Format.LATEX.escape(frame.x().labels().get(i)));
        }
        for (int i = 0; i < frame.y().ticks().size(); i++) {
            String label = Format.LATEX.escape(frame.y().labels().get(i));
            line(
                    "\\dfY{%s}{%s}",
                    up(frame.y().ticks().get(i)),
                    frame.wraps() ? "\\parbox{" + (frame.margin() - 4) + "pt}{\\raggedleft " + label + "}" : label);
        }
        for (Label label : Label.of(frame)) {
            String text = Format.LATEX.escape(label.text());
            line(
                    "\\rlap{\\kern%s\\dfW\\raise%s\\dfH\\hbox to0pt{%s\\hss}}",
                    Shape.rounded(label.at().x() / width, 4),
                    Shape.rounded(label.at().y() / frame.height(), 4),
                    label.tag() ? "\\hss\\fontsize{" + Label.TAG_SIZE + "}{7}\\selectfont " + text : text);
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

    private String across(double tick) {
        return Shape.rounded(frame.x().share(tick), 4);
    }

    private String up(double tick) {
        return Shape.rounded(frame.y().share(tick), 4);
    }
}
