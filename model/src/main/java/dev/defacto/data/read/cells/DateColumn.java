package dev.defacto.data.read.cells;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Settles how a file's dates are written, from all of them together. */
public final class DateColumn {
    private static final Pattern FISCAL_YEAR = Pattern.compile("(\\d{4})[-/](\\d\\d)");
    private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
    private static final int LEAP_OF_A_WRONG_CENTURY = 90 * 365;

    /** A reading applied to every date; {@code failed} is the first that it cannot read, or -1. */
    private record Attempt(String name, int[] days, int failed, int failures) {
        boolean isOrdered() {
            return IntStream.range(1, days.length).allMatch(i -> days[i] >= days[i - 1])
                    || IntStream.range(1, days.length).allMatch(i -> days[i] <= days[i - 1]);
        }

        int span() {
            return Math.abs(days[days.length - 1] - days[0]);
        }
    }

    /** The epoch day of each date, and the name of the reading. */
    public record Dates(int[] days, String format) {}

    private final List<String> texts;
    private final IntFunction<Location> placeOf;
    private final Consumer<Problem> ask;

    /** Takes the distinct dates in the order in which the file has them. If two readings fit, it asks which and goes on with the first. */
    public DateColumn(List<String> texts, IntFunction<Location> placeOf, Consumer<Problem> ask) {
        this.ask = ask;
        this.texts = PeriodText.withMonthsRestored(texts);
        this.placeOf = placeOf;
    }

    public Dates read(SourceSpec spec, boolean from1904) {
        if (spec.dateFormat() == null && texts.size() > 1 && texts.stream().allMatch(DateColumn::isFiscalYear)) {
            throw refusal(0, " looks like a fiscal year. Write the date on which each one ends.");
        }
        List<DateReadings.Reading> readings = DateReadings.of(texts, spec, from1904);
        // Every order reads an ISO date alike, so one attempt stands for all.
        if (spec.dateFormat() == null && texts.stream().allMatch(DateText::isIso)) {
            return new Dates(fitting(List.of(attempt(readings.get(0))), spec).days(), likeTheFirst());
        }
        List<Attempt> attempts = readings.stream().map(this::attempt).toList();
        Attempt fit = fitting(attempts, spec);
        checkConsistency(fit);
        long alike = attempts.stream()
                .filter(other -> Arrays.equals(other.days(), fit.days()))
                .count();
        return new Dates(fit.days(), alike > 1 ? likeTheFirst() : fit.name());
    }

    private String likeTheFirst() {
        return "like " + Words.quote(texts.get(0));
    }

    private Attempt fitting(List<Attempt> attempts, SourceSpec spec) {
        List<Attempt> fits = new ArrayList<>();
        for (Attempt attempt : attempts) {
            if (attempt.failed() < 0 && fits.stream().noneMatch(other -> Arrays.equals(other.days(), attempt.days()))) {
                fits.add(attempt);
            }
        }
        if (fits.isEmpty()) {
            Attempt best = Collections.min(attempts, Comparator.comparingInt(Attempt::failures));
            throw refusal(
                    best.failed(),
                    " is not a valid date" + (spec.dateFormat() == null ? "" : " when read as " + best.name())
                            + ", or not written like the others. Mend it, or set 'dateFormat'.");
        }
        return spec.dateFormat() == null ? choose(fits) : fits.get(0);
    }

    private Attempt choose(List<Attempt> fits) {
        // 03/04/05 can be read year first, but the order of the rows usually shows that it is not meant so. Beside a
        // month's name the day leads by convention, unless the year-first reading is the tidier.
        boolean named = DateText.withoutTime(texts.get(0)).chars().anyMatch(Character::isLetter);
        List<Attempt> likely = fits.stream()
                .filter(fit -> !fit.name().equals(DateReadings.YEAR_FIRST)
                        || fits.stream()
                                .noneMatch(other -> !other.name().equals(fit.name())
                                        && (fit.isOrdered()
                                                ? named && other.isOrdered() && other.span() <= fit.span()
                                                : named || other.isOrdered())))
                .toList();
        Attempt one = likely.get(0);
        if (one.name().equals(DateReadings.STATA)) {
            // Any small count fits Stata's days, so they are never assumed.
            return likely.stream()
                    .skip(1)
                    .findFirst()
                    .orElseThrow(
                            () -> refusal(
                                    0,
                                    " is a plain number, and as a date it is ambiguous. Add 'dateFormat' to the source (stata, stata-monthly, stata-quarterly or a pattern), or name another column with 'date'."));
        }
        if (likely.size() > 1) {
            Attempt other = likely.get(1);
            int i = Arrays.mismatch(one.days(), other.days());
            ask.accept(problem(
                    i,
                    " is ambiguous: it may be " + LocalDate.ofEpochDay(one.days()[i]) + " or "
                            + LocalDate.ofEpochDay(other.days()[i]) + ". Add 'dateFormat: " + one.name()
                            + "' or 'dateFormat: " + other.name() + "' to the source."));
        }
        return one;
    }

    private void checkConsistency(Attempt fit) {
        DateText.Span span = DateText.span(texts.get(0));
        for (int i = 1; i < texts.size(); i++) {
            if (DateText.span(texts.get(i)) != span && !DateReadings.isSerial(texts.get(i))) {
                throw refusal(
                        i,
                        " is another kind of period than " + Words.quote(texts.get(0))
                                + ". Keep one frequency in a table, and remove rows of averages.");
            }
            if (Math.abs(fit.days()[i] - fit.days()[i - 1]) > LEAP_OF_A_WRONG_CENTURY
                    && !FULL_YEAR.matcher(texts.get(i)).find()) {
                throw refusal(i, " has a two-digit year whose century is unclear. Write the years in full.");
            }
        }
        // A spreadsheet that expects the other order converts the days up to 12, wrongly, and leaves the rest as text.
        List<Integer> converted = IntStream.range(0, texts.size())
                .filter(i -> DateText.isIso(texts.get(i)))
                .boxed()
                .toList();
        if (!converted.isEmpty()
                && converted.size() < texts.size()
                && !fit.isOrdered()
                && converted.stream()
                        .allMatch(i -> LocalDate.ofEpochDay(fit.days()[i]).getDayOfMonth() <= 12)) {
            throw refusal(
                    converted.get(0),
                    " and other dates seem to have had day and month swapped by a spreadsheet, since the rest are still text. Use the file as it was downloaded.");
        }
    }

    private static boolean isFiscalYear(String text) {
        Matcher years = FISCAL_YEAR.matcher(text);
        return years.matches() && (Integer.parseInt(years.group(1)) + 1) % 100 == Integer.parseInt(years.group(2));
    }

    private Refusal refusal(int index, String complaint) {
        return new Refusal(List.of(problem(index, complaint)));
    }

    private Problem problem(int index, String complaint) {
        return new Problem(placeOf.apply(index), Words.quote(texts.get(index)) + complaint);
    }

    private Attempt attempt(DateReadings.Reading reading) {
        int[] days = new int[texts.size()];
        int failed = -1;
        int failures = 0;
        for (int i = 0; i < days.length; i++) {
            LocalDate date = reading.reader().apply(texts.get(i));
            if (date == null) {
                failed = failures++ == 0 ? i : failed;
            } else {
                days[i] = (int) date.toEpochDay();
            }
        }
        return new Attempt(reading.name(), days, failed, failures);
    }
}
