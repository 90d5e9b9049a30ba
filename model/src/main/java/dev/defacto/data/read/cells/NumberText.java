package dev.defacto.data.read.cells;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Vocabulary;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A number as written in a cell, before its column has settled the decimal mark.
 *
 * @param value the number; where the mark is in doubt, its digits as a whole number
 */
public record NumberText(Kind kind, double value) {
    /** What a cell says about the decimal mark. */
    public enum Kind {
        /** The same under either mark. */
        PLAIN,
        POINT,
        COMMA,
        /** Such as 1.234: a decimal point or a thousands mark. */
        POINT_OR_THOUSANDS,
        /** Such as 1,234. */
        COMMA_OR_THOUSANDS,
        MISSING,
        TEXT
    }

    private static final NumberText NOTHING = new NumberText(Kind.MISSING, Double.NaN);
    private static final NumberText WORDS = new NumberText(Kind.TEXT, Double.NaN);
    private static final Set<String> MISSING_MARKS = Vocabulary.set("missing number");
    private static final Pattern WITH_POINT = written("\\.", ",");
    private static final Pattern WITH_COMMA = written(",", "\\.");
    private static final Pattern SYMBOLS = Pattern.compile("^\\p{Sc}\\h*|\\h*[\\p{Sc}%]$");
    private static final Pattern NOT_DIGITS = Pattern.compile("[^-+\\deE]");
    private static final Pattern TYPED = Pattern.compile(".-?\\d+(\\.\\d+)?");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    /** Groups of three, or the Indian groups of two before the last. */
    private static Pattern written(String decimal, String thousands) {
        String mark = "[" + thousands + "'’\\h]";
        String whole =
                "\\d*|[1-9]\\d{0,2}(?:" + mark + "\\d{3}){1,6}|[1-9]\\d?(?:" + mark + "\\d{2}){1,6}" + mark + "\\d{3}";
        return Pattern.compile(
                "(?=.*\\d)([-+]?(?:" + whole + "))(?:" + decimal + "(\\d*))?((?<=\\d)[eE][-+]?\\d{1,3})?");
    }

    public static boolean isNumber(String cell) {
        // An ISO date would go through every pattern before it failed.
        return !DateText.isIso(cell) && !Double.isNaN(of(cell).value);
    }

    /** The size of the number, with a doubtful mark taken as decimal. */
    public double roughly() {
        return kind == Kind.POINT_OR_THOUSANDS || kind == Kind.COMMA_OR_THOUSANDS ? value / 1000 : value;
    }

    public static NumberText of(String cell) {
        if (!cell.isEmpty() && cell.charAt(0) == Row.TYPED) {
            return TYPED.matcher(cell).matches() ? finite(Kind.PLAIN, Double.parseDouble(cell.substring(1))) : WORDS;
        }
        NumberText common = digitsAndOneMark(cell);
        if (common != null) {
            return common;
        }
        if (MISSING_MARKS.contains(cell.toLowerCase(Locale.ROOT))) {
            return NOTHING;
        }
        return hasDigit(cell) ? inAnyStyle(cell) : WORDS;
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    private static NumberText inAnyStyle(String cell) {
        String text = SYMBOLS.matcher(cell.replace('\u2212', '-')).replaceAll("");
        double point = read(WITH_POINT, text);
        double comma = read(WITH_COMMA, text);
        if (Double.isNaN(point) || Double.isNaN(comma)) {
            return Double.isNaN(comma) ? finite(Kind.POINT, point) : finite(Kind.COMMA, comma);
        }
        if (point == comma) {
            return finite(Kind.PLAIN, point);
        }
        if (text.contains("e") || text.contains("E")) {
            // Before an exponent, as in 9.056E-01, a lone mark is never one of thousands.
            return text.contains(".") ? finite(Kind.POINT, point) : finite(Kind.COMMA, comma);
        }
        return text.contains(".") ? finite(Kind.POINT_OR_THOUSANDS, comma) : finite(Kind.COMMA_OR_THOUSANDS, point);
    }

    /** Nearly every cell is like 12.3456; this reads it exactly, many times faster than the patterns. */
    private static @Nullable NumberText digitsAndOneMark(String cell) {
        int length = cell.length();
        if (length == 0 || length > EXACT_DIGITS) {
            return null;
        }
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && length > 1) {
                mark = i;
            } else {
                return null;
            }
        }
        if (mark < 0) {
            return new NumberText(Kind.PLAIN, (double) digits);
        }
        boolean point = cell.charAt(mark) == '.';
        int decimals = length - mark - 1;
        if (decimals == 3 && mark >= 1 && mark <= 3 && cell.charAt(0) != '0') {
            return new NumberText(point ? Kind.POINT_OR_THOUSANDS : Kind.COMMA_OR_THOUSANDS, (double) digits);
        }
        return new NumberText(point ? Kind.POINT : Kind.COMMA, digits / POWERS_OF_TEN[decimals]);
    }

    private static double read(Pattern style, String text) {
        Matcher parts = style.matcher(text);
        if (text.length() > 400 || !parts.matches()) {
            return Double.NaN;
        }
        String whole = NOT_DIGITS.matcher(parts.group(1)).replaceAll("");
        return Double.parseDouble(
                whole + "." + requireNonNullElse(parts.group(2), "") + requireNonNullElse(parts.group(3), ""));
    }

    private static NumberText finite(Kind kind, double value) {
        return Double.isFinite(value) ? new NumberText(kind, value) : WORDS;
    }
}
