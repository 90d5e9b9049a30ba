package dev.defacto.basket;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.stats.StandardErrors;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code basket}. */
public record BasketOptions(
        @Key(value = "Whether the weights must add up to one.", orElse = "true")
        boolean sumToOne,

        @Key(
                value = "Whether to add exchange market pressure, whose coefficient measures flexibility.",
                orElse = "false")
        boolean flexibility,

        @Key(value = "The standard errors, also used by the sequential test.", orElse = "hc1")
        Errors errors,

        @Key(value = "Lags of Newey-West errors. Default: floor(4 (T/100)^(2/9)).", min = 0, max = 1000) @Nullable
        Integer lags,

        @Key(value = "How breaks are found.", orElse = "{}") BreakOptions breaks,
        Origin origin)
        implements Checked {

    /** A kind of standard error. */
    public enum Errors implements Keyword {
        CLASSICAL,
        HC0,
        HC1,
        NEWEY_WEST
    }

    StandardErrors standardErrors(int observations) {
        return switch (errors) {
            case CLASSICAL -> StandardErrors.CLASSICAL;
            case HC0 -> StandardErrors.HC0;
            case HC1 -> StandardErrors.HC1;
            case NEWEY_WEST ->
                StandardErrors.neweyWest(lags != null ? lags : (int) (4 * Math.pow(observations / 100.0, 2.0 / 9)));
        };
    }

    @Override
    public void check(Problems problems) {
        if (lags != null && errors != Errors.NEWEY_WEST) {
            problems.add(
                    origin.at("lags"),
                    "'lags' has no effect on " + errors.word() + " errors. Add 'errors: newey-west', or remove it.");
        }
    }
}
