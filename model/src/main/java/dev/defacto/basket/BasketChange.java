package dev.defacto.basket;

import dev.defacto.stats.Estimate;
import dev.defacto.stats.PValue;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients after a break less those before it. A date that the data chose makes the change look larger than it
 * is, so there are p-values, here and in each estimate, only if the study gives the date.
 *
 * @param date the last of the earlier period
 * @param statistic of the Wald test that no coefficient changes; absent if both periods fit exactly and differ
 * @param df the coefficients that may change
 */
public record BasketChange(
        LocalDate date,
        @Nullable Double statistic,
        int df,
        @PValue @Nullable Double p,
        Map<String, Estimate> weights,
        Estimate constant,
        @Nullable Estimate flexibility,
        Map<String, Estimate> controls) {}
