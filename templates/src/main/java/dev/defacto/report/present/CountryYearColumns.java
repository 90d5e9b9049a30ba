package dev.defacto.report.present;

import dev.defacto.countries.CountryYear;
import dev.defacto.data.Nation;
import java.util.List;

/** The first columns of a series with exactly one row for each country and year, which merges on {@code iso3}. */
public final class CountryYearColumns {
    public static final String SERIES = "countries";
    public static final List<String> HEADER = List.of("iso3", "year", "country", "iso2", "currency", "currencyStatus");

    private CountryYearColumns() {}

    public static List<Object> of(CountryYear row) {
        Nation country = row.country();
        String status = row.tender().status().word();
        return List.of(
                country.iso3(),
                row.year(),
                country.name(),
                country.iso2(),
                row.tender().currency(),
                status);
    }
}
