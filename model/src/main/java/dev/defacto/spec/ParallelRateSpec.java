package dev.defacto.spec;

/** The rate on a parallel, or black, market. */
public record ParallelRateSpec(
        @Key(value = "The series, as SOURCE.COLUMN, in home currency for one unit of 'per'.", shorthand = true)
        String series,

        @Key(value = "The currency that it prices.", orElse = "USD")
        String per,

        @Key(value = "A factor applied to every value.", orElse = "1", min = 0, strict = true)
        double scale,

        Origin origin) {
    public SeriesSpec asSeries() {
        return new SeriesSpec(series, null, scale, false, origin);
    }
}
