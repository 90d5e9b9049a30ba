package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.classify.published.Regimes;
import dev.defacto.countries.Months;
import dev.defacto.method.MonthSpans;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tabulates verdicts: shares of regimes and of anchors, transitions and durations. */
final class RegimeCounts {

    private RegimeCounts() {}

    static Tabulation of(
            List<ClassifyResult> results,
            List<ClassifyResult> ofAnchors,
            Regimes regimes,
            Months range,
            Census census) {
        Map<String, NavigableMap<YearMonth, ClassifyResult.Segment>> all = new LinkedHashMap<>();
        Map<String, NavigableMap<YearMonth, String>> named = new HashMap<>();
        for (ClassifyResult result :
                Stream.concat(results.stream(), ofAnchors.stream()).toList()) {
            NavigableMap<YearMonth, String> own = range.cut(regimes.byMonth(result));
            if (ofAnchors.stream().map(ClassifyResult::currency).anyMatch(result.currency()::equals)) {
                own.keySet().removeIf(month -> !AnchorVerdicts.existed(result.currency(), month));
            }
            NavigableMap<YearMonth, ClassifyResult.Segment> months = result.months();
            months.keySet().retainAll(own.keySet());
            named.put(result.currency(), own);
            all.put(result.currency(), months);
        }
        List<String> names = regimes.names(results);
        List<String> anchors = anchors(all.values());
        Means regimeMonths = new Means(census, names);
        Means regimeYears = new Means(census, names);
        Means anchorMonths = new Means(census, anchors);
        Means anchorYears = new Means(census, anchors);
        Map<String, Persistence.Counter> counters = new HashMap<>();
        BiFunction<String, Integer, Stream<Persistence.Counter>> countersOf =
                (currency, year) -> census.of(currency, year).groups().stream()
                        .map(group -> counters.computeIfAbsent(group, none -> new Persistence.Counter(names)));
        all.forEach((currency, months) -> {
            // Where the first anchor is steady against another, as the dollar was until 1973, it is the other that
            // follows.
            boolean leads = !ofAnchors.isEmpty() && ofAnchors.get(0).currency().equals(currency);
            months.forEach((month, segment) ->
                    anchorMonths.add(currency, month, Map.of(anchorName(leads ? null : segment.anchor()), 1.0)));
            YearlyVerdict.of(months).forEach((year, verdict) -> {
                if (verdict.coversMostOfYear()) {
                    anchorYears.add(
                            currency, YearMonth.of(year, 1), Map.of(anchorName(leads ? null : verdict.anchor()), 1.0));
                }
            });
            NavigableMap<YearMonth, String> own = requireNonNull(named.get(currency));
            own.forEach((month, regime) -> regimeMonths.add(currency, month, Map.of(regime, 1.0)));
            Map<Integer, String> years = byYear(own);
            years.forEach((year, regime) -> {
                regimeYears.add(currency, YearMonth.of(year, 1), Map.of(regime, 1.0));
                String next = years.get(year + 1);
                if (next != null) {
                    countersOf.apply(currency, year).forEach(counter -> counter.addTransition(regime, next));
                }
            });
            // A spell goes on through a change of anchor or parity, and is cut by a gap or an end of the sample. It
            // counts in the groups of its first year.
            for (MonthSpans.Run<String> spell : MonthSpans.runs(own)) {
                KaplanMeier.Run run = new KaplanMeier.Run(
                        spell.months().size(),
                        own.containsKey(spell.first().minusMonths(1)),
                        own.containsKey(spell.last().plusMonths(1)));
                countersOf
                        .apply(currency, spell.first().getYear())
                        .forEach(counter -> counter.addSpell(spell.value(), run));
            }
        });
        Map<String, Persistence> persistence = new LinkedHashMap<>();
        regimeMonths
                .currencies()
                .keySet()
                .forEach(group -> persistence.put(
                        group,
                        counters.getOrDefault(group, new Persistence.Counter(names))
                                .result()));
        regimes.remark(results).ifPresent(census::remark);
        SortedMap<Topic, Tabulation.Shares> topics = new TreeMap<>();
        topics.put(Topic.REGIMES, regimeMonths.shares(regimeYears));
        topics.put(Topic.ANCHORS, anchorMonths.shares(anchorYears));
        int observations = all.values().stream().mapToInt(Map::size).sum();
        return new Tabulation(observations, regimeMonths.currencies(), topics, persistence, Map.of());
    }

    /** The commonest regime of each year that the months cover for more than half. */
    static Map<Integer, String> byYear(NavigableMap<YearMonth, String> months) {
        Map<Integer, String> years = new TreeMap<>();
        months.keySet().stream().map(YearMonth::getYear).distinct().forEach(year -> {
            List<String> own = List.copyOf(months.subMap(YearMonth.of(year, 1), YearMonth.of(year + 1, 1))
                    .values());
            if (2 * own.size() > 12) {
                years.put(year, YearlyVerdict.commonest(own));
            }
        });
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
}
