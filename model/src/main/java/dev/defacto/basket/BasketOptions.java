package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Words;
import dev.defacto.stats.StandardErrors;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code basket}. */
public record BasketOptions(
        @Key(value = "Whether the weights must add up to one.", orElse = "true")
        boolean sumToOne,

        @Key(
                value = "Whether to add exchange market pressure, whose coefficient measures flexibility.",
                orElse = "false")
        boolean flexibility,

        @Key(
                value =
                        "The standard errors, also used by the tests for breaks. Default: hc1, or newey-west for averaged rates.")
        @Nullable
        Errors errors,

        @Key(value = "Lags of Newey-West errors. Default: floor(4 (T/100)^(2/9)).", min = 0, max = 1000) @Nullable
        Integer lags,

        @Key(value = "How breaks are found.", orElse = "{}") BreakOptions breaks,

        @Key(
                value =
                        "Adds the anchors' returns from this many dates before and after; a weight is then the sum of its coefficients. Default: auto, where quotes are late.",
                auto = true,
                min = 0,
                max = 10)
        @Nullable
        Integer leadsAndLags,

        @Key("Adds the weights over a moving window.") @Nullable
        RollingOptions rolling,

        @Key("Fits the basket before a date, and watches the later returns for a change.") @Nullable
        MonitorOptions monitor,

        @Key(value = "Further regressors by name, outside the constraint on the weights.", orElse = "{}")
        Map<String, ControlSpec> controls,

        @Key("An anchor that follows the others, such as CNY. Only its own movements then count towards its weight.")
        @Nullable
        TwoStepOptions orthogonalize,

        @Key(
                value =
                        "Linear restrictions to test in each period, such as 'USD = 1'. A comma joins several into one test.",
                orElse = "[]")
        List<String> tests,

        @Key(
                value =
                        "Whether the p-values of tests and changes allow for short periods. false takes them from the χ² limit.",
                orElse = "true")
        boolean smallSample,

        Origin origin)
        implements Checked {

    /** A kind of standard error. */
    public enum Errors implements Keyword {
        CLASSICAL,
        HC0,
        HC1,
        NEWEY_WEST
    }

    /** Changes of averages are autocorrelated even in a random walk, so for them the default must allow for it. */
    Errors errorsFor(BasketData data) {
        return requireNonNullElse(errors, data.averaged() ? Errors.NEWEY_WEST : Errors.HC1);
    }

    /** Whether the weights depend on how far the anchors move against the numeraire. */
    boolean weighsInNumeraire() {
        return !sumToOne || (orthogonalize != null && orthogonalize.rule() == TwoStepOptions.Rule.KAWAI_PONTINES);
    }

    /** The leads and lags that the study asks for, before any that late quotes call for. */
    int statedLeadsAndLags() {
        return requireNonNullElse(leadsAndLags, 0);
    }

    /** The errors for so many of the data's returns. */
    StandardErrors standardErrors(BasketData data, int observations) {
        return switch (errorsFor(data)) {
            case CLASSICAL -> StandardErrors.CLASSICAL;
            case HC0 -> StandardErrors.HC0;
            case HC1 -> StandardErrors.HC1;
            case NEWEY_WEST ->
                StandardErrors.neweyWest(lags != null ? lags : (int) (4 * Math.pow(observations / 100.0, 2.0 / 9)));
        };
    }

    @Override
    public void check(Problems problems) {
        // Whether the default errors take lags depends on the data.
        if (errors != null) {
            checkLagsHaveEffect(errors, problems);
        }
        for (String name : controls.keySet()) {
            if (!name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
                problems.add(
                        origin.at("controls", name),
                        Words.quote(name)
                                + " cannot name a control, since 'tests' and manuscripts refer to it. Use letters, digits, '-' and '_', starting with a letter.");
            }
        }
    }

    void checkLagsHaveEffect(Errors used, Problems problems) {
        if (lags != null && used != Errors.NEWEY_WEST) {
            problems.add(
                    origin.at("lags"),
                    "'lags' has no effect on " + used.word() + " errors. Add 'errors: newey-west', or remove it.");
        }
    }
}
