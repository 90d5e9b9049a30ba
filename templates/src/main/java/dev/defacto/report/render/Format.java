package dev.defacto.report.render;

import dev.defacto.spec.RichText;
import java.util.regex.Pattern;

/** An output format, and how text is kept as text in it. */
public enum Format {
    LATEX("tex", true, true),
    HTML("html", false, true),
    MARKDOWN("md", false, false);

    private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|#&~$]");

    private static final Pattern ILLEGAL_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    /** Whether it is set on paper, so that what is long must be split. */
    public final boolean paged;

    /** Whether the panels of a table share its columns. */
    public final boolean sharesColumns;

    private final String extension;

    Format(String extension, boolean paged, boolean sharesColumns) {
        this.extension = extension;
        this.paged = paged;
        this.sharesColumns = sharesColumns;
    }

    /** Text for an XML file, which has no way to write a control character. */
    public static String xml(String text) {
        return HTML.escape(legalInXml(text));
    }

    public static String legalInXml(String text) {
        return ILLEGAL_IN_XML.matcher(RichText.plain(text)).replaceAll(" ");
    }

    public String extension() {
        return extension;
    }

    /** Plain text stays text, and {@link RichText} becomes the markup for its faces. */
    public String escape(String text) {
        if (RichText.isRich(text)) {
            return RichMarkup.of(text, this);
        }
        return switch (this) {
            case LATEX -> LatexText.escape(text);
            case HTML ->
                text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;");
            case MARKDOWN ->
                MARKDOWN_SPECIAL
                        .matcher(text.replace('\n', ' ').replace('\r', ' '))
                        .replaceAll("\\\\$0");
        };
    }
}
