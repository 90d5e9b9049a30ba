package dev.defacto.report.manuscript;

import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Report;
import dev.defacto.spec.RichText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A text with its values filled in, in no format yet.
 *
 * @param name that of its files, without an extension
 * @param title empty if it has none
 * @param exhibits the tables and figures that it places, with its own numbers
 */
public record Prose(String name, List<Piece> title, List<Piece> blocks, List<Report.Entry> exhibits) {
    /** The blocks, which stand one under another, and then what stands in a line. */
    public enum Kind {
        /** Its number is 1 for the highest under the title, and 3 for the lowest. */
        HEADING,
        PARAGRAPH,
        BULLETS,
        /** A list that is numbered from its own number. */
        NUMBERED,
        ITEM,
        QUOTATION,
        /** Lines that are printed as they are. */
        VERBATIM,
        DIVIDER,
        /** Its number is its place in {@link #exhibits}, as is that of a {@link #REFERENCE}. */
        EXHIBIT,
        /** Words, which are {@link RichText}. */
        PHRASE,
        /** Words in a typewriter's face. */
        CODE,
        /** Its text is an address of the web or of mail, and its parts are what is printed. */
        LINK,
        /** Its text is the number of a table or figure. */
        REFERENCE,
        FOOTNOTE,
        LINE_BREAK
    }

    public record Piece(Kind kind, String text, int number, List<Piece> parts) {
        static Piece of(Kind kind, String text) {
            return new Piece(kind, text, 0, List.of());
        }

        static Piece of(Kind kind, int number, List<Piece> parts) {
            return new Piece(kind, "", number, parts);
        }

        /** What it adds to the words of its line. */
        public String words() {
            return kind == Kind.LINK ? plain(parts) : text;
        }
    }

    /** The report's tables and figures under their headings, and then its sources. */
    public static Prose of(Report report) {
        List<Piece> blocks = new ArrayList<>();
        blocks.add(Piece.of(Kind.PARAGRAPH, 0, phrase(Overview.of(report).headline())));
        for (Report.Part part : report.parts()) {
            blocks.add(Piece.of(Kind.HEADING, 1, phrase(part.title())));
            part.entries()
                    .forEach(entry ->
                            blocks.add(Piece.of(Kind.EXHIBIT, report.entries().indexOf(entry), List.of())));
        }
        blocks.add(Piece.of(Kind.HEADING, 1, phrase("Data")));
        report.credits()
                .forEach(credit ->
                        blocks.add(Piece.of(Kind.PARAGRAPH, 0, phrase(credit.id() + ": " + credit.description()))));
        return new Prose("report", phrase(report.title()), blocks, report.entries());
    }

    static List<Piece> phrase(String words) {
        return List.of(Piece.of(Kind.PHRASE, words));
    }

    /** Some text without faces, links or footnotes. */
    static String plain(List<Piece> text) {
        return RichText.plain(text.stream().map(Piece::words).collect(Collectors.joining()));
    }

    /** Its own title, or else the report's. */
    public String plainTitle(Report report) {
        return title.isEmpty() ? report.title() : plain(title);
    }

    public Report.Entry exhibit(Piece piece) {
        return exhibits.get(piece.number());
    }
}
