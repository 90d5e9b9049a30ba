package dev.defacto.basket;

import dev.defacto.stats.PValue;
import org.jspecify.annotations.Nullable;

/**
 * A Wald test of linear restrictions in one period.
 *
 * @param hypothesis as the study writes it
 * @param statistic absent if an exact fit contradicts the hypothesis, which makes it infinite
 * @param df the restrictions, less any that the others or the constraint on the weights imply
 * @param p corrected for a short period, unless the study asks for the χ² limit
 */
public record RestrictionTest(
        String hypothesis,
        @Nullable Double statistic,
        int df,
        @PValue double p) {}
