package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.classify.panel.YearlyVerdict;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tabulates verdicts: shares of regimes and of anchors, transitions and durations. */
final class RegimeCounts {
    private static final List<String> VERDICTS =
            Arrays.stream(Verdict.values()).map(Verdict::word).toList();

    private RegimeCounts() {}

    static Tabulated of(List<ClassifyResult> results, List<ClassifyResult> ofAnchors, MonthRange range, Census census) {
        Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> all = new LinkedHashMap<>();
        results.forEach(result -> all.put(result.currency(), range.cut(result.months())));
        for (ClassifyResult anchor : ofAnchors) {
            NavigableMap<YearMonth, ClassifyResult.Segment> months = range.cut(anchor.months());
            months.keySet().removeIf(month -> !AnchorVerdicts.existed(anchor.currency(), month));
            all.put(anchor.currency(), months);
        }
        List<String> anchors = anchors(all.values());
        Means regimeMonths = new Means(census, VERDICTS);
        Means regimeYears = new Means(census, VERDICTS);
        Means anchorMonths = new Means(census, anchors);
        Means anchorYears = new Means(census, anchors);
        Map<String, Map<String, Integer>> transitions = new LinkedHashMap<>();
        VERDICTS.forEach(from -> VERDICTS.forEach(to ->
                transitions.computeIfAbsent(from, none -> new LinkedHashMap<>()).put(to, 0)));
        Map<Verdict, List<KaplanMeier.Run>> runs = new EnumMap<>(Verdict.class);
        all.forEach((currency, months) -> {
            // Where the first anchor is steady against another, as the dollar was until 1973, it is the other that
            // follows.
            boolean leads = !ofAnchors.isEmpty() && ofAnchors.get(0).currency().equals(currency);
            months.forEach((month, segment) -> {
                regimeMonths.add(currency, month, Map.of(segment.regime().word(), 1.0));
                anchorMonths.add(currency, month, Map.of(anchorName(leads ? null : segment.anchor()), 1.0));
            });
            Map<Integer, YearlyVerdict> years = counted(months);
            years.forEach((year, verdict) -> {
                regimeYears.add(
                        currency, YearMonth.of(year, 1), Map.of(verdict.regime().word(), 1.0));
                anchorYears.add(
                        currency, YearMonth.of(year, 1), Map.of(anchorName(leads ? null : verdict.anchor()), 1.0));
                YearlyVerdict next = years.get(year + 1);
                if (next != null) {
                    requireNonNull(transitions.get(verdict.regime().word()))
                            .merge(next.regime().word(), 1, Integer::sum);
                }
            });
            addRuns(months, runs);
        });
        Map<String, KaplanMeier> durations = new LinkedHashMap<>();
        runs.forEach((regime, spells) -> durations.put(regime.word(), KaplanMeier.of(spells)));
        return new Tabulated(
                new Tabulation(
                        regimeMonths.currencies(),
                        regimeMonths.overall(),
                        regimeYears.byYear(),
                        anchorMonths.overall(),
                        anchorYears.byYear(),
                        transitions,
                        rowShares(transitions),
                        durations,
                        null,
                        null,
                        null),
                all.values().stream().mapToInt(Map::size).sum(),
                new TreeMap<>(Map.of(
                        TabulateResult.Topic.REGIMES,
                        regimeYears.path(),
                        TabulateResult.Topic.ANCHORS,
                        anchorYears.path())),
                remarks(results.get(0)));
    }

    /** Names a rule other than the usual one. */
    static List<String> remarks(ClassifyResult result) {
        return switch (result.settings().rule()) {
            case DEFACTO -> List.of();
            case IMF -> List.of("The regimes follow the IMF's rule (Habermeier, Kokenyne, Veyrune and Anderson 2009).");
            case SHAMBAUGH ->
                List.of("The regimes follow the rule of Shambaugh (2004), by which floating means only not pegged.");
        };
    }

    /** The verdicts of the years that the months cover for more than half. */
    static Map<Integer, YearlyVerdict> counted(NavigableMap<YearMonth, ClassifyResult.Segment> months) {
        Map<Integer, YearlyVerdict> years = YearlyVerdict.of(months);
        years.values().removeIf(verdict -> !verdict.coversMostOfYear());
        return years;
    }

    private static String anchorName(@Nullable String anchor) {
        return requireNonNullElse(anchor, Tabulation.NO_ANCHOR);
    }

    /** The currencies from the most used, then baskets, then none. */
    private static List<String> anchors(Collection<NavigableMap<YearMonth, ClassifyResult.Segment>> all) {
        Map<String, Long> months = all.stream()
                .flatMap(one -> one.values().stream())
                .collect(Collectors.groupingBy(
                        segment -> anchorName(segment.anchor()), TreeMap::new, Collectors.counting()));
        List<String> last = List.of(ClassifyResult.BASKET, Tabulation.NO_ANCHOR);
        return Stream.concat(
                        months.entrySet().stream()
                                .sorted(Map.Entry.<String, Long>comparingByValue()
                                        .reversed())
                                .map(Map.Entry::getKey)
                                .filter(name -> !last.contains(name)),
                        last.stream())
                .toList();
    }

    /** A spell goes on through a change of anchor or parity, and is cut by a gap or an end of the sample. */
    private static void addRuns(
            NavigableMap<YearMonth, ClassifyResult.Segment> months, Map<Verdict, List<KaplanMeier.Run>> runs) {
        int length = 0;
        for (Map.Entry<YearMonth, ClassifyResult.Segment> month : months.entrySet()) {
            length++;
            Verdict regime = month.getValue().regime();
            ClassifyResult.Segment next = months.get(month.getKey().plusMonths(1));
            if (next == null || next.regime() != regime) {
                runs.computeIfAbsent(regime, none -> new ArrayList<>())
                        .add(new KaplanMeier.Run(
                                length, months.containsKey(month.getKey().minusMonths(length)), next != null));
                length = 0;
            }
        }
    }

    private static Map<String, Map<String, Double>> rowShares(Map<String, Map<String, Integer>> counts) {
        Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
        counts.forEach((from, row) -> {
            int total = row.values().stream().mapToInt(Integer::intValue).sum();
            if (total > 0) {
                row.forEach((to, count) -> shares.computeIfAbsent(from, none -> new LinkedHashMap<>())
                        .put(to, (double) count / total));
            }
        });
        return shares;
    }
}
