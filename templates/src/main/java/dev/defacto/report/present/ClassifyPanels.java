package dev.defacto.report.present;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.report.exhibit.Csv;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdicts as data: by period, and as panels by month and by year that merge on ISO country codes. */
final class ClassifyPanels {
    private ClassifyPanels() {}

    static Map<String, Csv> of(Section<ClassifyResult> section) {
        List<String> anchors = section.results().stream()
                .flatMap(result -> result.segments().stream())
                .map(ClassifyResult.Segment::weights)
                .filter(Objects::nonNull)
                .flatMap(weights -> weights.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Csv periods = csv(Stream.of(
                        Stream.of(
                                "from",
                                "to",
                                "regime",
                                "anchor",
                                "reference",
                                "drift",
                                "spread",
                                "relativeVolatility",
                                "range",
                                "realignments"),
                        anchors.stream().map(anchor -> "weight" + anchor),
                        Stream.of("explanation", "confidence", "runnerUp"))
                .flatMap(part -> part));
        Csv monthly = csv(
                Stream.of("month", "year", "regime", "anchor", "drift", "relativeVolatility", "members", "confidence"));
        Csv yearly = csv(Stream.of("year", "regime", "anchor", "monthsInRegime", "months", "regimeAtEnd", "members"));
        for (ClassifyResult result : section.results()) {
            Optional<Nation> issuer = Nations.issuerOf(result.currency());
            @Nullable
            Object[] names = {
                section.country(result.currency()).replace(" (" + result.currency() + ")", ""),
                issuer.map(Nation::iso2).orElse(null),
                issuer.map(Nation::iso3).orElse(null),
                result.currency()
            };
            Function<YearMonth, String> members = month -> issuer.isPresent() ? "" : members(result, month);
            for (ClassifyResult.Segment s : result.segments()) {
                List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                        s.from(),
                        s.to(),
                        s.regime().word(),
                        s.anchor(),
                        s.reference(),
                        s.drift(),
                        s.spread(),
                        s.relativeVolatility(),
                        s.range(),
                        s.realignments().size()));
                Map<String, Double> weights = s.weights();
                anchors.forEach(anchor -> cells.add(weights == null ? null : weights.getOrDefault(anchor, 0.0)));
                cells.add(s.explanation());
                cells.add(s.confidence());
                Verdict runnerUp = s.runnerUp();
                cells.add(runnerUp == null ? null : runnerUp.word());
                row(periods, names, cells.toArray());
            }
            NavigableMap<YearMonth, ClassifyResult.Segment> months = result.months();
            months.forEach((month, s) -> row(
                    monthly,
                    names,
                    month,
                    month.getYear(),
                    s.regime().word(),
                    s.anchor(),
                    s.drift(),
                    s.relativeVolatility(),
                    members.apply(month),
                    s.confidenceIn(month)));
            YearlyVerdict.of(months)
                    .forEach((year, verdict) -> row(
                            yearly,
                            names,
                            year,
                            verdict.regime().word(),
                            verdict.anchor(),
                            verdict.monthsInRegime(),
                            verdict.months(),
                            verdict.regimeAtEnd().word(),
                            members.apply(YearMonth.of(year, 7))));
        }
        Map<String, Csv> series = new TreeMap<>(
                Map.of("periods", periods, "monthly", monthly, "yearly", yearly, "shares", shares(section.results())));
        if (section.results().stream().anyMatch(result -> !result.compared().isEmpty())) {
            series.put("disagreements", AgreementTables.allDisagreements(section));
        }
        return series;
    }

    private static Csv csv(Stream<String> names) {
        return new Csv(Stream.concat(Stream.of("country", "iso2", "iso3", "currency"), names)
                .toArray(String[]::new));
    }

    private static void row(Csv csv, @Nullable Object[] names, @Nullable Object... cells) {
        @Nullable Object[] all = Arrays.copyOf(names, names.length + cells.length);
        System.arraycopy(cells, 0, all, names.length, cells.length);
        csv.row(all);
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

    private static Csv shares(List<ClassifyResult> results) {
        Csv csv = new Csv(Stream.concat(
                        Stream.of("month", "currencies"),
                        Arrays.stream(Verdict.values()).map(Verdict::word))
                .toArray(String[]::new));
        verdictsByMonth(results)
                .forEach((month, all) -> csv.row(Stream.concat(
                                Stream.of(month, all.size()),
                                Arrays.stream(Verdict.values())
                                        .map(verdict -> (double) Collections.frequency(all, verdict) / all.size()))
                        .toArray()));
        return csv;
    }
}
