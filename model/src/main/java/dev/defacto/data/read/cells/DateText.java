package dev.defacto.data.read.cells;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one date in a given order of day, month and year. A month, quarter or year is dated by its last day. */
public final class DateText {
    /** The order of an all-numeric date. */
    public enum Order {
        YEAR_FIRST,
        DAY_FIRST,
        MONTH_FIRST
    }

    /** The stretch of time that a date names, the shortest first. */
    public enum Span {
        DAY,
        MONTH,
        QUARTER,
        YEAR
    }

    /** Two-digit years below this are in the 2000s. */
    private static final int CENTURY_PIVOT = 50;

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,?\\h+|:)\\d{1,2}:\\d{2}(?::\\d{2}(?:[.,]\\d+)?)?\\h*(?:[ap]\\.?m\\.?)?\\h*(?:Z|UTC|GMT|[A-Z]{3,4})?\\h*(?:[-+]\\d{2}:?\\d{0,2})?$");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+|(?<=\\d)(?:st|nd|rd|th)\\b|\\bde\\b|[年月日년월일]");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern SHAPE = Pattern.compile("[\\d\\p{L}][-/.,:'\\p{Zs}\\d\\p{L}]{3,38}");
    private static final Pattern NUMERIC = Pattern.compile(
            "\\d{1,4}([-/.]\\h?)\\d{1,2}\\1\\d{1,4}\\.?|\\d{4}\\h\\d{1,2}\\h\\d{1,2}|\\d{1,2}\\h\\d{1,2}\\h\\d{4}|\\d{4}[-/:]\\d{1,2}|\\d{1,2}[-/]\\d{4}");
    /** 2023M03D13, as Eurostat and the Nordic statistical banks write a day. */
    private static final Pattern MARKED_DAY = Pattern.compile("(?i)(\\d{4})-?M(\\d\\d?)-?D(\\d\\d?)");

    private static final Pattern WHOLE_DECIMAL = Pattern.compile("(\\d{1,8})[.,]0+");

    private DateText() {}

    /** Whether the text has the shape of a date. It need not exist: 2020-02-30 must be refused, not skipped. */
    public static boolean looksLikeDate(String cell) {
        return isIso(cell) || parts(cell, Order.DAY_FIRST) != null;
    }

    /** The date, or null if there is none in this order. A four-digit year overrides the order. */
    public static @Nullable LocalDate read(String cell, Order order) {
        int[] parts = isIso(cell)
                ? new int[] {
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10)
                }
                : parts(cell, order);
        if (parts == null || parts[0] < 1000 || parts[1] < 1 || parts[1] > 12) {
            return null;
        }
        YearMonth month = YearMonth.of(parts[0], parts[1]);
        return parts.length == 2 ? month.atEndOfMonth() : month.isValidDay(parts[2]) ? month.atDay(parts[2]) : null;
    }

    /** A year or month without the ".0" that pandas gives every number of a column with blanks. */
    public static String whole(String cell) {
        String text = Row.shown(cell);
        Matcher decimal = text.endsWith("0") && !isIso(text) ? WHOLE_DECIMAL.matcher(text) : null;
        return decimal != null && decimal.matches() ? decimal.group(1) : text;
    }

    /** A text that is no written date counts as a day, or as a year if it has four digits. */
    public static Span span(String cell) {
        int[] parts = isIso(cell) ? null : parts(cell, Order.DAY_FIRST);
        if (parts == null || parts.length == 3) {
            return cell.length() == 4 && cell.matches("(1[6-9]|20)\\d\\d") ? Span.YEAR : Span.DAY;
        }
        return cell.toLowerCase(Locale.ROOT).contains("q") ? Span.QUARTER : Span.MONTH;
    }

    static String withoutTime(String cell) {
        return cell.indexOf(':') < 0 ? cell : TIME.matcher(cell).replaceFirst("");
    }

    public static boolean isIso(String cell) {
        if (cell.length() != 10) {
            return false;
        }
        for (int i = 0; i < 10; i++) {
            char c = cell.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    /** Year, month and perhaps day, unchecked. */
    private static int @Nullable [] parts(String cell, Order order) {
        if (cell.length() < 5 || cell.length() > 60 || NumberText.isNumber(cell)) {
            return null;
        }
        Matcher marked = MARKED_DAY.matcher(cell);
        if (marked.matches()) {
            return new int[] {
                Integer.parseInt(marked.group(1)), Integer.parseInt(marked.group(2)), Integer.parseInt(marked.group(3))
            };
        }
        String text = FILLER.matcher(withoutTime(cell)).replaceAll(" ").strip();
        if (!SHAPE.matcher(text).matches()) {
            return null;
        }
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        TOKEN.matcher(text)
                .results()
                .forEach(token -> (Character.isDigit(token.group().charAt(0)) ? numbers : words).add(token.group()));
        if (numbers.isEmpty()
                || words.size() > 1
                || numbers.stream().anyMatch(n -> n.length() > 4 || n.length() == 3)) {
            return null;
        }
        if (words.isEmpty()) {
            return NUMERIC.matcher(text).matches() ? numeric(numbers, order) : null;
        }
        if (numbers.size() == 1 && numbers.get(0).length() < 4 && Character.isDigit(text.charAt(0))) {
            // 02-Jan is a day without its year as often as a month of 2002, so it gets a year that no date has.
            return MonthNames.of(words.get(0)) > 0 ? new int[] {0, 1} : null;
        }
        return named(words.get(0).toLowerCase(Locale.ROOT), numbers, order);
    }

    private static int[] numeric(List<String> numbers, Order order) {
        boolean yearFirst = numbers.get(0).length() == 4;
        if (numbers.size() == 2) {
            return new int[] {year(numbers.get(yearFirst ? 0 : 1)), Integer.parseInt(numbers.get(yearFirst ? 1 : 0))};
        }
        int first = Integer.parseInt(numbers.get(0));
        int second = Integer.parseInt(numbers.get(1));
        if (yearFirst || order == Order.YEAR_FIRST) {
            return new int[] {year(numbers.get(0)), second, Integer.parseInt(numbers.get(2))};
        }
        return order == Order.DAY_FIRST
                ? new int[] {year(numbers.get(2)), second, first}
                : new int[] {year(numbers.get(2)), first, second};
    }

    private static int @Nullable [] named(String word, List<String> numbers, Order order) {
        int month = MonthNames.of(word);
        if (numbers.size() == 1) {
            return month == 0 ? null : new int[] {year(numbers.get(0)), month};
        }
        if (numbers.size() != 2) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        int year = year(numbers.get(yearFirst ? 0 : 1));
        int other = Integer.parseInt(numbers.get(yearFirst ? 1 : 0));
        if (month > 0) {
            return !yearFirst && order == Order.YEAR_FIRST
                    ? new int[] {year(numbers.get(0)), month, Integer.parseInt(numbers.get(1))}
                    : new int[] {year, month, other};
        }
        return switch (word) {
            case "m" -> new int[] {year, other};
            case "q" -> new int[] {year, 3 * other};
            default -> null;
        };
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() != 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }
}
