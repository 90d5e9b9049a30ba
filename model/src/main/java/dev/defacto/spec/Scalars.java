package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of a scalar as the type that its key declares. */
public final class Scalars {
    public static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    static final Pattern DATE = Pattern.compile("\\d{4}(-\\d{1,2}(-\\d{1,2})?)?");

    /** A date stated from the data's last, such as "last - 5 years". */
    static final Pattern RELATIVE = Pattern.compile("last( *- *(\\d{1,4}) *(day|week|month|year)s?)?");

    private Scalars() {}

    /** How long before the data's last date a date is, if it is stated so. */
    static Optional<Period> beforeLast(Node.Scalar scalar) {
        Matcher relative = RELATIVE.matcher(scalar.text().strip());
        if (!relative.matches()) {
            return Optional.empty();
        }
        int count = relative.group(1) == null ? 0 : Integer.parseInt(relative.group(2));
        return Optional.of(
                switch (requireNonNullElse(relative.group(3), "day")) {
                    case "year" -> Period.ofMonths(12 * count);
                    case "month" -> Period.ofMonths(count);
                    case "week" -> Period.ofWeeks(count);
                    default -> Period.ofDays(count);
                });
    }

    static Object read(Node.Scalar scalar, Class<?> type, String name, Key key) {
        String text = scalar.text().strip();
        if (type == String.class) {
            return RichText.withoutMarks(text);
        }
        if (type == boolean.class || type == Boolean.class) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on" -> true;
                case "false", "no", "off" -> false;
                default -> throw bad(scalar, name, "true or false");
            };
        }
        if (type == LocalDate.class) {
            return date(scalar, name, key.periodEnd());
        }
        if (type.isEnum()) {
            return keyword(scalar, type, name);
        }
        BigDecimal number = number(scalar, name, key);
        if (type == double.class || type == Double.class) {
            return number.doubleValue();
        }
        try {
            return type == long.class ? (Object) number.longValueExact() : (Object) number.intValueExact();
        } catch (ArithmeticException e) {
            throw bad(scalar, name, "a whole number of ordinary size");
        }
    }

    static List<String> words(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(c -> c instanceof Keyword keyword
                        ? keyword.word()
                        : c.toString().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Object keyword(Node.Scalar scalar, Class<?> type, String name) {
        int index = words(type).indexOf(scalar.text().strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Refusal(scalar.where(), "'" + name + "' cannot be " + Words.unknown(scalar.text(), words(type)));
        }
        return type.getEnumConstants()[index];
    }

    private static BigDecimal number(Node.Scalar scalar, String name, Key key) {
        String text = scalar.text().strip();
        Range range = Range.of(key);
        boolean percent = range.share() && text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (!NUMBER.matcher(digits).matches() || Double.isInfinite(Double.parseDouble(digits))) {
            throw bad(
                    scalar,
                    name,
                    range.share()
                            ? "a share such as 15% or 0.15"
                            : key.auto() ? "auto or a number" : "a number, with a point for decimals");
        }
        BigDecimal number = new BigDecimal(digits).movePointLeft(percent ? 2 : 0);
        if (!range.holds(number.doubleValue())) {
            boolean meantPercent = range.share() && !percent && range.holds(number.doubleValue() / 100);
            throw new Refusal(
                    scalar.where(),
                    "'" + name + "' must be " + range.inWords() + ", not " + text + "."
                            + (meantPercent ? " Did you mean " + text + "%?" : ""));
        }
        return number;
    }

    private static LocalDate date(Node.Scalar scalar, String name, boolean periodEnd) {
        String text = scalar.text().strip();
        if (!DATE.matcher(text).matches()) {
            throw bad(
                    scalar,
                    name,
                    "a date written year first, such as 2005-07-21, or one before the data's last, such as 'last - 2 years'");
        }
        int[] parts =
                Arrays.stream(text.split("-", -1)).mapToInt(Integer::parseInt).toArray();
        try {
            YearMonth month = YearMonth.of(parts[0], parts.length > 1 ? parts[1] : periodEnd ? 12 : 1);
            return month.atDay(parts.length > 2 ? parts[2] : periodEnd ? month.lengthOfMonth() : 1);
        } catch (DateTimeException e) {
            throw bad(scalar, name, "a date that exists, written year-month-day");
        }
    }

    private static Refusal bad(Node.Scalar scalar, String name, String expected) {
        return new Refusal(
                scalar.where(), "'" + name + "' must be " + expected + ", not " + Words.quote(scalar.text()) + ".");
    }
}
