package dev.defacto.classify.panel;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.published.PublishedCodes;
import dev.defacto.countries.CountryYear;
import dev.defacto.countries.Tender;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Spans;
import dev.defacto.method.Task;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What it takes, besides the results of a {@code classify} analysis, to give its verdicts by country and not by currency.
 *
 * @param anchors those that {@code countries: all} left out, with the results of those that the data can classify
 * @param published by ID
 */
public record CountryPanel(
        SampleInfo sample,
        List<String> anchors,
        List<ClassifyResult> ofAnchors,
        Map<String, CountryCodes> published,
        Bases bases)
        implements Result {
    private record Data(AnchorVerdicts anchors, Map<String, CountryCodes> published, Bases bases) {}

    /** Faults of the published files are for the analysis's other tasks to report. */
    public static Task plan(Scope scope, ClassifyOptions options) {
        Map<String, CountryCodes> published = new LinkedHashMap<>();
        options.against()
                .forEach((id, spec) -> new Problems()
                        .attempt(() -> CountryCodes.of(
                                PublishedCodes.entries(scope.table(spec.source()), spec), scope.catalogue()))
                        .ifPresent(codes -> published.put(id, codes)));
        String id = scope.id();
        return Task.of(
                        "countries",
                        options.origin().at(),
                        new Data(AnchorVerdicts.of(scope), published, Bases.of(scope)),
                        (data, given) -> new CountryPanel(
                                Spans.of(given.results(id, Result.class)),
                                data.anchors().currencies(),
                                data.anchors().classify(),
                                data.published(),
                                data.bases()))
                .asSupplement(CountryPanel.class);
    }

    /** Each country in each year in which its money has a verdict or is an anchor, by code and then by year. */
    public List<PanelYear> years(List<ClassifyResult> results) {
        Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> byCode = new HashMap<>();
        results.forEach(result -> byCode.putIfAbsent(result.currency(), result.months()));
        List<YearMonth> covered = byCode.values().stream()
                .flatMap(months -> Stream.of(months.firstKey(), months.lastKey()))
                .toList();
        YearMonth first = Collections.min(covered);
        YearMonth last = Collections.max(covered);
        ofAnchors.forEach(result -> byCode.putIfAbsent(result.currency(), result.months()));

        Map<Tender, NavigableMap<YearMonth, ClassifyResult.Segment>> byMoney = new HashMap<>();
        List<PanelYear> years = new ArrayList<>();
        CountryYear.between(first.getYear(), last.getYear()).forEach(place -> {
            String currency = place.tender().currency();
            YearMonth january = YearMonth.of(place.year(), 1);
            List<YearMonth> months = IntStream.range(0, 12)
                    .mapToObj(january::plusMonths)
                    .filter(month -> !month.isBefore(first) && !month.isAfter(last))
                    .toList();
            NavigableMap<YearMonth, ClassifyResult.Segment> own = byMoney.computeIfAbsent(
                            place.tender(), money -> joined(money.ownCodes(), byCode))
                    .subMap(january, true, january.withMonth(12), true);
            if (!own.isEmpty()) {
                years.add(PanelYear.classified(place, own, anchors.indexOf(currency) == 0, bases));
            } else if (place.tender().isForeign() && (anchors.contains(currency) || byCode.containsKey(currency))) {
                years.add(PanelYear.adopted(place, months, bases));
            } else if (anchors.contains(currency)) {
                String other = anchors.stream()
                        .filter(anchor -> !anchor.equals(currency))
                        .findFirst()
                        .orElse(currency);
                years.add(PanelYear.unclassified(place, months, other, bases));
            }
        });
        return years;
    }

    private static NavigableMap<YearMonth, ClassifyResult.Segment> joined(
            List<String> codes, Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> byCode) {
        NavigableMap<YearMonth, ClassifyResult.Segment> all = new TreeMap<>();
        codes.forEach(code -> byCode.getOrDefault(code, new TreeMap<>()).forEach(all::putIfAbsent));
        return all;
    }

    @Override
    public String currency() {
        return "countries";
    }

    @Override
    public int observations() {
        return ofAnchors.size();
    }

    @Override
    public List<Warning> cautions() {
        return List.of();
    }

    @Override
    public String summary() {
        return Words.count(ofAnchors.size(), "anchor");
    }
}
