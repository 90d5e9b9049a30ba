package dev.defacto.countries;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Consecutive months, both ends included, such as those that a date in a table of countries stands for. */
public record Months(YearMonth first, YearMonth last) {
    public static final Months ALWAYS = new Months(YearMonth.of(1, 1), YearMonth.of(9999, 12));

    private static final Pattern YEAR = Pattern.compile("((?:18|19|20)\\d\\d)(?:[.,]0+)?");
    private static final Pattern MONTH = Pattern.compile(
            "(?i)(\\d{4})\\h?(?:[-/:.]m?|m)(\\d\\d?)(?:[-/.]\\d\\d?(?:[T ][\\d:]+)?)?|(\\d{4})(\\d\\d)");
    private static final Pattern QUARTER = Pattern.compile("(?i)(\\d{4})[-: ]?q([1-4])");

    /** Reads 2005, 2005Q3, 2005M7, 2005-07 or a day in that month. */
    static Optional<Months> of(String text) {
        Matcher year = YEAR.matcher(text);
        if (year.matches()) {
            return Optional.of(of(year.group(1), 1, 12));
        }
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            int last = 3 * Integer.parseInt(quarter.group(2));
            return Optional.of(of(quarter.group(1), last - 2, last));
        }
        Matcher month = MONTH.matcher(text);
        if (!month.matches()) {
            return Optional.empty();
        }
        int group = month.group(1) == null ? 3 : 1;
        int number = Integer.parseInt(month.group(group + 1));
        return number < 1 || number > 12 ? Optional.empty() : Optional.of(of(month.group(group), number, number));
    }

    private static Months of(String year, int first, int last) {
        return new Months(YearMonth.of(Integer.parseInt(year), first), YearMonth.of(Integer.parseInt(year), last));
    }

    public Stream<YearMonth> stream() {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1));
    }

    /** Those that are also among the others. The first is after the last if there are none. */
    public Months within(Months others) {
        return new Months(Collections.max(List.of(first, others.first)), Collections.min(List.of(last, others.last)));
    }

    /** A copy of the entries for these months. */
    public <T> NavigableMap<YearMonth, T> cut(NavigableMap<YearMonth, T> months) {
        return new TreeMap<>(months.subMap(first, true, last, true));
    }
}
