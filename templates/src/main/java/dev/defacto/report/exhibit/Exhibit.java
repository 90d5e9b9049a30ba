package dev.defacto.report.exhibit;

import java.util.List;

/** A table or a figure. */
public sealed interface Exhibit permits Table, Figure {
    /** Where in the report it stands. */
    enum Place {
        /** Among those that open the report. */
        SUMMARY,
        BODY,
        /** It only supports the findings. */
        APPENDIX,
        /** It says nothing of these results. A manuscript may place it, but the reports do not. */
        UNPRINTED
    }

    /** What follows the analysis's ID in the file name; empty for its main table or figure. */
    String suffix();

    String caption();

    Notes remarks();

    Place place();

    Exhibit at(Place other);

    default Exhibit inSummary() {
        return at(Place.SUMMARY);
    }

    default Exhibit inAppendix() {
        return at(Place.APPENDIX);
    }

    /** Its remarks as they are printed. */
    default List<String> notes() {
        return remarks().texts();
    }
}
