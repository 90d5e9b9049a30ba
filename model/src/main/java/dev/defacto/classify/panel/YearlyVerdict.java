package dev.defacto.classify.panel;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
        Map<Integer, List<Map.Entry<YearMonth, ClassifyResult.Segment>>> byYear = new HashMap<>();
        for (Map.Entry<YearMonth, ClassifyResult.Segment> month : months.entrySet()) {
            byYear.computeIfAbsent(month.getKey().getYear(), year -> new ArrayList<>())
                    .add(month);
        }
        NavigableMap<Integer, YearlyVerdict> years = new TreeMap<>();
        byYear.forEach((year, own) -> years.put(year, ofYear(own)));
        return years;
    }

    private static YearlyVerdict ofYear(List<Map.Entry<YearMonth, ClassifyResult.Segment>> months) {
        List<Verdict> verdicts = new ArrayList<>();
        months.forEach(month -> verdicts.add(month.getValue().regime()));
        Verdict usual = commonest(verdicts);
        List<Optional<String>> anchors = new ArrayList<>();
        DoubleSummaryStatistics confidences = new DoubleSummaryStatistics();
        for (Map.Entry<YearMonth, ClassifyResult.Segment> month : months) {
            ClassifyResult.Segment segment = month.getValue();
            if (segment.regime() == usual) {
                anchors.add(Optional.ofNullable(segment.anchor()));
                Double confidence = segment.confidenceIn(month.getKey());
                if (confidence != null) {
                    confidences.accept(confidence);
                }
            }
        }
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
