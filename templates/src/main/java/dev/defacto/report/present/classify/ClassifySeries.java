package dev.defacto.report.present.classify;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyResult.Segment;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.panel.CountryPanel;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.Section;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The verdicts as data: by period, and as panels by month and by year that merge on ISO country codes. */
final class ClassifySeries {
    private static final List<String> NAMES = List.of("country", "iso2", "iso3", "currency");

    private ClassifySeries() {}

    static Map<String, Csv> of(Section<ClassifyResult> section) {
        boolean twoMarkets = section.any(result -> result.premium() != null);
        Csv monthly = new Csv(
                NAMES,
                List.of("month", "year", "regime", "anchor", "drift", "relativeVolatility", "members", "confidence"),
                twoMarkets ? List.of("market", "premium") : List.of());
        Csv yearly = new Csv(NAMES, "year", "regime", "anchor", "monthsInRegime", "months", "regimeAtEnd", "members");
        for (ClassifyResult result : section.results()) {
            Csv.Written names = Csv.written(names(section, result));
            boolean union = Nations.issuerOf(result.currency()).isEmpty();
            Function<YearMonth, String> members = month -> union ? members(result, month) : "";
            NavigableMap<YearMonth, Segment> months = result.months();
            monthly.later(rows -> months.forEach((month, s) -> rows.row(
                    names,
                    month,
                    month.getYear(),
                    s.regime(),
                    s.anchor(),
                    s.drift(),
                    s.relativeVolatility(),
                    members.apply(month),
                    s.confidenceIn(month),
                    twoMarkets ? Arrays.<@Nullable Object>asList(s.market(), premium(result, month)) : List.of())));
            YearlyVerdict.of(months)
                    .forEach((year, verdict) -> yearly.row(
                            names,
                            year,
                            verdict.regime(),
                            verdict.anchor(),
                            monthsOf(verdict),
                            members.apply(YearMonth.of(year, 7))));
        }
        Map<String, Csv> series = new TreeMap<>(Map.of("yearly", yearly));
        series.put("periods", periods(section, twoMarkets));
        series.put("shares", shares(section.results()));
        section.supplement(CountryPanel.class)
                .ifPresent(panel -> series.putAll(PanelSeries.of(panel, section.results())));
        series.replaceAll((suffix, csv) -> csv.freeOfData());
        // With the official rate, which is public, the premium gives back the parallel one.
        series.put("monthly", twoMarkets ? monthly : monthly.freeOfData());
        if (section.any(result -> !result.compared().isEmpty())) {
            series.put(
                    "disagreements", AgreementTables.allDisagreements(section).quotingFiles());
        }
        return series;
    }

    private static List<@Nullable Object> names(Section<ClassifyResult> section, ClassifyResult result) {
        String currency = result.currency();
        Optional<Nation> issuer = Nations.issuerOf(currency);
        return Arrays.<@Nullable Object>asList(
                section.countryAlone(currency),
                issuer.map(Nation::iso2).orElse(null),
                issuer.map(Nation::iso3).orElse(null),
                currency);
    }

    private static @Nullable Double premium(ClassifyResult result, YearMonth month) {
        return result.premium() == null ? null : result.premium().in(month);
    }

    static List<Object> monthsOf(YearlyVerdict year) {
        return List.of(year.monthsInRegime(), year.months(), year.regimeAtEnd());
    }

    private static Csv periods(Section<ClassifyResult> section, boolean twoMarkets) {
        Set<String> anchors = new TreeSet<>();
        section.results().stream()
                .flatMap(result -> result.segments().stream())
                .map(Segment::weights)
                .filter(Objects::nonNull)
                .forEach(weights -> anchors.addAll(weights.keySet()));
        Csv csv = new Csv(
                NAMES,
                List.of("from", "to", "regime", "anchor", "reference"),
                List.of("drift", "spread", "relativeVolatility", "range", "realignments"),
                anchors.stream().map("weight"::concat).toList(),
                List.of("explanation", "confidence", "runnerUp"),
                twoMarkets ? List.of("market") : List.of());
        for (ClassifyResult result : section.results()) {
            for (Segment s : result.segments()) {
                Map<String, Double> basket = s.weights();
                List<@Nullable Double> weights = new ArrayList<>();
                anchors.forEach(anchor -> weights.add(basket == null ? null : basket.getOrDefault(anchor, 0.0)));
                csv.row(
                        names(section, result),
                        s.from(),
                        s.to(),
                        s.regime(),
                        s.anchor(),
                        s.reference(),
                        s.drift(),
                        s.spread(),
                        s.relativeVolatility(),
                        s.range(),
                        s.realignments().size(),
                        weights,
                        s.explanation(),
                        s.confidence(),
                        s.runnerUp(),
                        twoMarkets ? Collections.singletonList(s.market()) : List.of());
            }
        }
        return csv;
    }

    static double share(List<Verdict> all, Verdict verdict) {
        return (double) Collections.frequency(all, verdict) / all.size();
    }

    private static Csv shares(List<ClassifyResult> results) {
        List<Verdict> verdicts = List.of(Verdict.values());
        Csv csv = new Csv("month", "currencies", verdicts);
        verdictsByMonth(results)
                .forEach((month, all) -> csv.row(
                        month,
                        all.size(),
                        verdicts.stream().map(verdict -> share(all, verdict)).toList()));
        return csv;
    }

    /** The countries of a currency union, which has no country code of its own. */
    private static String members(ClassifyResult result, YearMonth month) {
        return Nations.using(result.currency(), month.atDay(15)).stream()
                .map(Nation::iso3)
                .collect(Collectors.joining(" "));
    }

    static NavigableMap<YearMonth, List<Verdict>> verdictsByMonth(List<ClassifyResult> results) {
        NavigableMap<YearMonth, List<Verdict>> months = new TreeMap<>();
        results.forEach(result -> result.months()
                .forEach((month, segment) ->
                        months.computeIfAbsent(month, key -> new ArrayList<>()).add(segment.regime())));
        return months;
    }
}
