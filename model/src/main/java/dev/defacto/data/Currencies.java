package dev.defacto.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names of countries and currencies. They come from the project's own lists, as the JDK's change between releases. */
public final class Currencies {
    public static final String SDR = "SDR";


    private record Currency(String issuer, String name) {}

    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}");

    private static final Map<String, Currency> CURRENCIES = new LinkedHashMap<>();
    private static final Map<String, String> CODES_BY_NAME = new HashMap<>();

    static {
        for (String[] row : Lists.rows("currencies.txt")) {
            String[] names = row[2].split(";", -1);
            CURRENCIES.put(row[0], new Currency(row[1], names[0]));
            for (String name : names) {
                CODES_BY_NAME.putIfAbsent(Lists.fold(name), row[0]);
            }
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
        return CURRENCIES.containsKey(code(code));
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
        Currency currency = CURRENCIES.get(code);
        return currency == null ? code : currency.name();
    }

    /** "Japan (JPY)" for JPY; an unlisted code names itself. */
    public static String label(String code) {
        Currency currency = CURRENCIES.get(code);
        return currency == null ? code : currency.issuer() + " (" + code + ")";
    }
}
