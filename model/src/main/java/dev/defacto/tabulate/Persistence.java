package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How long the regimes of a group last.
 *
 * @param transitions the number of years with one verdict that were followed by a year with another, or the same
 * @param transitionShares the same, as shares of each row
 */
public record Persistence(
        Map<String, Map<String, Integer>> transitions,
        Map<String, Map<String, Double>> transitionShares,
        Map<String, KaplanMeier> durations) {

    /** Collects a group's pairs of years and its spells. */
    static final class Counter {
        private final Map<String, Map<String, Integer>> transitions = new LinkedHashMap<>();
        private final Map<String, List<KaplanMeier.Run>> runs = new HashMap<>();

        Counter(List<String> regimes) {
            regimes.forEach(from -> regimes.forEach(to -> transitions
                    .computeIfAbsent(from, none -> new LinkedHashMap<>())
                    .put(to, 0)));
        }

        void addTransition(String from, String to) {
            requireNonNull(transitions.get(from)).merge(to, 1, Integer::sum);
        }

        void addSpell(String regime, KaplanMeier.Run run) {
            runs.computeIfAbsent(regime, none -> new ArrayList<>()).add(run);
        }

        Persistence result() {
            Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
            Map<String, KaplanMeier> durations = new LinkedHashMap<>();
            transitions.forEach((from, row) -> {
                int total = row.values().stream().mapToInt(Integer::intValue).sum();
                if (total > 0) {
                    row.forEach((to, count) -> shares.computeIfAbsent(from, none -> new LinkedHashMap<>())
                            .put(to, (double) count / total));
                }
                if (runs.containsKey(from)) {
                    durations.put(from, KaplanMeier.of(runs.get(from)));
                }
            });
            return new Persistence(transitions, shares, durations);
        }
    }
}
