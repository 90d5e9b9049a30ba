package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.Series;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The cells of one series as they are met, held until the file has settled its dates and decimal mark. */
public final class RawSeries {
    private record Seen(int line, String text) {}

    private static final NumberText.Kind[] KINDS = NumberText.Kind.values();

    private final SeriesLabel label;
    private final String name;
    private final int[] counts = new int[KINDS.length];
    private final Map<NumberText.Kind, Seen> firsts = new EnumMap<>(NumberText.Kind.class);
    private int size;
    private int[] dates = new int[16];
    private int[] lines = new int[16];
    private double[] values = new double[16];
    private byte[] kinds = new byte[16];

    RawSeries(SeriesLabel label) {
        this.label = label;
        name = label.name();
    }

    public SeriesLabel label() {
        return label;
    }

    /** About the size of its middle value, or NaN. */
    public double typical() {
        return size == 0 ? Double.NaN : new NumberText(KINDS[kinds[size / 2]], values[size / 2]).roughly();
    }

    /** The epoch day of that value, given the day of each date index. */
    public int typicalDay(int[] days) {
        return size == 0 ? 0 : days[dates[size / 2]];
    }

    @SuppressWarnings("EnumOrdinal") // A byte a cell matters in a file of millions.
    void add(int date, String cell, int line) {
        NumberText number = NumberText.of(cell);
        if (number.kind() == NumberText.Kind.MISSING) {
            return;
        }
        if (counts[number.kind().ordinal()]++ == 0) {
            firsts.put(number.kind(), new Seen(line, Row.shown(cell)));
        }
        if (number.kind() == NumberText.Kind.TEXT) {
            return;
        }
        if (size == dates.length) {
            int capacity = size + size / 2;
            dates = Arrays.copyOf(dates, capacity);
            lines = Arrays.copyOf(lines, capacity);
            values = Arrays.copyOf(values, capacity);
            kinds = Arrays.copyOf(kinds, capacity);
        }
        dates[size] = date;
        lines[size] = line;
        values[size] = number.value();
        kinds[size++] = (byte) number.kind().ordinal();
    }

    @SuppressWarnings("EnumOrdinal")
    int count(NumberText.Kind kind) {
        return counts[kind.ordinal()];
    }

    /** Whether this is a column of remarks or flags, with no number in it. */
    public boolean isText() {
        return size == 0 && count(NumberText.Kind.TEXT) > 0;
    }

    /**
     * Finishes the series.
     *
     * @param empty the column that takes the values
     * @param factor what turns a value into one for a single unit
     * @param days the epoch day of each date index
     * @param fileMark the decimal mark of the rest of the file, used if this series does not show its own
     */
    public Column toColumn(
            Column empty, double factor, int[] days, SourceSpec spec, Optional<Character> fileMark, Location file) {
        try {
            Seen text = firsts.get(NumberText.Kind.TEXT);
            if (text != null) {
                throw new Refusal(
                        file.atLine(text.line()),
                        "text among numbers: " + Words.quote(text.text()) + " in " + Words.quote(name)
                                + " is not a number. Mend it, or list it under the source's 'missing' if it marks a missing value.");
            }
            return empty.with(series(days, decimalMark(spec, fileMark, file), empty.quote() != null, factor, file));
        } catch (Refusal refusal) {
            return empty.faulty(refusal.problems().get(0));
        }
    }

    private char decimalMark(SourceSpec spec, Optional<Character> fileMark, Location file) {
        int points = count(NumberText.Kind.POINT);
        int commas = count(NumberText.Kind.COMMA);
        if (spec.decimalMark().isPresent() || points + commas > 0) {
            char mark = spec.decimalMark().orElse(points >= commas ? '.' : ',');
            Seen odd = firsts.get(mark == '.' ? NumberText.Kind.COMMA : NumberText.Kind.POINT);
            if (odd != null) {
                throw new Refusal(
                        file.atLine(odd.line()),
                        Words.quote(odd.text()) + " in " + Words.quote(name) + " does not fit the decimal "
                                + (mark == '.' ? "point" : "comma")
                                + " of this column. Mend it, or check the source's 'decimal'.");
            }
            return mark;
        }
        Seen doubt =
                firsts.getOrDefault(NumberText.Kind.COMMA_OR_THOUSANDS, firsts.get(NumberText.Kind.POINT_OR_THOUSANDS));
        if (doubt == null || (fileMark.isPresent() && !crossesOneThousand(fileMark.get()))) {
            return fileMark.orElse('.');
        }
        throw new Refusal(
                file.atLine(doubt.line()),
                "the numbers in " + Words.quote(name) + " are ambiguous: the mark in " + Words.quote(doubt.text())
                        + " may set off decimals or thousands. Add 'decimal: point' or 'decimal: comma' to the source.");
    }

    /** 987 beside 1.012 is more likely a thousands mark than a fall by a factor of a thousand. */
    private boolean crossesOneThousand(char mark) {
        NumberText.Kind doubtful =
                mark == '.' ? NumberText.Kind.POINT_OR_THOUSANDS : NumberText.Kind.COMMA_OR_THOUSANDS;
        return IntStream.range(0, size).anyMatch(i -> KINDS[kinds[i]] == doubtful && values[i] < 2000)
                && IntStream.range(0, size).anyMatch(i -> KINDS[kinds[i]] == NumberText.Kind.PLAIN && values[i] >= 500);
    }

    private Series series(int[] days, char mark, boolean isRate, double factor, Location file) {
        NumberText.Kind decimal = mark == '.' ? NumberText.Kind.POINT_OR_THOUSANDS : NumberText.Kind.COMMA_OR_THOUSANDS;
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            order[i] = (long) days[dates[i]] << 32 | i;
        }
        Arrays.sort(order);
        int[] keptDays = new int[size];
        double[] kept = new double[size];
        int n = 0;
        for (int k = 0; k < size; k++) {
            int i = (int) order[k];
            int day = days[dates[i]];
            double value = KINDS[kinds[i]] == decimal ? values[i] / 1000 : values[i];
            if (isRate && !(value > 1e-100 && value < 1e100)) {
                throw new Refusal(
                        file.atLine(lines[i]),
                        Words.quote(name) + " is " + (value <= 0 ? Words.number(value) : "out of all range") + " on "
                                + LocalDate.ofEpochDay(day)
                                + ", but an exchange rate must be positive, not zero or negative. Mend it, or list the value under the source's 'missing'.");
            }
            if (n == 0 || keptDays[n - 1] != day) {
                keptDays[n] = day;
                kept[n++] = value;
            } else if (kept[n - 1] != value) {
                throw new Refusal(
                        file.atLine(lines[i]),
                        "duplicate date: " + Words.quote(name) + " has two different values for "
                                + LocalDate.ofEpochDay(day) + ", " + kept[n - 1] + " in row "
                                + lines[(int) order[k - 1]] + " and " + value
                                + " here. Keep one; if a column tells them apart, 'where: {COLUMN: VALUE}' does so.");
            }
        }
        Series series =
                n == size ? new Series(keptDays, kept) : new Series(Arrays.copyOf(keptDays, n), Arrays.copyOf(kept, n));
        return factor == 1 ? series : series.map(value -> value * factor);
    }
}
