package dev.defacto.spec;

import org.jspecify.annotations.Nullable;

/** A plain series of a source, and how to bring it to the sample's dates and units. */
public record SeriesSpec(
        @Key(value = "The series, as SOURCE.COLUMN.", shorthand = true)
        String series,

        @Key("The currency of the amounts. Default: the country's own, or for intervention that of its reserves.")
        @Nullable
        String in,

        @Key(value = "A factor applied to every value.", orElse = "1", min = 0, strict = true)
        double scale,

        @Key(value = "Whether to read the series off a straight line between its dates.", orElse = "false")
        boolean interpolate,

        Origin origin) {

    public static SeriesSpec named(String series, Origin origin) {
        return new SeriesSpec(series, null, 1, false, origin);
    }
}
