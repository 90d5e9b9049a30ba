package dev.defacto.script;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.CountryColumns;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.Periods;
import dev.defacto.data.Series;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A series of a source on the sample's dates, for every country that has it.
 *
 * @param byCountry by ISO3 code. A union other than the euro area has its currency's code, and a series of no country an empty one
 */
record LongSeries(String source, Map<String, Series> byCountry) {
    static LongSeries of(SeriesSpec spec, Catalogue catalogue, Periods periods) {
        Location where = spec.origin().at("series");
        if (spec.in() != null) {
            throw new Refusal(
                    spec.origin().at("in"),
                    "a script gets a series in its source's units. Remove 'in', and convert it in the script.");
        }
        LongSeries whole = CountryColumns.isPattern(spec.series())
                ? ofEachCountry(CountryColumns.of(spec.series(), catalogue, periods::contains, where), catalogue, where)
                : ofNoCountry(catalogue.series(spec.series(), where));
        Map<String, Series> sampled = new TreeMap<>();
        whole.byCountry.forEach((code, series) ->
                sampled.put(code, periods.sampled(series, spec.interpolate()).map(value -> value * spec.scale())));
        sampled.values().removeIf(series -> series.size() == 0);
        if (sampled.isEmpty()) {
            throw new Refusal(where, Words.quote(spec.series()) + " has no value within the sample. Widen 'sample'.");
        }
        return new LongSeries(whole.source, sampled);
    }

    private static LongSeries ofNoCountry(Catalogue.Found found) {
        return new LongSeries(found.source(), Map.of("", found.series()));
    }

    private static LongSeries ofEachCountry(CountryColumns columns, Catalogue catalogue, Location where) {
        Map<String, List<String>> keys = new TreeMap<>();
        columns.byKey()
                .keySet()
                .forEach(key -> keys.computeIfAbsent(codeOf(key), code -> new ArrayList<>())
                        .add(key));
        Map<String, Series> byCountry = new TreeMap<>();
        keys.forEach((code, own) -> {
            List<String> names = own.stream()
                    .flatMap(key -> requireNonNull(columns.byKey().get(key)).stream())
                    .toList();
            List<Series> parts = names.stream()
                    .map(name -> catalogue.series(name, where).series())
                    .toList();
            Series joined = parts.stream().reduce(Series.EMPTY, Series::orElse);
            if (parts.stream().anyMatch(part -> !Arrays.equals(part.values(), joined.on(part.days())))) {
                throw new Refusal(
                        where,
                        "the series " + Words.quoteAll(names.stream()) + " are all of " + code
                                + ", and differ on some dates. Keep one with the source's 'where', or write more of its name around the *.");
            }
            byCountry.put(code, joined);
        });
        return new LongSeries(columns.source(), byCountry);
    }

    /** Takes one of the {@code CountryKeys}. */
    private static String codeOf(String key) {
        return (Currencies.isCode(key) ? Nations.issuerOf(key) : Nations.withCode(key))
                .map(Nation::iso3)
                .filter(code -> !code.isEmpty())
                .orElse(key);
    }
}
