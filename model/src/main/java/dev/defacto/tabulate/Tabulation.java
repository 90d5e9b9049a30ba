package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.stats.ClusteredShare;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The numbers across countries. Those by group are under the group's {@linkplain Grouping#key key}, and under
 * {@code all} for every currency together. What the tabulated method does not give is empty.
 *
 * @param observations the months of all currencies, or for crises their years
 * @param currencies the number that were ever in each group
 * @param crises by the verdict of the year before, and under {@code all} whatever that was
 */
public record Tabulation(
        int observations,
        Map<String, Integer> currencies,
        SortedMap<Topic, Shares> topics,
        Map<String, Persistence> persistence,
        Map<String, Map<String, Frequency>> crises) {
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

    /** The means of a topic over all dates, by year and at each date. Regimes and anchors are dated by year, and the rest by month. */
    public record Shares(
            Map<String, Map<String, Double>> overall,
            Map<String, Map<Integer, Map<String, Double>>> years,
            Map<String, List<Point>> paths) {}

    /** The means over a group's currencies in the year or month that starts on a date. */
    public record Point(LocalDate start, int currencies, Map<String, Double> means) {}

    public Shares of(Topic topic) {
        return requireNonNull(topics.get(topic));
    }

    /** As {@code results.json} has them, with the persistence of all currencies at the top. */
    Map<String, Object> published() {
        Map<String, Object> numbers = new LinkedHashMap<>(Map.of("currencies", currencies));
        topics.forEach((topic, shares) -> {
            numbers.put(topic.overallKey, shares.overall());
            numbers.put(topic.yearlyKey, shares.years());
        });
        Persistence all = persistence.get(Grouping.ALL);
        if (all != null) {
            numbers.put("transitions", all.transitions());
            numbers.put("transitionShares", all.transitionShares());
            numbers.put("durations", all.durations());
        }
        if (persistence.size() > 1) {
            numbers.put("persistence", persistence);
        }
        if (!crises.isEmpty()) {
            numbers.put("crises", crises);
        }
        return numbers;
    }
}
