package dev.defacto.crawlingband;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code crawling-band}. */
public record CrawlingBandOptions(
        @Key(
                value = "exact carries the whole distribution forward; simulate is the paper's Euler scheme.",
                orElse = "exact")
        Solver solver,

        @Key(value = "Paths of the simulate solver.", orElse = "3000", min = 10, max = 1_000_000)
        int paths,

        @Key(
                value =
                        "The bounds of the drift a year. Default: the parity's growth, plus and minus the band's width.",
                orElse = "{}")
        Bounds drift,

        @Key(value = "The bounds of the reversion a step. Default: 0 to 1.", orElse = "{}")
        Bounds reversion,

        @Key(value = "The largest gap allowed between a zone's fitted and observed share.", fraction = true) @Nullable
        Double tolerance,

        @Key(
                value = "full, or a nested case: no-reversion, or one-volatility, which has no reversion either.",
                orElse = "full")
        Model model,

        Origin origin)
        implements Checked {

    /** A way to find the zone shares that parameters imply. */
    public enum Solver implements Keyword {
        EXACT,
        SIMULATE
    }

    /** The paper's diffusion, or one nested in it. */
    public enum Model implements Keyword {
        FULL,
        NO_REVERSION,
        ONE_VOLATILITY
    }

    /** Where a parameter is searched for. Equal bounds fix it. */
    public record Bounds(
            @Key(value = "The least value.", share = true) @Nullable
            Double min,

            @Key(value = "The greatest value.", share = true) @Nullable
            Double max) {}

    @Override
    public void check(Problems problems) {
        if (Stream.of(reversion.min(), reversion.max()).anyMatch(bound -> bound != null && (bound < 0 || bound > 1))) {
            problems.add(
                    origin.at("reversion"),
                    "the reversion is the share of the distance to parity closed in a step, so its bounds lie from 0 to 1.");
        }
        if (Stream.of(drift.min(), drift.max()).anyMatch(bound -> bound != null && Math.abs(bound) >= 5)) {
            problems.add(
                    origin.at("drift"),
                    "a drift of 500% a year or more is not plausible. Write a bound as 10% or 0.1.");
        }
        if (model != Model.FULL && origin.states("reversion") && requireNonNullElse(reversion.min(), 0.0) > 0) {
            problems.add(
                    origin.at("reversion"), "the model " + model.word() + " has no reversion. Remove 'reversion'.");
        }
    }
}
