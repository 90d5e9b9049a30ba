package dev.defacto.countries;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of a panel that merges: a country in a year, and the money that it used. */
public record CountryYear(Nation country, int year, Tender tender) {

    /** Every country in each of some years, by code and then by year. */
    public static Stream<CountryYear> between(int first, int last) {
        return Regions.countries().stream()
                .flatMap(country -> IntStream.rangeClosed(first, last)
                        .boxed()
                        .flatMap(year ->
                                Tender.of(country, year)
                                        .map(tender -> new CountryYear(country, year, tender))
                                        .stream()));
    }

    /** The codes under which a source may have this money, the proper one first. Many carry a currency's whole history under one code. */
    public List<String> codes() {
        return CountryKeys.standingFor(tender.currency()).stream()
                .filter(Currencies::isCode)
                .toList();
    }
}
