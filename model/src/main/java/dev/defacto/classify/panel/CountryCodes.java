package dev.defacto.classify.panel;

import dev.defacto.countries.CountryKeys;
import dev.defacto.countries.CountryTable;
import dev.defacto.countries.CountryYear;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A published classification by country, with its codes as the file writes them.
 *
 * @param codes by {@link CountryKeys}, year and month. It is empty where the file has two at once
 */
public record CountryCodes(Map<String, Map<Integer, SortedMap<Integer, String>>> codes) {
    static CountryCodes of(List<CountryTable.Entry> entries, Catalogue catalogue) {
        CountryKeys keys = new CountryKeys(
                entries.stream().flatMap(entry -> entry.names().stream()).toList(), catalogue);
        Map<String, Map<Integer, SortedMap<Integer, String>>> codes = new TreeMap<>();
        for (CountryTable.Entry entry : entries) {
            // A row that names both a country and its currency is the country's.
            entry.names().stream()
                    .flatMap(name -> keys.of(name).stream())
                    .min(Comparator.comparing(Currencies::isCode))
                    .ifPresent(key -> entry.months().stream()
                            .forEach(month -> codes.computeIfAbsent(key, none -> new TreeMap<>())
                                    .computeIfAbsent(month.getYear(), none -> new TreeMap<>())
                                    .merge(
                                            month.getMonthValue(),
                                            entry.text(),
                                            (one, other) -> one.equalsIgnoreCase(other) ? one : "")));
        }
        return new CountryCodes(codes);
    }

    /**
     * A year's codes by month; none if it ever has two at once. The code of a currency stands for its issuer and the
     * members of its union, but not for others who use it.
     */
    public SortedMap<Integer, String> of(CountryYear place) {
        return Stream.concat(Stream.of(CountryKeys.of(place.country())), place.tender().ownCodes().stream())
                .flatMap(key ->
                        Stream.ofNullable(codes.getOrDefault(key, Map.of()).get(place.year())))
                .filter(year -> !year.containsValue(""))
                .findFirst()
                .orElse(Collections.emptySortedMap());
    }
}
