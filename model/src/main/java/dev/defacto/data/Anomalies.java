package dev.defacto.data;

import dev.defacto.data.internal.DataWarning;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds what looks wrong in a series without being impossible. Nothing is ever corrected. */
public final class Anomalies {
    private static final double SMALLEST_SPIKE = 0.02;

    /** Over a month, true moves of a few percent are often undone. */
    private static final double SMALLEST_MONTHLY_SPIKE = 0.1;

    private static final double SPIKE_IN_TYPICAL_MOVES = 12;
    private static final double LEAST_REVERSAL = 0.75;
    private static final int NEIGHBOURS = 50;
    private static final int SHORTEST_GAP_DAYS = 15;
    private static final int MOST_LISTED = 8;

    private Anomalies() {}

    /** Spikes and jumps by a power of ten, on the days that {@code matters} accepts. The series must be positive. */
    public static List<String> ofLevels(String name, Series series, IntPredicate matters) {
        return ofLevels(name, series, matters, matters);
    }

    static List<String> ofLevels(String name, Series series, IntPredicate spikeMatters, IntPredicate jumpMatters) {
        double[] values = series.values();
        List<String> spikes = new ArrayList<>();
        List<String> jumps = new ArrayList<>();
        for (int i = 1; i < values.length; i++) {
            double ratio = values[i] / values[i - 1];
            if (Math.abs(ratio - 1) < SMALLEST_SPIKE) {
                continue;
            }

            double decades = Math.abs(Math.log10(ratio));
            if (decades > 0.5 && Math.abs(decades - Math.rint(decades)) < 0.1 && jumpMatters.test(series.days()[i])) {
                jumps.add(move(series, i));
            }
            boolean monthly = series.days()[i] - series.days()[i - 1] > SHORTEST_GAP_DAYS;
            if ((!monthly || Math.abs(ratio - 1) >= SMALLEST_MONTHLY_SPIKE)
                    && isSpike(values, i)
                    && spikeMatters.test(series.days()[i])) {
                spikes.add(move(series, i));
            }
        }
        Warnings found = new Warnings();
        if (!spikes.isEmpty()) {
            found.warn(DataWarning.SPIKE.of(
                    name + " has a spike that reverses at once on " + listed(spikes) + ".",
                    "Check the source for a typo."));
        }
        if (!jumps.isEmpty()) {
            found.warn(DataWarning.POWER_OF_TEN.of(
                    name + " jumps by a power of ten on " + listed(jumps) + ".",
                    "Check for a redenomination or a misplaced decimal mark."));
        }
        return found;
    }

    /** The first index from this one that follows a step of more than so many days, or else the length. */
    public static int nextGap(int[] days, int from, int longest) {
        int i = from;
        while (i < days.length && days[i] - days[i - 1] <= longest) {
            i++;
        }
        return i;
    }

    private static String move(Series series, int i) {
        return series.date(i) + " (" + Words.number(series.values()[i]) + " after "
                + Words.number(series.values()[i - 1]) + ")";
    }

    private static boolean isSpike(double[] values, int i) {
        if (i + 1 == values.length) {
            return false;
        }
        double out = Math.log(values[i] / values[i - 1]);
        double back = -Math.log(values[i + 1] / values[i]) / out;
        if (back < LEAST_REVERSAL || back > 1 / LEAST_REVERSAL) {
            return false;
        }
        // It dwarfs the median of its neighbours if it dwarfs more than half of them.
        int neighbours = 0;
        int dwarfed = 0;
        for (int j = Math.max(1, i - NEIGHBOURS); j < Math.min(values.length, i + NEIGHBOURS); j++) {
            if (j != i && j != i + 1) {
                neighbours++;
                dwarfed +=
                        Math.abs(out) > SPIKE_IN_TYPICAL_MOVES * Math.abs(Math.log(values[j] / values[j - 1])) ? 1 : 0;
            }
        }
        return dwarfed > neighbours / 2;
    }

    /** Stretches without a date that are far longer than the usual spacing, as "FROM to TO". */
    public static List<String> gaps(int[] days) {
        int longest = longestUsualStep(days);
        List<String> gaps = new ArrayList<>();
        for (int i = nextGap(days, 1, longest); i < days.length; i = nextGap(days, i + 1, longest)) {
            gaps.add(LocalDate.ofEpochDay(days[i - 1]) + " to " + LocalDate.ofEpochDay(days[i]));
        }
        return gaps;
    }

    /** The most days between two dates that holidays can explain. */
    public static int longestUsualStep(int[] days) {
        return Math.max(SHORTEST_GAP_DAYS, 3 * spacing(days) + 4);
    }

    /** The median number of days between dates. */
    public static int spacing(int[] days) {
        if (days.length < 2) {
            return 1;
        }
        int[] steps = new int[days.length - 1];
        Arrays.setAll(steps, i -> days[i + 1] - days[i]);
        Arrays.sort(steps);
        return steps[(steps.length - 1) / 2];
    }

    public static String listed(List<String> items) {
        return items.size() <= MOST_LISTED
                ? Words.list(items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }
}
