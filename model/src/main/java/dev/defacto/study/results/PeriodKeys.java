package dev.defacto.study.results;

import dev.defacto.data.Periods;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Picks one of a result's periods by a date in it, or by the name that the study gives such a date. */
public final class PeriodKeys {
    private PeriodKeys() {}

    /** The date that a step of a key stands for, if any. */
    public static Optional<LocalDate> date(String step, Map<String, LocalDate> names) {
        try {
            return step.matches("\\d{4}-\\d\\d-\\d\\d")
                    ? Optional.of(LocalDate.parse(step))
                    : Optional.ofNullable(names.get(step));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The days that each period holds. It is dated by the end of its first return, which begins up to a month earlier. */
    public static List<Periods.Span> reach(List<Periods.Span> periods) {
        List<Periods.Span> reach = new ArrayList<>();
        LocalDate free = LocalDate.MIN;
        for (Periods.Span period : periods) {
            reach.add(
                    new Periods.Span(Collections.max(List.of(free, period.from().minusMonths(1))), period.to()));
            free = period.to().plusDays(1);
        }
        return reach;
    }

    /** The step that leads to the period with this date; empty if there is none. */
    public static String holding(LocalDate date, List<Periods.Span> periods) {
        List<Periods.Span> reach = reach(periods);
        return IntStream.range(0, reach.size())
                .filter(i -> !date.isBefore(reach.get(i).from())
                        && !date.isAfter(reach.get(i).to()))
                .mapToObj(String::valueOf)
                .findFirst()
                .orElse("");
    }
}
