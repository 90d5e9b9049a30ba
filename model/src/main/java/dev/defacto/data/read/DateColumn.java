package dev.defacto.data.read;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles how a file's dates are written, from all of them together. */
final class DateColumn {
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final LocalDate STATA_EPOCH = LocalDate.of(1960, 1, 1);
    private static final Pattern SERIAL = Pattern.compile("-?\\d{1,8}([.,]\\d+)?");
    private static final int FIRST_LIKELY_YEAR = 1910;
    private static final int LAST_LIKELY_YEAR = 2045;

    private record Reading(String name, Function<String, @Nullable LocalDate> reader) {}

    /** A reading applied to every date; {@code failed} is the first that it cannot read, or -1. */
    private record Attempt(String name, int[] days, int failed, int failures) {}

    /** The epoch day of each date, and the name of the reading. */
    record Dates(int[] days, String format) {}

    private DateColumn() {}

    static boolean isSerial(String cell) {
        return SERIAL.matcher(Row.shown(cell)).matches();
    }

    static Dates read(List<String> texts, IntUnaryOperator lineOf, SourceSpec spec, Location file) {
        List<Attempt> attempts = readings(texts, spec).stream()
                .map(reading -> attempt(reading, texts))
                .toList();
        List<Attempt> fits = new ArrayList<>();
        for (Attempt attempt : attempts) {
            if (attempt.failed() < 0 && fits.stream().noneMatch(other -> Arrays.equals(other.days(), attempt.days()))) {
                fits.add(attempt);
            }
        }
        if (fits.isEmpty()) {
            Attempt best = Collections.min(attempts, Comparator.comparingInt(Attempt::failures));
            throw new Refusal(
                    file.atLine(lineOf.applyAsInt(best.failed())),
                    Words.quote(texts.get(best.failed())) + " is not a valid date when read as " + best.name()
                            + ". Mend it, or set 'dateFormat'.");
        }
        // 03/04/05 can be read year first, but a file in date order shows when it is not meant so.
        if (fits.stream().anyMatch(fit -> isOrdered(fit.days()))) {
            fits.removeIf(fit -> fit.name().equals("year-first") && !isOrdered(fit.days()));
        }
        if (fits.size() > 1) {
            Attempt one = fits.get(0);
            Attempt other = fits.get(1);
            int i = Arrays.mismatch(one.days(), other.days());
            throw new Refusal(
                    file.atLine(lineOf.applyAsInt(i)),
                    "the dates are ambiguous: " + Words.quote(texts.get(i)) + " may be "
                            + LocalDate.ofEpochDay(one.days()[i]) + " or " + LocalDate.ofEpochDay(other.days()[i])
                            + ". Add 'dateFormat: " + one.name() + "' or 'dateFormat: " + other.name()
                            + "' to the source.");
        }
        Attempt fit = fits.get(0);
        boolean anyOrder = attempts.stream()
                        .filter(a -> Arrays.equals(a.days(), fit.days()))
                        .count()
                > 1;
        return new Dates(fit.days(), anyOrder ? "like " + Words.quote(texts.get(0)) : fit.name());
    }

    private static List<Reading> readings(List<String> texts, SourceSpec spec) {
        List<Reading> written = List.of(
                new Reading("day-first", text -> DateText.read(text, DateText.Order.DAY_FIRST)),
                new Reading("month-first", text -> DateText.read(text, DateText.Order.MONTH_FIRST)),
                new Reading("year-first", text -> DateText.read(text, DateText.Order.YEAR_FIRST)));
        List<Reading> serial = List.of(
                new Reading("excel", text -> serial(text, EXCEL_EPOCH)),
                new Reading("stata", text -> serial(text, STATA_EPOCH)),
                new Reading("compact", DateColumn::compact));
        String stated = spec.dateFormat();
        if (stated != null) {
            String name = switch (stated.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
                case "dmy", "dayfirst" -> "day-first";
                case "mdy", "monthfirst" -> "month-first";
                case "ymd", "iso", "yearfirst" -> "year-first";
                default -> stated.toLowerCase(Locale.ROOT);
            };
            return List.of(Stream.concat(written.stream(), serial.stream())
                    .filter(reading -> reading.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> pattern(stated, spec)));
        }
        if (2 * texts.stream().filter(DateColumn::isSerial).count() <= texts.size()) {
            // Beside a month's name, a leading two-digit number is the day.
            return texts.stream()
                            .anyMatch(text -> DateText.withoutTime(text).chars().anyMatch(Character::isLetter))
                    ? written.subList(0, 2)
                    : written;
        }
        return serial.stream()
                .map(reading -> new Reading(
                        reading.name(), text -> likely(reading.reader().apply(text))))
                .toList();
    }

    private static @Nullable LocalDate likely(@Nullable LocalDate date) {
        return date != null && date.getYear() >= FIRST_LIKELY_YEAR && date.getYear() <= LAST_LIKELY_YEAR ? date : null;
    }

    private static @Nullable LocalDate serial(String text, LocalDate epoch) {
        if (!SERIAL.matcher(text).matches()) {
            // A workbook may format only some of its dates as dates.
            return epoch.equals(EXCEL_EPOCH) && text.matches("\\d{4}-.*")
                    ? DateText.read(text, DateText.Order.YEAR_FIRST)
                    : null;
        }
        LocalDate date = epoch.plusDays((long) Math.floor(Double.parseDouble(text.replace(',', '.'))));
        return date.getYear() >= 1000 && date.getYear() <= 9999 ? date : null;
    }

    /** 20050721, 200507 or 2005. */
    private static @Nullable LocalDate compact(String text) {
        return text.matches("\\d{4}(\\d\\d){0,2}")
                ? DateText.read(
                        text.length() == 4
                                ? text + "-12"
                                : text.substring(0, 4) + text.substring(4).replaceAll("\\d\\d", "-$0"),
                        DateText.Order.YEAR_FIRST)
                : null;
    }

    /** Takes Java's letters, capitals as spreadsheets write them, and the % codes of R and Python. */
    private static Reading pattern(String stated, SourceSpec spec) {
        String letters = stated.replace("%Y", "yyyy")
                .replace("%y", "yy")
                .replace("%m", "MM")
                .replace("%d", "dd")
                .replace("%B", "MMMM")
                .replace("%b", "MMM")
                .replaceAll("[ T]?'?T?'?(%H|HH?|hh).*", "")
                .replace('Y', 'y')
                .replace('D', 'd')
                .replace('m', 'M');
        if (letters.matches(".*\\W.*")) {
            letters = letters.replaceAll("\\bdd\\b", "d").replaceAll("\\bMM\\b", "M");
        }
        DateTimeFormatter formatter;
        try {
            DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
            String[] around = letters.split("(?<!y)yy(?!y)", -1);
            builder.appendPattern(around[0].replace('y', 'u'));
            if (around.length > 1) {
                builder.appendValueReduced(ChronoField.YEAR, 2, 2, 1950).appendPattern(around[1]);
            }
            formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    spec.origin().at("dateFormat"),
                    "unknown dateFormat " + Words.quote(stated)
                            + ". Use day-first, month-first, year-first, excel, stata, or a pattern such as dd/MM/yyyy.");
        }
        return new Reading(stated, text -> parse(DateText.withoutTime(text), formatter));
    }

    private static @Nullable LocalDate parse(String text, DateTimeFormatter formatter) {
        try {
            TemporalAccessor parsed = formatter.parse(text);
            LocalDate date = parsed.isSupported(ChronoField.DAY_OF_MONTH)
                    ? LocalDate.from(parsed)
                    : parsed.isSupported(ChronoField.MONTH_OF_YEAR)
                            ? YearMonth.from(parsed).atEndOfMonth()
                            : LocalDate.of(parsed.get(ChronoField.YEAR), 12, 31);
            return date.getYear() >= 1000 && date.getYear() <= 9999 ? date : null;
        } catch (DateTimeException e) {
            // A workbook's date cells arrive in ISO form, whatever the format of its text cells.
            return text.matches("\\d{4}-\\d\\d-\\d\\d") ? DateText.read(text, DateText.Order.YEAR_FIRST) : null;
        }
    }

    private static Attempt attempt(Reading reading, List<String> texts) {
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

    private static boolean isOrdered(int[] days) {
        return IntStream.range(1, days.length).allMatch(i -> days[i] >= days[i - 1])
                || IntStream.range(1, days.length).allMatch(i -> days[i] <= days[i - 1]);
    }
}
