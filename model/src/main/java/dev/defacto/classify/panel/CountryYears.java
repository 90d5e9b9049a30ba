package dev.defacto.classify.panel;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.published.PublishedCodes;
import dev.defacto.countries.CountryKeys;
import dev.defacto.countries.CountryTable;
import dev.defacto.countries.CountryYear;
import dev.defacto.countries.Tender;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.method.Scope;
import dev.defacto.method.Spans;
import dev.defacto.method.Task;
import dev.defacto.spec.Problems;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the {@link CountryVerdicts} that supplement an analysis of the method {@code classify}. */
public final class CountryYears {

    /**
     * What the analysis's own results lack.
     *
     *
     * @param published each classification's code by {@link CountryKeys} and year
     */
    private record Data(AnchorVerdicts anchors, Map<String, Map<String, Map<Integer, String>>> published) {}

    private CountryYears() {}

    /** Faults of the published files are for the analysis's other tasks to report. */
    public static Task plan(Scope scope, ClassifyOptions options) {
        Map<String, Map<String, Map<Integer, String>>> published = new LinkedHashMap<>();
        options.against()
                .forEach((id, spec) -> new Problems()
                        .attempt(() -> yearlyCodes(
                                PublishedCodes.entries(scope.table(spec.source()), spec), scope.catalogue()))
                        .ifPresent(codes -> published.put(id, codes)));
        String id = scope.id();
        return Task.of(
                        CountryVerdicts.SERIES,
                        options.origin().at(),
                        new Data(AnchorVerdicts.of(scope), published),
                        (data, given) -> verdicts(data, given.results(id, ClassifyResult.class)))
                .asSupplement(CountryVerdicts.class);
    }

    private static Map<String, Map<Integer, String>> yearlyCodes(
            List<CountryTable.Entry> entries, Catalogue catalogue) {
        CountryKeys keys = new CountryKeys(
                entries.stream().flatMap(entry -> entry.names().stream()).toList(), catalogue);
        Map<String, Map<Integer, SortedMap<YearMonth, String>>> months = new TreeMap<>();
        for (CountryTable.Entry entry : entries) {
            List<String> named = entry.names().stream()
                    .flatMap(name -> keys.of(name).stream())
                    .toList();
            // A row that names both a country and its currency is the country's.
            named.stream()
                    .min(Comparator.comparing(Currencies::isCode))
                    .ifPresent(key -> entry.months().stream()
                            .forEach(month -> months.computeIfAbsent(key, none -> new TreeMap<>())
                                    .computeIfAbsent(month.getYear(), none -> new TreeMap<>())
                                    .merge(
                                            month,
                                            entry.text(),
                                            (one, other) -> one.equalsIgnoreCase(other) ? one : "")));
        }
        Map<String, Map<Integer, String>> yearly = new TreeMap<>();
        months.forEach((key, years) -> years.forEach((year, codes) -> {
            // A year in which the file has two codes at once shows neither.
            if (!codes.containsValue("")) {
                yearly.computeIfAbsent(key, none -> new TreeMap<>())
                        .put(year, YearlyVerdict.commonest(List.copyOf(codes.values())));
            }
        }));
        return yearly;
    }

    private static CountryVerdicts verdicts(Data data, List<ClassifyResult> results) {
        Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> months = new HashMap<>();
        List<ClassifyResult> anchors = data.anchors().classify();
        Stream.concat(results.stream(), anchors.stream())
                .forEach(result -> months.putIfAbsent(result.currency(), result.months()));
        IntSummaryStatistics years = results.stream()
                .flatMap(result -> requireNonNull(months.get(result.currency())).keySet().stream())
                .mapToInt(YearMonth::getYear)
                .summaryStatistics();
        Map<String, Map<Integer, YearlyVerdict>> yearly = new HashMap<>();
        List<CountryVerdicts.Row> rows = new ArrayList<>();
        CountryYear.between(years.getMin(), years.getMax()).forEach(row -> {
            String currency = row.tender().currency();
            boolean isAnchor = data.anchors().currencies().contains(currency);
            YearlyVerdict verdict = row.tender().status() != Tender.Status.FOREIGN
                    ? yearly.computeIfAbsent(currency, none -> joined(row.codes(), months))
                            .get(row.year())
                    : isAnchor || months.containsKey(currency) ? adopted(row.tender()) : null;
            if (verdict != null || isAnchor) {
                boolean leads = data.anchors().currencies().indexOf(currency) == 0
                        && row.tender().status() != Tender.Status.FOREIGN;
                rows.add(new CountryVerdicts.Row(
                        row.country().iso3(),
                        row.year(),
                        row.tender(),
                        leads && verdict != null ? withoutAnchor(verdict) : verdict,
                        published(data, row)));
            }
        });
        return new CountryVerdicts(
                Spans.of(results), List.copyOf(data.published().keySet()), rows, anchors);
    }

    private static Map<Integer, YearlyVerdict> joined(
            List<String> codes, Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> months) {
        NavigableMap<YearMonth, ClassifyResult.Segment> all = new TreeMap<>();
        codes.forEach(code -> months.getOrDefault(code, new TreeMap<>()).forEach(all::putIfAbsent));
        return YearlyVerdict.of(all);
    }

    /** Where the first anchor is steady against another, as the dollar was until 1973, it is the other that follows. */
    private static YearlyVerdict withoutAnchor(YearlyVerdict year) {
        return new YearlyVerdict(
                year.regime(), null, year.monthsInRegime(), year.months(), year.regimeAtEnd(), year.confidence());
    }

    /** To use another's money is the hardest of pegs, whatever that money does. */
    private static YearlyVerdict adopted(Tender tender) {
        return new YearlyVerdict(Verdict.FIXED, tender.currency(), 12, 12, Verdict.FIXED, null);
    }

    /** The code of a currency stands for its issuer and the members of its union, but not for others who use it. */
    private static Map<String, String> published(Data data, CountryYear row) {
        if (data.published().isEmpty()) {
            return Map.of();
        }
        List<String> keys = Stream.concat(
                        Stream.of(CountryKeys.of(row.country())),
                        row.tender().status() == Tender.Status.FOREIGN ? Stream.empty() : row.codes().stream())
                .toList();
        Map<String, String> codes = new LinkedHashMap<>();
        data.published()
                .forEach((id, byKey) -> keys.stream()
                        .flatMap(key -> Stream.ofNullable(
                                byKey.getOrDefault(key, Map.of()).get(row.year())))
                        .findFirst()
                        .ifPresent(code -> codes.put(id, code)));
        return codes;
    }
}
