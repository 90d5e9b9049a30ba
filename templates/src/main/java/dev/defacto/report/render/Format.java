package dev.defacto.report.render;

import java.util.regex.Pattern;

/** An output format, and how text is kept as text in it. */
public enum Format {
    LATEX("tex"),
    HTML("html"),
    MARKDOWN("md");

    private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|#&~$]");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    public String escape(String text) {
        return switch (this) {
            case LATEX -> Latex.escape(text);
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
