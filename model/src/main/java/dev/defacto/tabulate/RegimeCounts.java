package dev.defacto.tabulate;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.countries.Grouping;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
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
        Map<String, Persistence.Counter> counters = new HashMap<>();
        BiFunction<String, Integer, Stream<Persistence.Counter>> countersOf =
                (currency, year) -> census.of(currency, year).groups().stream()
                        .map(group -> counters.computeIfAbsent(group, none -> new Persistence.Counter(VERDICTS)));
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
                    countersOf
                            .apply(currency, year)
                            .forEach(counter -> counter.addTransition(
                                    verdict.regime().word(), next.regime().word()));
                }
            });
            addSpells(months, year -> countersOf.apply(currency, year));
        });
        Map<String, Persistence> persistence = new LinkedHashMap<>();
        regimeMonths
                .currencies()
                .keySet()
                .forEach(group -> persistence.put(
                        group,
                        counters.getOrDefault(group, new Persistence.Counter(VERDICTS))
                                .result()));
        Persistence ofAll = persistence.getOrDefault(Grouping.ALL, new Persistence.Counter(VERDICTS).result());
        return new Tabulated(
                new Tabulation(
                        regimeMonths.currencies(),
                        regimeMonths.overall(),
                        regimeYears.byYear(),
                        anchorMonths.overall(),
                        anchorYears.byYear(),
                        ofAll.transitions(),
                        ofAll.transitionShares(),
                        ofAll.durations(),
                        persistence.size() > 1 ? persistence : null,
                        null,
                        null,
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

    /** A spell goes on through a change of anchor or parity, and is cut by a gap or an end of the sample. It counts in the groups of its first year. */
    private static void addSpells(
            NavigableMap<YearMonth, ClassifyResult.Segment> months, IntFunction<Stream<Persistence.Counter>> counters) {
        int length = 0;
        for (Map.Entry<YearMonth, ClassifyResult.Segment> month : months.entrySet()) {
            length++;
            Verdict regime = month.getValue().regime();
            ClassifyResult.Segment next = months.get(month.getKey().plusMonths(1));
            if (next == null || next.regime() != regime) {
                YearMonth before = month.getKey().minusMonths(length);
                KaplanMeier.Run run = new KaplanMeier.Run(length, months.containsKey(before), next != null);
                counters.apply(before.plusMonths(1).getYear()).forEach(counter -> counter.addSpell(regime.word(), run));
                length = 0;
            }
        }
    }
}
