package dev.defacto.countries;

import dev.defacto.data.Currencies;
import dev.defacto.data.Lists;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.spec.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The money that a country used in a year, as on 1 July. */
public record Tender(String currency, Status status) {
    /** Whose money it is. */
    public enum Status implements Keyword {
        OWN,
        UNION,
        FOREIGN
    }

    private record Period(int first, int last, Optional<Tender> tender) {}

    private static final Map<String, List<Period>> PERIODS = Lists.rows("tender.txt").stream()
            .collect(Collectors.groupingBy(row -> row[0], Collectors.mapping(Tender::period, Collectors.toList())));

    private static Period period(String[] row) {
        return new Period(
                row[1].isEmpty() ? Integer.MIN_VALUE : Integer.parseInt(row[1]),
                row[2].isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(row[2]),
                row[3].isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Tender(row[3], Status.valueOf(row[4].toUpperCase(Locale.ROOT)))));
    }

    /** Nothing for a year in which the country had no money that Defacto knows. */
    public static Optional<Tender> of(Nation country, int year) {
        return on(country, LocalDate.of(year, 7, 1));
    }

    /** The same on any date. */
    public static Optional<Tender> on(Nation country, LocalDate date) {
        int year = date.getYear();
        for (Period period : PERIODS.getOrDefault(country.iso3(), List.of())) {
            if (year >= period.first() && year <= period.last()) {
                return period.tender();
            }
        }
        String currency = country.currencyOn(date);
        Optional<Nation> issuer = Nations.issuerOf(currency).filter(Regions::isInhabited);
        return Optional.of(new Tender(
                currency,
                issuer.isEmpty()
                        ? Status.UNION
                        : issuer.get().iso3().equals(country.iso3()) ? Status.OWN : Status.FOREIGN));
    }

    /** The codes under which a source may have this money, the proper one first. Many carry a currency's whole history under one code. */
    public List<String> codes() {
        return CountryKeys.standingFor(currency).stream()
                .filter(Currencies::isCode)
                .toList();
    }

    /** Those whose regime is the country's. One that uses another's money has none, whatever that money does. */
    public List<String> ownCodes() {
        return isForeign() ? List.of() : codes();
    }

    public boolean isForeign() {
        return status == Status.FOREIGN;
    }

    /** The countries of a currency union in a year; none for any other currency. */
    public static List<Nation> members(String currency, int year) {
        Optional<Tender> shared = Optional.of(new Tender(currency, Status.UNION));
        return Regions.countries().stream()
                .filter(country -> of(country, year).equals(shared))
                .toList();
    }
}
