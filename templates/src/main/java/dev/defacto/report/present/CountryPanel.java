package dev.defacto.report.present;

import dev.defacto.classify.panel.CountryVerdicts;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.countries.CountryYear;
import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdicts as a panel with exactly one row for each country and year, which merges on {@code iso3}. */
final class CountryPanel {

    private CountryPanel() {}

    /** An analysis's series, and its panel if that is among the supplements. */
    static Map<String, Csv> addedTo(Map<String, Csv> series, List<Result> supplements) {
        Map<String, Csv> all = new TreeMap<>(series);
        supplements.stream()
                .filter(CountryVerdicts.class::isInstance)
                .forEach(verdicts -> all.put(CountryVerdicts.SERIES, of((CountryVerdicts) verdicts)));
        return all;
    }

    private static Csv of(CountryVerdicts verdicts) {
        Csv csv = headed(Stream.concat(
                Stream.of("regime", "anchor", "confidence", "monthsInRegime", "months", "regimeAtEnd"),
                verdicts.against().stream().map("published_"::concat)));
        for (CountryVerdicts.Row row : verdicts.rows()) {
            YearlyVerdict year = row.verdict();
            List<@Nullable Object> cells = new ArrayList<>(
                    year == null
                            ? Arrays.<@Nullable Object>asList(null, null, null, 0, 0, null)
                            : Arrays.<@Nullable Object>asList(
                                    year.regime().word(),
                                    year.anchor(),
                                    year.confidence(),
                                    year.monthsInRegime(),
                                    year.months(),
                                    year.regimeAtEnd().word()));
            verdicts.against().forEach(id -> cells.add(row.published().get(id)));
            add(csv, new CountryYear(Nations.withCode(row.iso3()).orElseThrow(), row.year(), row.tender()), cells);
        }
        return csv;
    }

    /** A file whose further columns follow those that name the country, the year and the money. */
    static Csv headed(Stream<String> columns) {
        return new Csv(
                Stream.concat(Stream.of("iso3", "year", "country", "iso2", "currency", "currencyStatus"), columns)
                        .toArray(String[]::new));
    }

    static void add(Csv csv, CountryYear row, List<@Nullable Object> cells) {
        List<@Nullable Object> all = new ArrayList<>(List.of(
                row.country().iso3(),
                row.year(),
                row.country().name(),
                row.country().iso2(),
                row.tender().currency(),
                row.tender().status().word()));
        all.addAll(cells);
        csv.row(all.toArray());
    }
}
