package dev.defacto.basket;

import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;

/** A further regressor of a basket, which stands outside the constraint on the weights. */
public record ControlSpec(
        @Key("The series, as SOURCE.COLUMN.") String series,

        @Key("How it enters: level, diff (its change between the sample's dates) or dlog (that of its log).")
        Transform transform,

        @Key(value = "A factor applied to every value.", orElse = "1", min = 0, strict = true)
        double scale,

        @Key(value = "Whether to read the series off a straight line between its dates.", orElse = "false")
        boolean interpolate,

        Origin origin) {
    /** How a series becomes a regressor. */
    public enum Transform implements Keyword {
        LEVEL,
        DIFF,
        DLOG
    }

    SeriesSpec asSeries() {
        return new SeriesSpec(series, null, scale, interpolate, origin);
    }

    /** The regressor for each return, from the series' values on the dates between which the returns lie. */
    double[] column(double[] values, int[] days) {
        return switch (transform) {
            case LEVEL -> Arrays.copyOfRange(values, 1, values.length);
            case DIFF -> Vectors.differences(values);
            case DLOG -> Vectors.differences(Vectors.of(values.length, t -> log(values[t], days[t])));
        };
    }

    private double log(double value, int day) {
        if (value <= 0) {
            throw new Refusal(
                    origin.at("transform"),
                    series + " is " + Words.number(value) + " on " + LocalDate.ofEpochDay(day)
                            + ", which has no logarithm. Use 'transform: diff', or a 'sample' without that date.");
        }
        return Math.log(value);
    }
}
