package dev.defacto.tabulate;

import dev.defacto.countries.Grouping;
import dev.defacto.stats.ClusteredShare;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers across countries. Those by group are under the group's {@linkplain Grouping#key key}, and under {@code all}
 * for every currency together. Which are present depends on the method that is tabulated.
 *
 * @param currencies the number that were ever in each group
 * @param groups the share of months in each regime
 * @param years the share of currencies with each yearly verdict
 * @param anchors the share of months with each anchor, or with {@code none}
 * @param anchorYears the share of currencies with each yearly anchor
 * @param transitions with its shares and the durations, the {@link Persistence} of all currencies
 * @param persistence the same by group, if there are groups
 * @param blocs each anchor's mean weight in the baskets
 * @param pressure the mean index and its parts, in percent a month
 * @param crises by the verdict of the year before, and under {@code all} whatever that was
 */
public record Tabulation(
        Map<String, Integer> currencies,
        @Nullable Map<String, Map<String, Double>> groups,
        @Nullable Map<String, Map<Integer, Map<String, Double>>> years,
        @Nullable Map<String, Map<String, Double>> anchors,
        @Nullable Map<String, Map<Integer, Map<String, Double>>> anchorYears,
        @Nullable Map<String, Map<String, Integer>> transitions,
        @Nullable Map<String, Map<String, Double>> transitionShares,
        @Nullable Map<String, KaplanMeier> durations,
        @Nullable Map<String, Persistence> persistence,
        @Nullable Map<String, Map<String, Double>> blocs,
        @Nullable Map<String, Map<Integer, Map<String, Double>>> blocYears,
        @Nullable Map<String, Map<String, Double>> pressure,
        @Nullable Map<String, Map<Integer, Map<String, Double>>> pressureYears,
        @Nullable Map<String, Map<String, Frequency>> crises) {
    /** The anchor of a rate that is not held. */
    public static final String NO_ANCHOR = "none";

    /**
     * How often a crisis began.
     *
     * @param crises less the imported ones
     * @param imported those that a peg only shared with its anchor
     * @param atRisk the years that do not follow an earlier crisis too closely to have one counted
     * @param frequencyAtRisk absent if there are none
     * @param interval of that frequency, clustered by currency; absent if one currency has all the years at risk
     */
    public record Frequency(
            int years,
            int crises,
            int imported,
            double frequency,
            int atRisk,
            @Nullable Double frequencyAtRisk,
            @Nullable ClusteredShare interval) {}

    static Tabulation ofBlocs(Means months) {
        return new Tabulation(
                months.currencies(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                months.overall(),
                months.byYear(),
                null,
                null,
                null);
    }

    static Tabulation ofPressure(Means months) {
        return new Tabulation(
                months.currencies(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                months.overall(),
                months.byYear(),
                null);
    }

    static Tabulation ofCrises(Map<String, Integer> currencies, Map<String, Map<String, Frequency>> crises) {
        return new Tabulation(
                currencies, null, null, null, null, null, null, null, null, null, null, null, null, crises);
    }
}
