package dev.defacto.data;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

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
        BiConsumer<String, Map<String, Double>> from =
                (date, amounts) -> revisions.put((int) LocalDate.parse(date).toEpochDay(), new TreeMap<>(amounts));
        from.accept("1981-01-01", Map.of("USD", 0.54, "DEM", 0.46, "JPY", 34.0, "FRF", 0.74, "GBP", 0.071));
        from.accept("1986-01-01", Map.of("USD", 0.452, "DEM", 0.527, "JPY", 33.4, "FRF", 1.02, "GBP", 0.0893));
        from.accept("1991-01-01", Map.of("USD", 0.572, "DEM", 0.453, "JPY", 31.8, "FRF", 0.8, "GBP", 0.0812));
        from.accept("1996-01-01", Map.of("USD", 0.582, "DEM", 0.446, "JPY", 27.2, "FRF", 0.813, "GBP", 0.105));
        from.accept("1999-01-01", Map.of("USD", 0.5821, "EUR", 0.3519, "JPY", 27.2, "GBP", 0.105));
        from.accept("2001-01-01", Map.of("USD", 0.577, "EUR", 0.426, "JPY", 21.0, "GBP", 0.0984));
        from.accept("2006-01-01", Map.of("USD", 0.632, "EUR", 0.41, "JPY", 18.4, "GBP", 0.0903));
        from.accept("2011-01-01", Map.of("USD", 0.66, "EUR", 0.423, "JPY", 12.1, "GBP", 0.111));
        from.accept("2016-10-01", Map.of("USD", 0.58252, "EUR", 0.38671, "CNY", 1.0174, "JPY", 11.9, "GBP", 0.085946));
        from.accept("2022-08-01", Map.of("USD", 0.57813, "EUR", 0.37379, "CNY", 1.0993, "JPY", 13.452, "GBP", 0.08087));
        return new Unit(Currencies.SDR, Collections.unmodifiableNavigableMap(revisions));
    }
}
