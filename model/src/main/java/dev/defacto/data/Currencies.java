package dev.defacto.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The codes and names of currencies. They come from the project's own list, as the JDK's change between releases. */
public final class Currencies {
    public static final String SDR = "SDR";

    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}");

    private static final Map<String, String> CODES_BY_NAME = new HashMap<>();

    static {
        for (CurrencyFacts.Listed currency : CurrencyFacts.all()) {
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
        return CurrencyFacts.listed(code(code)).isPresent();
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
        return CurrencyFacts.listed(code)
                .map(currency -> currency.names().get(0))
                .orElse(code);
    }

    /** "Japan (JPY)" for JPY; an unlisted code names itself. */
    public static String label(String code) {
        return CurrencyFacts.listed(code)
                .map(currency -> currency.issuer() + " (" + code + ")")
                .orElse(code);
    }
}
