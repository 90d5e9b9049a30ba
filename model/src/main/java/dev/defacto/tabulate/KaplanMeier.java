package dev.defacto.tabulate;

import dev.defacto.data.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How long the spells of one regime last, by Kaplan and Meier's estimate.
 *
 * @param startUnseen the spells that were under way when the data began. The estimate leaves them out, as their age is unknown
 * @param complete the spells whose start and end were both seen
 * @param medianMonths the least length that no more than half outlast; absent if more than half outlast every complete spell
 * @param survival the estimate after each length at which it falls, and at the longest spell whose start was seen
 */
public record KaplanMeier(
        int spells,
        int startUnseen,
        int complete,
        @Nullable Integer medianMonths,
        @Nullable Double medianYears,
        int longestMonths,
        @Detail List<Survivors> survival) {
    private static final double HALF = 0.5 + 1e-12;

    /** A run of months in one regime. */
    record Run(int months, boolean startSeen, boolean endSeen) {}

    /** The share of spells that last longer than some months. */
    public record Survivors(int months, double share) {}

    /** {@code S(m) = product over lengths k <= m of (1 - ended(k) / lasting at least k)}. */
    static KaplanMeier of(List<Run> all) {
        List<Run> runs = all.stream().filter(Run::startSeen).toList();
        List<Survivors> survival = new ArrayList<>();
        double share = 1;
        int lasting = runs.size();
        for (Map.Entry<Integer, List<Run>> length : runs.stream()
                .collect(Collectors.groupingBy(Run::months, TreeMap::new, Collectors.toList()))
                .entrySet()) {
            long ended = length.getValue().stream().filter(Run::endSeen).count();
            share *= 1 - (double) ended / lasting;
            lasting -= length.getValue().size();
            if (ended > 0 || lasting == 0) {
                survival.add(new Survivors(length.getKey(), share));
            }
        }
        Optional<Integer> median = survival.stream()
                .filter(step -> step.share() <= HALF)
                .map(Survivors::months)
                .findFirst();
        return new KaplanMeier(
                all.size(),
                all.size() - runs.size(),
                (int) runs.stream().filter(Run::endSeen).count(),
                median.orElse(null),
                median.map(months -> months / 12.0).orElse(null),
                all.stream().mapToInt(Run::months).max().orElseThrow(),
                survival);
    }
}
