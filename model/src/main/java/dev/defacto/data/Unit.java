package dev.defacto.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A unit of account: one currency, or fixed amounts of several that may be revised.
 *
 * @param revisions the amounts in force from each epoch day
 */
public record Unit(String name, NavigableMap<Integer, Map<String, Double>> revisions) {
    /** The IMF's SDR, with the amounts of each valuation review since 1981. */
    public static final Unit SDR = sdr();

    public static Unit currency(String code) {
        return basket(code, Map.of(code, 1.0));
    }

    public static Unit basket(String name, Map<String, Double> amounts) {
        return new Unit(name, new TreeMap<>(Map.of(Integer.MIN_VALUE, new TreeMap<>(amounts))));
    }

    /** The amounts in force on a day; none before the unit existed. */
    Map<String, Double> amountsOn(int day) {
        Map.Entry<Integer, Map<String, Double>> revision = revisions.floorEntry(day);
        return revision == null ? Map.of() : revision.getValue();
    }

    /** Every currency that the unit holds at some time between two days. */
    public Set<String> componentsBetween(int first, int last) {
        Set<String> components = new TreeSet<>(amountsOn(first).keySet());
        revisions.subMap(first, false, last, true).values().forEach(amounts -> components.addAll(amounts.keySet()));
        return components;
    }

    private static Unit sdr() {
        NavigableMap<Integer, Map<String, Double>> revisions = new TreeMap<>();
        for (String[] row : Lists.rows("sdr.txt")) {
            Map<String, Double> amounts = new TreeMap<>();
            Arrays.stream(row)
                    .skip(1)
                    .forEach(part -> amounts.put(part.substring(0, 3), Double.valueOf(part.substring(4))));
            revisions.put((int) LocalDate.parse(row[0]).toEpochDay(), amounts);
        }
        return new Unit(Currencies.SDR, Collections.unmodifiableNavigableMap(revisions));
    }
}
