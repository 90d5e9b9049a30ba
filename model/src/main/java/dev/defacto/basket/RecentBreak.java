package dev.defacto.basket;

import dev.defacto.stats.PValue;
import java.time.LocalDate;

/**
 * The test for a break too near the end of the sample for the trimming.
 *
 * @param after the number of breaks that the search had found
 * @param date the best last date of the earlier period
 * @param statistic the largest classical F over the dates tried
 * @param p from a wild bootstrap
 *
 */
public record RecentBreak(
        int after, LocalDate date, double statistic, @PValue double p) {}
