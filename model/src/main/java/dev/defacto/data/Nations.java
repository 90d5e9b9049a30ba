package dev.defacto.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds countries by ISO code, or by name as statistical agencies write it: "Korea, Rep." or "China, P.R.: Mainland". */
public final class Nations {
    /** Words of formal names that never tell two countries apart. */
    private static final Set<String> FORMAL = Vocabulary.set("formal");

    private static final Map<String, String> SHORT_FORMS = Map.of("saint", "st", "democratic", "dem", "sts", "states");
    /** The euro area's membership, as in "Euro area (17 countries)", or the IMF's mark of a footnote. */
    private static final Pattern REMARK =
            Pattern.compile("(?i)(?<=^euro ?(?:area|zone))\\W*(?:\\d\\d\\b.*|changing composition\\)?)$| \\d/$");

    /** Every country but the unions, with its names. */
    private static final Map<Nation, List<String>> NAMES = new LinkedHashMap<>();

    private static final Map<String, Nation> BY_CODE = new HashMap<>();
    private static final Map<String, Nation> BY_NAME = new HashMap<>();
    private static final Map<Set<String>, Nation> BY_TELLING_WORDS = new HashMap<>();

    /** A panel asks for one in every row. */
    private static final Map<String, Nation> ISSUERS = new ConcurrentHashMap<>();

    static {
        for (String[] row : Lists.rows("countries.txt")) {
            List<String> names = List.of(row[4].split(";", -1));
            Nation nation = new Nation(row[0], row[1], names.get(0), row[2], former(row[3]));
            if (!row[0].isEmpty()) {
                NAMES.put(nation, names);
                BY_CODE.put(row[0], nation);
                BY_CODE.put(row[1], nation);
            }
            if (row.length > 5) {
                Arrays.stream(row[5].split(" ", -1)).forEach(code -> BY_CODE.put(code, nation));
            }
            for (String name : names) {
                BY_NAME.put(Lists.fold(name), nation);
                BY_TELLING_WORDS.putIfAbsent(tellingWords(name), nation);
            }
        }
        // All that is left of the United Kingdom.
        BY_TELLING_WORDS.remove(Set.of("united"));
    }

    private Nations() {}

    private static List<Nation.Former> former(String list) {
        return Arrays.stream(list.split(";", -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> new Nation.Former(entry.substring(0, 3), LocalDate.parse(entry.substring(4))))
                .toList();
    }

    private static Set<String> tellingWords(String name) {
        return Lists.words(name).stream()
                .filter(word -> !FORMAL.contains(word))
                .map(word -> SHORT_FORMS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    public static Optional<Nation> withCode(String iso) {
        return Optional.ofNullable(BY_CODE.get(iso.strip().toUpperCase(Locale.ROOT)));
    }

    public static Optional<Nation> named(String written) {
        String name = REMARK.matcher(written).replaceFirst("");
        return Optional.ofNullable(BY_NAME.get(Lists.fold(name)))
                .or(() -> Optional.ofNullable(BY_TELLING_WORDS.get(tellingWords(name))));
    }

    public static Optional<Nation> find(String codeOrName) {
        return withCode(codeOrName).or(() -> named(codeOrName));
    }

    /** The country, or the euro area, whose own money a currency is. Other unions' currencies have none. */
    public static Optional<Nation> issuerOf(String currency) {
        return Currencies.listed(currency)
                .map(listed -> ISSUERS.computeIfAbsent(listed.issuer(), name -> BY_NAME.get(Lists.fold(name))));
    }

    /** The three-letter code of that issuer, if it has one. */
    public static Optional<String> codeOfIssuer(String currency) {
        return issuerOf(currency).map(Nation::iso3).filter(code -> !code.isEmpty());
    }

    /** The countries that used a currency on a date. */
    public static List<Nation> using(String currency, LocalDate date) {
        return NAMES.keySet().stream()
                .filter(nation -> nation.currencyOn(date).equals(currency))
                .toList();
    }

    /** Whether a currency is a country's own money. */
    public static boolean issues(Nation nation, String currency) {
        return issuerOf(currency).equals(Optional.of(nation));
    }

    public static List<String> names() {
        return NAMES.values().stream().flatMap(List::stream).toList();
    }

    /** Every name of a currency and its issuer, and every name and the ISO code of each country that has had it. */
    public static List<String> aliases(String currency) {
        Stream<String> own = Currencies.listed(currency).stream()
                .flatMap(listed -> Stream.concat(listed.names().stream(), Stream.of(listed.issuer())));
        Stream<String> users = NAMES.keySet().stream()
                .filter(nation -> nation.currencies().contains(currency))
                .flatMap(nation ->
                        Stream.concat(NAMES.getOrDefault(nation, List.of()).stream(), Stream.of(nation.iso3())));
        return Stream.concat(own, users).distinct().toList();
    }
}
