package dev.defacto.data;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The codes, names and known levels of currencies. They come from the project's own list, as the JDK's change between releases. */
public final class Currencies {
    public static final String SDR = "SDR";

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
    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}");

    private static final Map<String, String> CODES_BY_NAME = new HashMap<>();

    static {
        for (String[] row : Lists.rows("currencies.txt")) {
            Listed currency = Listed.of(row);
            CURRENCIES.put(currency.code(), currency);
            currency.names().forEach(name -> CODES_BY_NAME.putIfAbsent(Lists.fold(name), currency.code()));
        }
    }

    private Currencies() {}

    public static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    /** The code in capitals, with the IMF's XDR written SDR. */
    public static String code(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        return code.equals("XDR") ? SDR : code;
    }

    public static boolean isListed(String code) {
        return listed(code(code)).isPresent();
    }

    /** Whether a code or name may stand for this currency. */
    public static boolean denotes(String written, String currency) {
        return code(written).equals(currency)
                || codeOfName(written).filter(currency::equals).isPresent()
                || Nations.find(written)
                        .filter(nation -> nation.currencies().contains(currency))
                        .isPresent();
    }

    public static Optional<String> codeOfName(String currencyName) {
        return Optional.ofNullable(CODES_BY_NAME.get(Lists.fold(currencyName)));
    }

    /** "Japanese yen" for JPY; an unlisted code names itself. */
    public static String name(String code) {
        return listed(code).map(currency -> currency.names().get(0)).orElse(code);
    }

    /** "Japan (JPY)" for JPY; an unlisted code names itself. */
    public static String label(String code) {
        return listed(code)
                .map(currency -> currency.issuer() + " (" + code + ")")
                .orElse(code);
    }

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
