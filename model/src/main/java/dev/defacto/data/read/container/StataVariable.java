package dev.defacto.data.read.container;

import dev.defacto.data.read.cells.Row;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/**
 * How a Stata variable is stored and shown.
 *
 * @param type the code of format 117: a text's width, or one of the constants
 */
record StataVariable(int type, String format) {
    private static final int LONGEST_TEXT = 2045;
    private static final int LONG_TEXT = 32768;
    private static final int DOUBLE = 65526;
    private static final int FLOAT = 65527;
    private static final int LONG = 65528;
    private static final int INT = 65529;
    private static final int BYTE = 65530;
    private static final LocalDate EPOCH = LocalDate.of(1960, 1, 1);
    private static final double MILLISECONDS_A_DAY = 86_400_000;
    private static final int MOST_DAYS = 2_900_000;

    static int typeOfOldCode(int code) {
        return code <= 244 ? code : code >= 251 ? BYTE - (code - 251) : 0;
    }

    boolean isText() {
        return type <= LONGEST_TEXT;
    }

    int width() {
        if (type >= 1 && isText()) {
            return type;
        }
        return switch (type) {
            case BYTE -> 1;
            case INT -> 2;
            case LONG, FLOAT -> 4;
            case DOUBLE, LONG_TEXT -> 8;
            default -> throw new IllegalArgumentException("unknown type " + type);
        };
    }

    /** The next value as a cell. The highest values of each type are Stata's missing ones, and long texts are left out. */
    String read(ByteBuffer in, Map<Integer, String> labels) {
        double value = switch (type) {
            case BYTE -> unless(in.get(), 101);
            case INT -> unless(in.getShort(), 32_741);
            case LONG -> unless(in.getInt(), 2_147_483_621);
            // A float is taken at its shortest digits, as Stata shows it.
            case FLOAT ->
                unless(
                        Double.parseDouble(com.fasterxml.jackson.core.io.NumberOutput.toString(in.getFloat(), true)),
                        1.7014e38);
            case DOUBLE -> unless(in.getDouble(), 0x1p1023);
            default -> unless(in.getDouble(), Double.NEGATIVE_INFINITY);
        };
        if (!Double.isFinite(value)) {
            return "";
        }
        String label = value == Math.rint(value) ? labels.get((int) value) : null;
        return label != null ? label : date(value).orElseGet(() -> Row.typed(value));
    }

    private static double unless(double value, double firstMissing) {
        return value < firstMissing ? value : Double.NaN;
    }

    private Optional<String> date(double value) {
        String kind = format.replace("%-", "%").replace("%d", "%td") + "   ";
        double count = Math.floor(kind.regionMatches(true, 0, "%tc", 0, 3) ? value / MILLISECONDS_A_DAY : value);
        if (!kind.startsWith("%t") || Math.abs(count) > MOST_DAYS) {
            return Optional.empty();
        }
        long n = (long) count;
        return switch (kind.charAt(2)) {
            case 'd', 'c', 'C' -> Optional.of(EPOCH.plusDays(n).toString());
            // Stata's year has 52 weeks, of which the last is longer.
            case 'w' ->
                Optional.of(EPOCH.plusYears(Math.floorDiv(n, 52))
                        .plusDays(7L * Math.floorMod(n, 52) + 6)
                        .toString());
            case 'm' -> Optional.of(lastDay(n, 1));
            case 'q' -> Optional.of(lastDay(n, 3));
            case 'h' -> Optional.of(lastDay(n, 6));
            case 'y' -> Optional.of(lastDay(n - EPOCH.getYear(), 12));
            default -> Optional.of("a date of the calendar " + format);
        };
    }

    private static String lastDay(long period, int months) {
        return EPOCH.plusMonths(months * (period + 1)).minusDays(1).toString();
    }
}
