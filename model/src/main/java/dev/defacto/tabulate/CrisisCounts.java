package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.published.Regimes;
import dev.defacto.countries.Grouping;
import dev.defacto.countries.Months;
import dev.defacto.crises.CrisesOptions;
import dev.defacto.crises.CrisesResult;
import dev.defacto.data.Series;
import dev.defacto.stats.ClusteredShare;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Tabulates crises by the regime of the year before. */
final class CrisisCounts {
    private record CurrencyYear(
            String currency, List<String> groups, String before, boolean crisis, boolean imported, boolean atRisk) {}

    private CrisisCounts() {}

    static Tabulation of(
            List<CrisesResult> results, List<ClassifyResult> histories, Regimes regimes, Months range, Census census) {
        Map<String, ClassifyResult> classified = new HashMap<>();
        histories.forEach(result -> classified.put(result.currency(), result));
        List<CurrencyYear> years = new ArrayList<>();
        int unplaced = 0;
        for (CrisesResult result : results) {
            ClassifyResult history = classified.get(result.currency());
            Map<Integer, String> verdicts = history == null ? Map.of() : RegimeCounts.byYear(regimes.byMonth(history));
            for (CrisesResult.Judged judged : result.years()) {
                Months year = new Months(YearMonth.of(judged.year(), 1), YearMonth.of(judged.year(), 12));
                if (2 * range.within(year).stream().count() <= 12) {
                    continue;
                }
                String before = verdicts.get(judged.year() - 1);
                boolean crisis = result.in(judged.year()).isPresent();
                if (history != null && before != null) {
                    boolean imported = result.in(judged.year())
                            .filter(found -> isImported(found, result.settings(), history))
                            .isPresent();
                    years.add(new CurrencyYear(
                            result.currency(),
                            census.of(result.currency(), judged.year()).groups(),
                            before,
                            crisis && !imported,
                            imported,
                            !judged.inWindow()));
                } else if (crisis) {
                    unplaced++;
                }
            }
        }
        Map<String, Integer> currencies = new LinkedHashMap<>();
        Map<String, Map<String, Tabulation.Frequency>> frequencies = new LinkedHashMap<>();
        for (String group : census.groups().keySet()) {
            List<CurrencyYear> own =
                    years.stream().filter(year -> year.groups().contains(group)).toList();
            if (!own.isEmpty()) {
                currencies.put(group, (int)
                        own.stream().map(CurrencyYear::currency).distinct().count());
                Map<String, Tabulation.Frequency> byRegime = new LinkedHashMap<>();
                Map<String, List<CurrencyYear>> alike =
                        own.stream().collect(Collectors.groupingBy(CurrencyYear::before));
                regimes.names(histories).stream()
                        .filter(alike::containsKey)
                        .forEach(regime -> byRegime.put(regime, frequency(requireNonNull(alike.get(regime)))));
                byRegime.put(Grouping.ALL, frequency(own));
                frequencies.put(group, byRegime);
            }
        }
        census.remark(results.get(0).settings().definition());
        regimes.remark(histories).ifPresent(census::remark);
        if (unplaced > 0) {
            census.remark((unplaced == 1 ? "One crisis is" : unplaced + " crises are")
                    + " left out for lack of a regime in the year before.");
        }
        return new Tabulation(years.size(), currencies, new TreeMap<>(), Map.of(), frequencies);
    }

    /** Whether the currency stayed pegged to an anchor other than the reference, and that anchor made most of its fall. */
    private static boolean isImported(CrisesResult.Crisis crisis, CrisesResult.Settings rule, ClassifyResult history) {
        boolean averages = rule.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE;
        YearMonth start = YearMonth.of(crisis.year() - (averages ? 2 : 1), 12);
        YearMonth end = YearMonth.of(crisis.year(), 12);
        boolean pegged = history.months().subMap(start, end.plusMonths(1)).values().stream()
                .allMatch(period -> (period.regime() == Verdict.FIXED || period.regime() == Verdict.CRAWL)
                        && !rule.reference().equals(period.anchor()));
        Series path = history.path();
        ToDoubleFunction<YearMonth> level = month ->
                path.values()[Math.max(0, path.floor((int) month.atEndOfMonth().toEpochDay()))];
        boolean drained = crisis.reserves() != null && -crisis.reserves() > crisis.depreciation();
        return pegged
                && !drained
                && 2 * (level.applyAsDouble(end) - level.applyAsDouble(start)) < Math.log1p(crisis.depreciation());
    }

    private static Tabulation.Frequency frequency(List<CurrencyYear> years) {
        int crises = (int) years.stream().filter(CurrencyYear::crisis).count();
        int atRisk = (int) years.stream().filter(CurrencyYear::atRisk).count();
        List<ClusteredShare.Cluster> byCurrency = years.stream()
                .filter(CurrencyYear::atRisk)
                .collect(Collectors.groupingBy(CurrencyYear::currency, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new ClusteredShare.Cluster(
                        (int) own.stream().filter(CurrencyYear::crisis).count(), own.size()))
                .toList();
        return new Tabulation.Frequency(
                years.size(),
                crises,
                (int) years.stream().filter(CurrencyYear::imported).count(),
                (double) crises / years.size(),
                atRisk,
                atRisk == 0 ? null : (double) crises / atRisk,
                ClusteredShare.of(byCurrency).orElse(null));
    }
}
