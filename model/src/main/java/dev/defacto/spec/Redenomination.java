package dev.defacto.spec;

import java.time.LocalDate;

/** A change of unit within a source's series. The values before it are converted to the new unit. */
public record Redenomination(
        @Key("The currency's code, or the name of a plain series.")
        String series,

        @Key("The first date in the new unit.") LocalDate date,

        @Key(
                value = "The old units that make one new; 1 says that a leap on that date is a true move.",
                min = 0,
                strict = true)
        double factor,

        Origin origin) {}
