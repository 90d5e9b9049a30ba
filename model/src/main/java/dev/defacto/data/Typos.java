package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/** The days on which a quote that a sample needs is a {@linkplain Spikes spike}. */
final class Typos {
    /** A slip in a currency that keeps close to one of these shows against it, whatever the study measures it in. */
    private static final List<String> WITNESSES = List.of("USD", "EUR", "DEM");
    /** Reserves do fall by a third in a defence and come back, but not by this factor. */
    private static final double LEAST_IN_A_STOCK = Math.log(2.5);

    /** A small spike that is no larger than the sample's ordinary moves changes no result, and stays. */
    private static final double HARMLESS_DEVIATIONS = 3;

    private static final double LARGEST_HARMLESS = 0.05;

    /** What was seen on each day. */
    private final NavigableMap<Integer, String> found = new TreeMap<>();

    /**
     * Looks at cross rates, in which a move of the source's base cancels.
     *
     * @param rates the currencies needed, per that base, with the home currency first
     */
    void findInRates(Map<String, Series> rates, Source source, Periods periods) {
        List<String> names = List.copyOf(rates.keySet());
        if (names.size() < 2) {
            return;
        }
        Series home = requireNonNull(rates.get(names.get(0)));
        // The quotes just outside the sample tell a typo on its first or last date.
        int[] days = Arrays.copyOfRange(
                home.days(),
                Math.max(0, home.floor(periods.first()) - Spikes.NEIGHBOURS),
                Math.min(home.size(), home.floor(periods.last()) + 1 + Spikes.NEIGHBOURS));
        Map<String, Series> near = new HashMap<>();
        rates.forEach((name, rate) -> near.put(name, Series.withoutGaps(days, rate.on(days))));
        BiFunction<String, Series, Series> cross =
                (name, per) -> requireNonNull(near.get(name)).combine(per, (a, b) -> a / b);
        // The other currencies are seen against the first of them too, since the home currency may be too wild to show
        // a slip.
        for (int one = 0; one < 2; one++) {
            for (String other : names.subList(one + 1, names.size())) {
                find(
                        new Quote(names.get(one), other).toString(),
                        cross.apply(names.get(one), requireNonNull(rates.get(other))),
                        (rate, spike) -> true);
            }
        }
        Series used = cross.apply(names.get(0), requireNonNull(rates.get(names.get(1))));
        for (String witness : WITNESSES) {
            if (!rates.containsKey(witness) && source.quotes(witness)) {
                find(
                        new Quote(names.get(0), witness).toString(),
                        cross.apply(names.get(0), source.checks().usable(witness)),
                        (rate, spike) -> isAlsoIn(used, rate.days(), spike));
            }
        }
    }

    /** The slip may be the witness's own, which does the sample no harm. */
    private static boolean isAlsoIn(Series used, int[] days, Spikes.Spike spike) {
        double height = Math.log(
                used.on(days[spike.from()]) / Math.sqrt(used.on(days[spike.from() - 1]) * used.on(days[spike.to()])));
        return height / spike.height() > 0.5;
    }

    /** Looks at reserves or money, where only a misplaced decimal mark or the like can be told from a true move. Returns the days found. */
    Set<Integer> findInStock(String name, Series stock) {
        return find(name, stock, (series, spike) -> Math.abs(spike.height()) > LEAST_IN_A_STOCK);
    }

    /** Notes the plain typos that count, and returns their days. */
    Set<Integer> find(String name, Series series, BiPredicate<Series, Spikes.Spike> counts) {
        Set<Integer> days = new HashSet<>();
        double[] values = series.values();
        double[] logs =
                series.map(value -> value > 0 ? Math.log(value) : Double.NaN).values();
        List<Spikes.Spike> spikes = Spikes.repair(series.days(), logs);
        double harmless = spikes.isEmpty()
                ? 0
                : Math.min(
                        LARGEST_HARMLESS, HARMLESS_DEVIATIONS * Math.sqrt(Vectors.variance(Vectors.differences(logs))));
        for (Spikes.Spike spike : spikes) {
            if (spike.isPlainTypo() && !(Math.abs(spike.height()) < harmless) && counts.test(series, spike)) {
                for (int t = spike.from(); t < spike.to(); t++) {
                    days.add(series.days()[t]);
                    found.putIfAbsent(
                            series.days()[t],
                            series.date(t) + " (" + Words.number(values[t]) + " " + name + ", after "
                                    + Words.number(values[spike.from() - 1]) + ")");
                }
            }
        }
        return days;
    }

    Set<Integer> days() {
        return found.keySet();
    }

    /** Names those of the typos that matter, if any do. */
    Optional<Warning> warning(IntPredicate matters, boolean leftOut) {
        List<String> seen = found.entrySet().stream()
                .filter(typo -> matters.test(typo.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (seen.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                leftOut
                        ? DataWarning.TYPO_LEFT_OUT.of(
                                "Left out a spike that reverses at once on " + Anomalies.listed(seen) + ".",
                                "If it is true, set 'outliers: keep' in 'sample'.")
                        : DataWarning.SPIKE.of(
                                "There is a spike that reverses at once on " + Anomalies.listed(seen) + ".",
                                "Check the source for a typo."));
    }
}
