package dev.defacto.report.manuscript;

import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Report;
import dev.defacto.spec.RichText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A text with its values filled in, in no format yet. Its words are {@link RichText}.
 *
 * @param name that of its files, without an extension
 * @param title empty if it has none
 * @param exhibits the tables and figures that it places, with its own numbers
 */
public record Prose(String name, List<Inline> title, List<Block> blocks, List<Report.Entry> exhibits) {
    /** What stands one under another. */
    public sealed interface Block {}

    /** Level 1 is the highest under the title, and 3 the lowest. */
    public record Heading(int level, List<Inline> text) implements Block {}

    public record Paragraph(List<Inline> text) implements Block {}

    /** A list, which is numbered from {@code start} unless that is null. */
    public record Items(@Nullable Integer start, List<List<Block>> items) implements Block {}

    public record Quotation(List<Block> blocks) implements Block {}

    /** Lines that are printed as they are. */
    public record Verbatim(List<String> lines) implements Block {}

    public record Divider() implements Block {}

    public record Shown(Report.Entry entry) implements Block {}

    /** What stands in a line. */
    public sealed interface Inline {
        /** What it adds to the line's own words. */
        default String words() {
            return "";
        }
    }

    public record Phrase(String words) implements Inline {}

    /** Words in a typewriter's face. */
    public record Code(String words) implements Inline {}

    /** The address is one of the web or of mail. */
    public record Link(String words, String address) implements Inline {}

    /** The number of a table or figure. */
    public record ExhibitNumber(Report.Entry entry) implements Inline {
        @Override
        public String words() {
            return entry.placement().number();
        }
    }

    public record Footnote(int number, List<Inline> text) implements Inline {}

    public record LineBreak() implements Inline {}

    /** The report's tables and figures under their headings, and then its sources. */
    public static Prose of(Report report) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(phrase(Overview.of(report).headline())));
        for (Report.Part part : report.parts()) {
            blocks.add(new Heading(1, phrase(part.title())));
            part.entries().forEach(entry -> blocks.add(new Shown(entry)));
        }
        blocks.add(new Heading(1, phrase("Data")));
        report.credits()
                .forEach(credit -> blocks.add(new Paragraph(phrase(credit.id() + ": " + credit.description()))));
        return new Prose("report", phrase(report.title()), blocks, report.entries());
    }

    private static List<Inline> phrase(String words) {
        return List.of(new Phrase(words));
    }

    /** Some text without faces, links or footnotes. */
    public static String plain(List<Inline> text) {
        return RichText.plain(text.stream().map(Inline::words).collect(Collectors.joining()));
    }
}
