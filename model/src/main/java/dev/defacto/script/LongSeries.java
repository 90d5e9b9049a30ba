package dev.defacto.script;

import dev.defacto.countries.CountryColumns;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.Periods;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        LongSeries whole = whole(spec.series(), catalogue, periods, where);
        Map<String, Series> sampled = new TreeMap<>();
        whole.byCountry.forEach((code, series) ->
                sampled.put(code, periods.sampled(series, spec.interpolate()).map(value -> value * spec.scale())));
        sampled.values().removeIf(series -> series.size() == 0);
        if (sampled.isEmpty()) {
            throw new Refusal(where, Words.quote(spec.series()) + " has no value within the sample. Widen 'sample'.");
        }
        return new LongSeries(whole.source, sampled);
    }

    private static LongSeries whole(String written, Catalogue catalogue, Periods periods, Location where) {
        if (!CountryColumns.isPattern(written)) {
            Catalogue.Found found = catalogue.series(written, where);
            return new LongSeries(found.source(), Map.of("", found.series()));
        }
        Map<String, Map<String, Series>> parts = new TreeMap<>();
        for (Source source : catalogue.sources()) {
            // A file's own columns may be quoted in either direction, and in units that have since changed.
            if (written.equalsIgnoreCase(source.id() + ".*") && source.base().isPresent()) {
                catalogue.only(List.of(source.id()), where).everyCurrency().stream()
                        .filter(currency -> !source.base().equals(Optional.of(currency)))
                        .forEach(currency -> parts.computeIfAbsent(codeOf(currency), code -> new TreeMap<>())
                                .put(currency, source.perBase(currency)));
                return joined(source.id(), parts, where);
            }
        }
        CountryColumns columns = CountryColumns.of(written, catalogue, periods::contains, where);
        columns.byKey()
                .forEach((key, names) ->
                        names.forEach(name -> parts.computeIfAbsent(codeOf(key), code -> new TreeMap<>())
                                .put(name, catalogue.series(name, where).series())));
        return joined(columns.source(), parts, where);
    }

    /** Takes each country's series by name. They may continue each other, but not disagree. */
    private static LongSeries joined(String source, Map<String, Map<String, Series>> parts, Location where) {
        Map<String, Series> byCountry = new TreeMap<>();
        parts.forEach((code, own) -> {
            Series joined = own.values().stream().reduce(Series.EMPTY, Series::orElse);
            if (own.values().stream().anyMatch(part -> !Arrays.equals(part.values(), joined.on(part.days())))) {
                throw new Refusal(
                        where,
                        "the series " + Words.quoteAll(own.keySet().stream()) + " are all of " + code
                                + ", and differ on some dates. Keep one with the source's 'where', or write more of its name around the *.");
            }
            byCountry.put(code, joined);
        });
        return new LongSeries(source, byCountry);
    }

    /** Takes one of the {@code CountryKeys}. */
    private static String codeOf(String key) {
        return (Currencies.isCode(key)
                        ? Nations.codeOfIssuer(key)
                        : Nations.withCode(key).map(Nation::iso3))
                .orElse(key);
    }
}
