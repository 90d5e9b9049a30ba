package dev.defacto.classify.panel;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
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
        for (YearMonth month : months.keySet()) {
            years.computeIfAbsent(
                    month.getYear(), year -> ofYear(months.subMap(month, true, month.withMonth(12), true)));
        }
        return years;
    }

    static YearlyVerdict ofYear(NavigableMap<YearMonth, ClassifyResult.Segment> months) {
        List<Verdict> verdicts =
                months.values().stream().map(ClassifyResult.Segment::regime).toList();
        Verdict usual = commonest(verdicts);
        List<Optional<String>> anchors = new ArrayList<>();
        DoubleSummaryStatistics confidences = new DoubleSummaryStatistics();
        months.forEach((month, segment) -> {
            if (segment.regime() == usual) {
                anchors.add(Optional.ofNullable(segment.anchor()));
                Optional.ofNullable(segment.confidenceIn(month)).ifPresent(confidences::accept);
            }
        });
        return new YearlyVerdict(
                usual,
                commonest(anchors).orElse(null),
                anchors.size(),
                verdicts.size(),
                verdicts.get(verdicts.size() - 1),
                confidences.getCount() == 0 ? null : confidences.getAverage());
    }

    /** Of equally common values, the later. */
    public static <T> T commonest(List<T> values) {
        return Collections.max(
                new LinkedHashSet<>(values),
                Comparator.<T>comparingInt(value -> Collections.frequency(values, value))
                        .thenComparingInt(values::lastIndexOf));
    }

    public boolean coversMostOfYear() {
        return 2 * months > 12;
    }
}
