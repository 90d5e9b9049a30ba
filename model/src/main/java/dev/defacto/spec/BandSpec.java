package dev.defacto.spec;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An announced band, listed in the study or read from series. Rates are home currency per one {@code against}. */
public record BandSpec(
        @Key(
                "The currency or basket that the band is set against. Parities and limits are home currency per one unit of it.")
        String against,

        @Key(value = "The distance from parity to each limit.", fraction = true) @Nullable
        Double halfWidth,

        @Key(value = "level puts the limits at parity*(1±h), log at parity*exp(±h).", orElse = "level")
        Symmetry symmetric,

        @Key(value = "The band's history, oldest first. What an entry leaves out carries on.", orElse = "[]")
        List<Parity> parities,

        @Key("The parity as a series, in place of a list.") @Nullable
        SeriesSpec parity,

        @Key("The lower limit as a series.") @Nullable SeriesSpec lower,
        @Key("The upper limit as a series.") @Nullable SeriesSpec upper,

        @Key("For a band read from series, the dates of its realignments. Default: where the parity jumps.") @Nullable
        List<LocalDate> realignments,

        Origin origin)
        implements Checked {

    /** The scale on which the limits are equally far from parity. */
    public enum Symmetry implements Keyword {
        LEVEL,
        LOG
    }

    /** A change to the band. */
    public record Parity(
            @Key("The first date on which the entry holds.") LocalDate from,

            @Key(value = "The new parity.", min = 0, strict = true) @Nullable
            Double rate,

            @Key(value = "A realignment of the parity by this share.", share = true, min = -1, strict = true) @Nullable
            Double shift,

            @Key(value = "The growth of the parity in a year.", share = true, min = -1, strict = true) @Nullable
            Double crawl,

            @Key(value = "A new half-width.", fraction = true) @Nullable
            Double halfWidth,

            @Key(value = "A new lower limit.", min = 0, strict = true) @Nullable
            Double lower,

            @Key(value = "A new upper limit.", min = 0, strict = true) @Nullable
            Double upper,

            Origin origin)
            implements Checked {

        @Override
        public void check(Problems problems) {
            if (shift != null && (rate != null || lower != null)) {
                problems.add(
                        origin.at("shift"),
                        "'shift' moves the previous parity, so it cannot go with 'rate' or with limits. Keep one.");
            }
            if (origin.states("lower") != origin.states("upper")) {
                problems.add(origin.at(), "give both 'lower' and 'upper', or neither.");
            }
            if (lower == null || upper == null) {
                return;
            }
            if (lower >= upper) {
                problems.add(
                        origin.at("lower"),
                        "the limits are in the wrong order: 'lower' (" + Words.number(lower)
                                + ") must be below 'upper' (" + Words.number(upper) + ").");
            } else if (rate != null && (rate < lower || rate > upper)) {
                problems.add(
                        origin.at("rate"),
                        "the parity " + Words.number(rate) + " must lie between 'lower' and 'upper'.");
            }
            if (halfWidth != null) {
                problems.add(origin.at("halfWidth"), "give either 'halfWidth' or 'lower' and 'upper'.");
            }
        }
    }

    @Override
    public void check(Problems problems) {
        boolean fromSeries = parity != null || lower != null || upper != null;
        if (fromSeries == origin.states("parities")) {
            problems.add(
                    origin.at(),
                    "a band needs either a list of 'parities' or series ('parity', 'lower', 'upper'), and not both.");
        }
        if (realignments != null && !fromSeries) {
            problems.add(
                    origin.at("realignments"),
                    "'realignments' is for a band read from series. In 'parities', a new 'rate' or a 'shift' marks one.");
        }
        for (int i = 1; i < parities.size(); i++) {
            if (!parities.get(i).from().isAfter(parities.get(i - 1).from())) {
                problems.add(
                        parities.get(i).origin().at("from"),
                        "list the parities oldest first: " + parities.get(i).from() + " is not after "
                                + parities.get(i - 1).from() + ".");
            }
        }
    }
}
