package dev.defacto.countries;

import dev.defacto.data.Nation;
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
}
