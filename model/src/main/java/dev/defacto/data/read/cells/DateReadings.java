package dev.defacto.data.read.cells;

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
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a column of dates can be read. */
public final class DateReadings {
    static final String YEAR_FIRST = "year-first";
    static final String STATA = "stata";

    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final LocalDate EXCEL_1904_EPOCH = LocalDate.of(1904, 1, 1);
    private static final LocalDate STATA_EPOCH = LocalDate.of(1960, 1, 1);
    private static final Pattern SERIAL = Pattern.compile("-?\\d{1,8}([.,]\\d+)?");
    private static final Pattern FULL_YEAR_FIRST = Pattern.compile("\\d{4}");
    private static final int FIRST_LIKELY_YEAR = 1910;
    private static final int LAST_LIKELY_YEAR = 2045;

    record Reading(String name, Function<String, @Nullable LocalDate> reader) {}

    private DateReadings() {}

    public static boolean isSerial(String cell) {
        // Most dates are ISO, and are spared the pattern.
        return !DateText.isIso(cell) && SERIAL.matcher(Row.shown(cell)).matches();
    }

    /** The reading that the source states, or those that its dates may have. */
    static List<Reading> of(List<String> texts, SourceSpec spec, boolean from1904) {
        List<Reading> written = List.of(
                new Reading("day-first", text -> DateText.read(withMarks(text, 2, 4), DateText.Order.DAY_FIRST)),
                new Reading("month-first", text -> DateText.read(withMarks(text, 2, 4), DateText.Order.MONTH_FIRST)),
                new Reading(YEAR_FIRST, text -> DateText.read(withMarks(text, 4, 6), DateText.Order.YEAR_FIRST)));
        List<Reading> serial = List.of(
                new Reading("excel", text -> serial(text, from1904 ? EXCEL_1904_EPOCH : EXCEL_EPOCH)),
                new Reading(STATA, text -> serial(text, STATA_EPOCH)),
                new Reading("compact", DateReadings::compact));
        String stated = spec.dateFormat();
        if (stated != null) {
            String name = switch (stated.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
                case "dmy", "dayfirst" -> "day-first";
                case "mdy", "monthfirst" -> "month-first";
                case "ymd", "iso", "yearfirst" -> YEAR_FIRST;
                default -> stated.toLowerCase(Locale.ROOT);
            };
            return List.of(Stream.of(
                            written,
                            serial,
                            List.of(
                                    new Reading("monthly", DateReadings::monthEnd),
                                    new Reading("stata-monthly", text -> stataPeriod(text, 1)),
                                    new Reading("stata-quarterly", text -> stataPeriod(text, 3))))
                    .flatMap(List::stream)
                    .filter(reading -> reading.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> pattern(stated, spec)));
        }
        if (2 * texts.stream().filter(DateReadings::isSerial).count() <= texts.size()) {
            return written;
        }
        boolean yearLast = texts.stream()
                .allMatch(text ->
                        text.matches("\\d{3,4}(19|20)\\d\\d") && text.length() > 6 && likely(compact(text)) == null);
        return (yearLast ? written.subList(0, 2) : serial)
                .stream()
                        .map(reading -> new Reading(
                                reading.name(), text -> likely(reading.reader().apply(text))))
                        .toList();
    }

    /** 13032023 as 13-03-2023. A spreadsheet drops a leading zero. */
    private static String withMarks(String text, int first, int second) {
        if (text.length() < 7 || text.length() > 8 || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return text;
        }
        String digits = "0".repeat(8 - text.length()) + text;
        return digits.substring(0, first) + "-" + digits.substring(first, second) + "-" + digits.substring(second);
    }

    private static @Nullable LocalDate likely(@Nullable LocalDate date) {
        return date != null && date.getYear() >= FIRST_LIKELY_YEAR && date.getYear() <= LAST_LIKELY_YEAR ? date : null;
    }

    private static @Nullable LocalDate serial(String text, LocalDate epoch) {
        if (!SERIAL.matcher(text).matches()) {
            // A workbook may format only some of its dates as dates.
            return !epoch.equals(STATA_EPOCH) && text.matches("\\d{4}-.*")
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
            return DateText.isIso(text) ? DateText.read(text, DateText.Order.YEAR_FIRST) : null;
        }
    }

    /** For months that a provider dates by their first day, as FRED does. */
    private static @Nullable LocalDate monthEnd(String text) {
        LocalDate date =
                FULL_YEAR_FIRST.matcher(text).lookingAt() ? DateText.read(text, DateText.Order.YEAR_FIRST) : null;
        return date == null ? null : YearMonth.from(date).atEndOfMonth();
    }

    /** Stata counts months and quarters from 1960. */
    private static @Nullable LocalDate stataPeriod(String text, int months) {
        return text.matches("-?\\d{1,3}")
                ? STATA_EPOCH.plusMonths(months * (Long.parseLong(text) + 1)).minusDays(1)
                : null;
    }
}
