package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names of countries and currencies. They come from the project's own lists, as the JDK's change between releases. */
public final class Currencies {
    public static final String SDR = "SDR";

    /**
     * A country's money.
     *
     * @param former the currency that it gave up, if any
     */
    public record Country(
            String name, String currency, @Nullable String former) {}

    private record Currency(String issuer, String name) {}

    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z]");
    private static final Map<String, Currency> CURRENCIES = new LinkedHashMap<>();
    private static final Map<String, String> CODES_BY_NAME = new HashMap<>();
    private static final Map<String, Country> COUNTRIES = new HashMap<>();
    private static final List<String> COUNTRY_NAMES = new ArrayList<>();

    static {
        for (String[] row : rows("currencies.txt")) {
            String[] names = row[2].split(";", -1);
            CURRENCIES.put(row[0], new Currency(row[1], names[0]));
            for (String name : names) {
                CODES_BY_NAME.putIfAbsent(fold(name), row[0]);
            }
        }
        for (String[] row : rows("countries.txt")) {
            List<String> names = List.of(row[4].split(";", -1));
            Country country = new Country(names.get(0), row[2], row[3].isEmpty() ? null : row[3]);
            COUNTRY_NAMES.addAll(names);
            Stream.concat(names.stream(), Stream.of(row[0], row[1]))
                    .forEach(name -> COUNTRIES.put(fold(name), country));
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

    public static Optional<Country> country(String codeOrName) {
        return Optional.ofNullable(COUNTRIES.get(fold(codeOrName)));
    }

    /** Whether a code or name may stand for this currency. */
    public static boolean denotes(String written, String currency) {
        return code(written).equals(currency)
                || codeOfName(written).filter(currency::equals).isPresent()
                || country(written)
                        .filter(country -> currency.equals(country.currency()) || currency.equals(country.former()))
                        .isPresent();
    }

    public static Optional<String> codeOfName(String currencyName) {
        return Optional.ofNullable(CODES_BY_NAME.get(fold(currencyName)));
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

    static List<String> countryNames() {
        return Collections.unmodifiableList(COUNTRY_NAMES);
    }

    private static String fold(String name) {
        String plain = Normalizer.normalize(name.replace("&", "and"), Normalizer.Form.NFD);
        return NOT_A_LETTER.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static List<String[]> rows(String resource) {
        try (InputStream in = requireNonNull(Currencies.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\\|", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
