package dev.defacto.data;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Conversion rates to the euro, and the levels that well-known currencies have had. */
public final class CurrencyFacts {
    private static final Map<String, Double> PER_EURO = new HashMap<>();
    private static final Map<String, Range> PER_DOLLAR = new HashMap<>();

    /** Before this year, rates stood at levels that they have not had since. */
    private static final int FIRST_YEAR = 1950;

    /** A level this far outside a rate's history rules a reading out. */
    private static final double IMPOSSIBLE = 1.5;

    /** The lowest and highest values of a rate since an epoch day. */
    public record Range(double low, double high, int since) {
        /** The factor by which a value lies outside; at most 1 inside. */
        public double excess(double value) {
            return Math.max(low / value, value / high);
        }
    }

    static {
        for (String[] row : Lists.rows("currencies.txt")) {
            if (!row[3].isEmpty()) {
                PER_EURO.put(row[0], Double.valueOf(row[3]));
            }
            if (!row[4].isEmpty()) {
                String[] ends = row[4].split(" ", -1);
                PER_DOLLAR.put(row[0], new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]), (int)
                        LocalDate.of(ends.length > 2 ? Integer.parseInt(ends[2]) : FIRST_YEAR, 1, 1)
                                .toEpochDay()));
            }
        }
    }

    private CurrencyFacts() {}

    /** The units of a currency that became one euro. */
    public static Optional<Double> perEuro(String currency) {
        return Optional.ofNullable(PER_EURO.get(currency));
    }

    /** Bounds on what one unit of {@code per} has ever cost in {@code units}, if both are well known. */
    public static Optional<Range> range(String units, String per) {
        Range top = PER_DOLLAR.get(units);
        Range bottom = PER_DOLLAR.get(per);
        return top == null || bottom == null
                ? Optional.empty()
                : Optional.of(new Range(
                        top.low() / bottom.high(), top.high() / bottom.low(), Math.max(top.since(), bottom.since())));
    }

    /** Whether one unit of {@code per} cannot have cost this much on that day. False if too little is known to say. */
    public static boolean rulesOut(String units, String per, double value, int day) {
        return range(units, per)
                .filter(range -> day >= range.since() && range.excess(value) >= IMPOSSIBLE)
                .isPresent();
    }
}
