package dev.defacto.report.render;

import dev.defacto.report.exhibit.Digits;
import java.util.List;

/**
 * What a table's template sees.
 *
 * @param number its place among the report's tables
 * @param alignment the LaTeX column specification
 * @param width the share of the line that the table fills
 * @param points the same width in points, for the study's {@code textWidth}
 * @param span the number of columns, the row labels' included
 */
public record TableView(
        String id,
        String number,
        String caption,
        String label,
        boolean landscape,
        String alignment,
        String width,
        int points,
        int span,
        List<Page> pages,
        String notes) {

    /** One float. A table too long for a page has several. */
    public record Page(boolean first, boolean last, List<Block> panels) {}

    /** A panel, or as much of it as fits; {@code header} has a line for each line of the column headings. */
    public record Block(
            String title,
            boolean firstOnPage,
            List<Line> header,
            String stub,
            List<String> headings,
            List<Line> rows,
            List<Span> spans,
            boolean hasSpans) {}

    /** A heading over several columns, or a gap between two. They count from 1, which is that of the row labels. */
    public record Span(String text, int columns, int first, int last) {}

    /**
     * A printed line, of a row or of the column headings.
     *
     * @param errors whether it goes on with the row above, as standard errors do
     */
    public record Line(String label, boolean startsGroup, boolean errors, List<Entry> cells) {
        public Line with(List<Entry> others) {
            return new Line(label, startsGroup, errors, others);
        }

        /** Whether it only names the rows under it. */
        public boolean isHeading() {
            return !errors && cells.stream().allMatch(cell -> cell.text().isEmpty());
        }
    }

    /**
     * A printed cell. Exactly one of {@code numeric}, {@code centred} and {@code prose} is true, unless it is empty.
     *
     * @param whole a number's text before the decimal point
     * @param fraction the point and what follows it
     * @param math a number with its stars, for LaTeX's math mode
     * @param before the digits' widths that its column needs before the point, and {@code after} from it on
     */
    public record Entry(
            String text,
            boolean numeric,
            boolean centred,
            boolean prose,
            String whole,
            String fraction,
            String stars,
            String math,
            int before,
            int after) {
        public static final Entry EMPTY = new Entry("", false, false, false, "", "", "", "", 0, 0);

        public static Entry centred(String text) {
            return text.isEmpty() ? EMPTY : new Entry(text, false, true, false, "", "", "", "", 0, 0);
        }

        public static Entry prose(String text) {
            return new Entry(text, false, false, true, "", "", "", "", 0, 0);
        }

        public static Entry number(String text, String stars) {
            int point = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
            String math = text.replace(Digits.MINUS, "-").replace("<", "{<}").replace(",", "{,}")
                    + (stars.isEmpty() ? "" : "^{" + stars + "}");
            return new Entry(
                    text, true, false, false, text.substring(0, point), text.substring(point), stars, math, 0, 0);
        }

        public Entry aligned(int left, int right) {
            return new Entry(text, numeric, centred, prose, whole, fraction, stars, math, left, right);
        }
    }
}
