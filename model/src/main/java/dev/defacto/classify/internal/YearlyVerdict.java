package dev.defacto.classify.internal;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A calendar year's verdict: the commonest among its months, and of two equally common ones the later.
 *
 * @param anchor the commonest in the months that have this verdict
 * @param months those of the year that have any verdict
 * @param confidence the mean over the months that have this verdict; absent under a published rule
 */
public record YearlyVerdict(
        Verdict regime,
        @Nullable String anchor,
        int monthsInRegime,
        int months,
        Verdict regimeAtEnd,
        @Nullable Double confidence) {

    public static NavigableMap<Integer, YearlyVerdict> of(NavigableMap<YearMonth, ClassifyResult.Segment> months) {
        NavigableMap<Integer, YearlyVerdict> years = new TreeMap<>();
        months.keySet()
                .forEach(month -> years.computeIfAbsent(
                        month.getYear(),
                        year -> ofYear(months.subMap(YearMonth.of(year, 1), YearMonth.of(year + 1, 1)))));
        return years;
    }

    private static YearlyVerdict ofYear(SortedMap<YearMonth, ClassifyResult.Segment> months) {
        List<Verdict> verdicts =
                months.values().stream().map(ClassifyResult.Segment::regime).toList();
        Verdict usual = commonest(verdicts);
        List<Map.Entry<YearMonth, ClassifyResult.Segment>> alike = months.entrySet().stream()
                .filter(month -> month.getValue().regime() == usual)
                .toList();
        OptionalDouble confidence = alike.stream()
                .flatMap(month -> Stream.ofNullable(month.getValue().confidenceIn(month.getKey())))
                .mapToDouble(Double::doubleValue)
                .average();
        return new YearlyVerdict(
                usual,
                commonest(alike.stream()
                                .map(month ->
                                        Optional.ofNullable(month.getValue().anchor()))
                                .toList())
                        .orElse(null),
                alike.size(),
                verdicts.size(),
                verdicts.get(verdicts.size() - 1),
                confidence.isPresent() ? confidence.getAsDouble() : null);
    }

    /** Of equally common values, the later. */
    static <T> T commonest(List<T> values) {
        return Collections.max(
                new LinkedHashSet<>(values),
                Comparator.<T>comparingInt(value -> Collections.frequency(values, value))
                        .thenComparingInt(values::lastIndexOf));
    }

    public boolean coversMostOfYear() {
        return 2 * months > 12;
    }
}
