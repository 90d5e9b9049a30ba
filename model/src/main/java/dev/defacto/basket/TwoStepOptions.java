package dev.defacto.basket;

import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;

/** The keys of {@code orthogonalize}. */
public record TwoStepOptions(
        @Key(value = "The anchor that follows the others, such as CNY.", shorthand = true)
        String anchor,

        @Key(
                value = "Which two steps: those that need no numeraire, or the published ones, with their placebo.",
                orElse = "residual")
        Rule rule) {
    /** A way to take the two steps. */
    public enum Rule implements Keyword {
        RESIDUAL,
        KAWAI_PONTINES
    }
}
