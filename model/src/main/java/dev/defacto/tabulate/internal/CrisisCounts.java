package dev.defacto.tabulate.internal;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.internal.YearlyVerdict;
import dev.defacto.countries.internal.Grouping;
import dev.defacto.crises.internal.CrisesResult;
import dev.defacto.method.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tabulates crises by the regime of the year before. */
final class CrisisCounts {
    private record CurrencyYear(String currency, List<String> groups, Verdict before, boolean crisis, boolean atRisk) {}

    private CrisisCounts() {}

    static Tabulated of(List<CrisesResult> results, List<Result> regimes, MonthRange range, Census census) {
        Map<String, Map<Integer, YearlyVerdict>> verdicts = new HashMap<>();
        regimes.forEach(
                result -> verdicts.put(result.currency(), RegimeCounts.counted(((ClassifyResult) result).months())));
        List<CurrencyYear> years = new ArrayList<>();
        int unplaced = 0;
        for (CrisesResult result : results) {
            for (CrisesResult.Judged judged : result.years()) {
                if (!range.coversMostOf(judged.year())) {
                    continue;
                }
                YearlyVerdict before =
                        verdicts.getOrDefault(result.currency(), Map.of()).get(judged.year() - 1);
                boolean crisis = result.in(judged.year()).isPresent();
                if (before != null) {
                    years.add(new CurrencyYear(
                            result.currency(),
                            census.of(result.currency(), judged.year()).groups(),
                            before.regime(),
                            crisis,
                            !judged.inWindow()));
                } else if (crisis) {
                    unplaced++;
                }
            }
        }
        Map<String, Integer> currencies = new LinkedHashMap<>();
        Map<String, Map<String, Tabulation.Frequency>> frequencies = new LinkedHashMap<>();
        for (String group : census.labels().keySet()) {
            List<CurrencyYear> own =
                    years.stream().filter(year -> year.groups().contains(group)).toList();
            if (!own.isEmpty()) {
                currencies.put(group, (int)
                        own.stream().map(CurrencyYear::currency).distinct().count());
                Map<String, Tabulation.Frequency> byRegime = new LinkedHashMap<>();
                own.stream()
                        .collect(Collectors.groupingBy(CurrencyYear::before, TreeMap::new, Collectors.toList()))
                        .forEach((regime, alike) -> byRegime.put(regime.word(), frequency(alike)));
                byRegime.put(Grouping.ALL, frequency(own));
                frequencies.put(group, byRegime);
            }
        }
        List<String> remarks = new ArrayList<>(List.of(results.get(0).settings().definition()));
        remarks.addAll(RegimeCounts.remarks((ClassifyResult) regimes.get(0)));
        if (unplaced > 0) {
            remarks.add((unplaced == 1 ? "One crisis is" : unplaced + " crises are")
                    + " left out for lack of a regime in the year before.");
        }
        return new Tabulated(Tabulation.ofCrises(currencies, frequencies), years.size(), Map.of(), remarks);
    }

    private static Tabulation.Frequency frequency(List<CurrencyYear> years) {
        int crises = (int) years.stream().filter(CurrencyYear::crisis).count();
        int atRisk = (int) years.stream().filter(CurrencyYear::atRisk).count();
        return new Tabulation.Frequency(
                years.size(),
                crises,
                (double) crises / years.size(),
                atRisk,
                atRisk == 0 ? null : (double) crises / atRisk);
    }
}
