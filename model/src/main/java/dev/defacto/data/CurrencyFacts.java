package dev.defacto.data;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list of currencies, with their conversion rates to the euro and the levels that well-known ones have had. */
public final class CurrencyFacts {
    /**
     * A row of the list of currencies.
     *
     * @param names in English, the usual one first
     * @param perEuro the units that became one euro
     * @param perDollar the levels that it has had, if it is well known
     */
    public record Listed(
            String code,
            String issuer,
            List<String> names,
            @Nullable Double perEuro,
            @Nullable Range perDollar) {
        /** Before this year, rates stood at levels that they have not had since. */
        private static final int FIRST_YEAR = 1950;

        static Listed of(String[] row) {
            return new Listed(
                    row[0],
                    row[1],
                    List.of(row[2].split(";", -1)),
                    row[3].isEmpty() ? null : Double.valueOf(row[3]),
                    row[4].isEmpty() ? null : range(row[4].split(" ", -1)));
        }

        private static Range range(String[] ends) {
            return Range.since(
                    ends.length > 2 ? Integer.parseInt(ends[2]) : FIRST_YEAR,
                    Double.parseDouble(ends[0]),
                    Double.parseDouble(ends[1]));
        }
    }

    /** The lowest and highest values of a rate since an epoch day. */
    public record Range(double low, double high, int since) {
        static Range since(int year, double low, double high) {
            return new Range(low, high, (int) LocalDate.of(year, 1, 1).toEpochDay());
        }

        /** The factor by which a value lies outside; at most 1 inside. */
        double excess(double value) {
            return Math.max(low / value, value / high);
        }
    }

    private static final Map<String, Listed> CURRENCIES = new LinkedHashMap<>();

    static {
        Lists.rows("currencies.txt").forEach(row -> CURRENCIES.put(row[0], Listed.of(row)));
    }

    private CurrencyFacts() {}

    public static Collection<Listed> all() {
        return Collections.unmodifiableCollection(CURRENCIES.values());
    }

    static Optional<Listed> listed(String code) {
        return Optional.ofNullable(CURRENCIES.get(code));
    }

    /** The units of a currency that became one euro. */
    public static Optional<Double> perEuro(String code) {
        return listed(code).map(Listed::perEuro);
    }

    /** Bounds on what one unit of {@code per} has ever cost in {@code units}, if both are well known. */
    static Optional<Range> range(String units, String per) {
        Range top = listed(units).map(Listed::perDollar).orElse(null);
        Range bottom = listed(per).map(Listed::perDollar).orElse(null);
        return top == null || bottom == null
                ? Optional.empty()
                : Optional.of(new Range(
                        top.low() / bottom.high(), top.high() / bottom.low(), Math.max(top.since(), bottom.since())));
    }
}
