package dev.defacto.countries;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.SeriesLookup;
import dev.defacto.data.Source;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The series that a pattern such as {@code res.*} gives each country.
 *
 * @param source the ID of their source
 * @param byKey the series that have values, as SOURCE.COLUMN, under their {@link CountryKeys}
 */
public record CountryColumns(String source, Map<String, List<String>> byKey) {

    public static boolean isPattern(String series) {
        return series.contains("*");
    }

    /** Refuses a pattern that fits no country. Only series with a value on one of the {@code days} count. */
    public static CountryColumns of(String pattern, Catalogue catalogue, IntPredicate days, Location where) {
        int dot = pattern.indexOf('.');
        int star = pattern.indexOf('*');
        if (dot < 1 || star < dot || star != pattern.lastIndexOf('*')) {
            throw new Refusal(
                    where,
                    "write the series as SOURCE.COLUMN with one * in the column, where the country's code or name stands, as in 'res.*' or 'ifs.reserves_*'. "
                            + Words.quote(pattern) + " is not of that form.");
        }
        String id = pattern.substring(0, dot);
        Source source = catalogue.sources().stream()
                .filter(one -> one.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> catalogue.noSource(id, where));
        Pattern form = Pattern.compile(
                Pattern.quote(pattern.substring(dot + 1, star)) + "(.+)" + Pattern.quote(pattern.substring(star + 1)),
                Pattern.CASE_INSENSITIVE);
        List<Map.Entry<String, Column>> named = new ArrayList<>();
        for (Column column : source.columns()) {
            Matcher matcher = form.matcher(column.name());
            if (matcher.matches()) {
                named.add(Map.entry(matcher.group(1), column));
            }
        }
        CountryKeys keys = new CountryKeys(named.stream().map(Map.Entry::getKey).toList(), catalogue);

        boolean whole = pattern.length() == dot + 2;
        Function<Map.Entry<String, Column>, Optional<String>> keyOf =
                entry -> keyOf(entry.getKey(), whole ? Optional.of(entry.getValue()) : Optional.empty(), keys);
        if (named.stream().allMatch(entry -> keyOf.apply(entry).isEmpty())) {
            throw new Refusal(
                    where,
                    "no series fits " + Words.quote(pattern)
                            + " with a country's or currency's code or name for the *. Source '" + source.id()
                            + "' has "
                            + Anomalies.listed(source.columns().stream()
                                    .map(column -> Words.quote(column.name()))
                                    .toList())
                            + ". In a long table, name the column of countries with 'currency' and that of numbers with 'value'.");
        }
        Map<String, List<String>> byKey = new TreeMap<>();
        for (Map.Entry<String, Column> entry : named) {
            Column column = entry.getValue();
            // A series with a fault is kept, so that whoever needs it is told of the fault.
            if (column.fault() != null || Arrays.stream(column.series().days()).anyMatch(days)) {
                keyOf.apply(entry)
                        .ifPresent(key -> byKey.computeIfAbsent(key, none -> new ArrayList<>())
                                .add(source.id() + "." + column.name()));
            }
        }
        return new CountryColumns(source.id(), byKey);
    }

    /**
     * A provider's series may have a long name, and its country in another field. Its two letters alone are not trusted, since
     * the World Bank's XM is a group of poor countries and others' the euro area.
     *
     * @param whole the series, if the * stands for all its name
     */
    private static Optional<String> keyOf(String name, Optional<Column> whole, CountryKeys keys) {
        if (Currencies.isCode(name)) {
            return keys.isAggregate(name) ? Optional.empty() : keys.of(name);
        }
        return whole.flatMap(SeriesLookup::nationOf)
                .map(CountryKeys::of)
                .or(() -> whole.isPresent() && name.length() == 2 ? Optional.empty() : keys.of(name));
    }

    /** The series that fit a currency equally well. It can be used only if there is one. */
    public List<String> of(String currency) {
        return CountryKeys.standingFor(currency).stream()
                .map(byKey::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }
}
