package dev.defacto.report.exhibit;

import java.util.List;

/** A table or a figure. */
public sealed interface Exhibit permits Table, Figure {
    /** What follows the analysis's ID in the file name; empty for its main table or figure. */
    String suffix();

    String caption();

    List<String> notes();

    /** The name of its files, and its key in a manuscript. */
    default String id(String analysis) {
        return suffix().isEmpty() ? analysis : analysis + "-" + suffix();
    }
}
