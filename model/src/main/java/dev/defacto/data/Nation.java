package dev.defacto.data;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * A country or territory, and the money that it has had.
 *
 * @param former its earlier currencies, the latest first
 */
public record Nation(String iso2, String iso3, String name, String currency, List<Former> former) {
    /** A currency, and the day on which the next one replaced it. */
    public record Former(String currency, LocalDate replaced) {}

    public String currencyOn(LocalDate date) {
        String current = currency;
        for (Former earlier : former) {
            current = date.isBefore(earlier.replaced()) ? earlier.currency() : current;
        }
        return current;
    }

    /** All its currencies, the latest first. */
    public List<String> currencies() {
        return Stream.concat(Stream.of(currency), former.stream().map(Former::currency))
                .toList();
    }
}
