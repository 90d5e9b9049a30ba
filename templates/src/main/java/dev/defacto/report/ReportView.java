package dev.defacto.report;

import java.util.List;

/**
 * What the templates of the report see.
 *
 * @param style the CSS, and {@code script} the JavaScript, that an HTML page inlines to work offline
 * @param margins the options of LaTeX's geometry package
 * @param font the main font under the Unicode engines; empty for their own
 */
public record ReportView(
        String title,
        List<Part> sections,
        List<Credit> sources,
        String style,
        String script,
        String margins,
        String font) {

    /** A section of the report. */
    public record Part(String id, String title, List<Item> exhibits, boolean hasWarnings, List<String> warnings) {}

    /**
     * A table or figure.
     *
     * @param name such as "Table 3"
     * @param path its file, without the extension
     * @param body its markup in the report's format
     * @param afterLongTable whether it is a figure that could otherwise float into a table of several pages
     */
    public record Item(String name, String anchor, String caption, String path, String body, boolean afterLongTable) {}

    /** A data source. */
    public record Credit(String id, String description, String sha256) {}

    /** A table or figure as an HTML page of its own. */
    public record Page(String title, String body, String style, String script) {}
}
