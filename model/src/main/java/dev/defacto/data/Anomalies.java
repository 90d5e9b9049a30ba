package dev.defacto.data;

import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Finds what looks wrong in a series without being impossible. Nothing is ever corrected. */
public final class Anomalies {

    private static final int SHORTEST_GAP_DAYS = 15;
    private static final int MOST_LISTED = 8;

    private Anomalies() {}

    /** The spikes of a positive series, and its jumps by a power of ten. */
    public static List<Warning> ofLevels(String name, Series series) {
        Typos typos = new Typos();
        typos.find(name, series, (values, spike) -> true);
        return Stream.of(typos.warning(day -> true, false), powersOfTen(name, series, day -> true))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The jumps by a power of ten, on the days that {@code matters} accepts. */
    static Optional<Warning> powersOfTen(String name, Series series, IntPredicate matters) {
        double[] values = series.values();
        List<String> jumps = Arrays.stream(
                        Vectors.where(1, values.length, i -> isPowerOfTen(values[i] / values[i - 1])))
                .filter(i -> matters.test(series.days()[i]))
                .mapToObj(i -> move(series, i))
                .toList();
        return jumps.isEmpty()
                ? Optional.empty()
                : Optional.of(DataWarning.POWER_OF_TEN.of(
                        name + " jumps by a power of ten on " + listed(jumps) + ".",
                        "Check for a redenomination or a misplaced decimal mark."));
    }

    private static boolean isPowerOfTen(double ratio) {
        return (ratio > 3 || ratio < 1.0 / 3) && Math.abs(Math.log10(ratio) - Math.rint(Math.log10(ratio))) < 0.1;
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

    /** A list that is cut short after a few. */
    public static String listed(List<String> items) {
        return Words.list(items, MOST_LISTED);
    }
}
