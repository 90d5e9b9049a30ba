package dev.defacto.classify.rates;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyWarning;
import dev.defacto.spec.Warning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Bridges the weeks in which an anchor is not quoted. To drop them would cut the history of every other currency. The
 * anchor is taken to move in a straight line against another, so that the home currency's own moves are all kept.
 */
final class AnchorHoles {
    /** A shorter hole is a holiday, whose dates are dropped at little cost. */
    private static final int SHORTEST_DAYS = 15;

    private static final int LONGEST_DAYS = 93;

    private AnchorHoles() {}

    /** Takes the days between the quotes on its two sides. */
    static boolean isBridged(int length) {
        return length >= SHORTEST_DAYS && length <= LONGEST_DAYS;
    }

    /** Fills in the anchors' log rates, and warns of each one that had a hole. */
    static void bridge(int[] days, List<String> anchors, Map<String, double[]> rates, Set<Warning> warnings) {
        List<double[]> all = anchors.stream().map(rates::get).toList();
        for (String anchor : anchors) {
            double[] rate = requireNonNull(rates.get(anchor));
            List<String> bridged = new ArrayList<>();
            for (int before = -1, t = 0; t < days.length; t++) {
                if (!Double.isNaN(rate[t])) {
                    if (before >= 0 && t - before > 1 && bridge(days, rate, all, before, t)) {
                        bridged.add(LocalDate.ofEpochDay(days[before]) + " and " + LocalDate.ofEpochDay(days[t]));
                    }
                    before = t;
                }
            }
            if (!bridged.isEmpty()) {
                warnings.add(ClassifyWarning.BRIDGED_HOLE.of(
                        anchor + " has no rates between " + String.join(", or between ", bridged)
                                + ", and is taken to have moved steadily against another anchor there."));
            }
        }
    }

    private static boolean bridge(int[] days, double[] rate, List<double[]> anchors, int before, int after) {
        Optional<double[]> quoted = anchors.stream()
                .filter(other -> Arrays.stream(other, before, after + 1).allMatch(Double::isFinite))
                .findFirst();
        if (quoted.isEmpty()) {
            return false;
        }
        double[] other = quoted.get();
        double first = rate[before] - other[before];
        double slope = (rate[after] - other[after] - first) / (days[after] - days[before]);
        for (int t = before + 1; t < after; t++) {
            rate[t] = other[t] + first + slope * (days[t] - days[before]);
        }
        return true;
    }
}
