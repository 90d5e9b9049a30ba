package dev.defacto.countries;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives one key to all the names of a country or currency: a country's two-letter code, or a currency's three-letter one. */
public final class CountryKeys {
    private static final Pattern CODE_WITH_NAME = Pattern.compile("([A-Z]{3}):.*|.*\\(([A-Z]{3})\\)");

    private final Catalogue catalogue;
    private final boolean mostlyCountries;
    private final Set<String> codes;
    private final Map<String, Optional<String>> known = new HashMap<>();

    /** Takes the names that stand together, since GRD is Grenada among countries' codes and the drachma among currencies'. */
    public CountryKeys(Collection<String> names, Catalogue catalogue) {
        this.catalogue = catalogue;
        codes = names.stream().filter(Currencies::isCode).collect(Collectors.toSet());
        mostlyCountries = codes.stream()
                        .filter(code -> Nations.withCode(code).isPresent())
                        .count()
                > codes.stream().filter(this::isCurrency).count();
    }

    /** A union has no code but that of its currency. */
    public static String of(Nation country) {
        return country.iso2().isEmpty() ? country.currency() : country.iso2();
    }

    /** The key of a code or an English name; nothing if it is no country's or currency's. */
    public Optional<String> of(String written) {
        return known.computeIfAbsent(written.strip(), this::find);
    }

    /**
     * Whether a name only looks like a currency's code, among countries' codes that include its issuer's. The World Bank's ECS
     * is Europe and Central Asia, and not Ecuador's sucre.
     */
    boolean isAggregate(String name) {
        return mostlyCountries
                && Nations.withCode(name).isEmpty()
                && Nations.issuerOf(name)
                        .filter(issuer -> codes.contains(issuer.iso3()))
                        .isPresent();
    }

    private Optional<String> find(String name) {
        Optional<String> country = Nations.find(name).map(CountryKeys::of);
        if (Currencies.isCode(name) && isCurrency(name) && !(mostlyCountries && country.isPresent())) {
            return Optional.of(Currencies.code(name));
        }
        Matcher labelled = CODE_WITH_NAME.matcher(name);
        return country.or(() -> Currencies.codeOfName(name))
                .or(() -> labelled.matches()
                        ? find(requireNonNullElse(labelled.group(1), labelled.group(2)))
                        : Optional.empty());
    }

    private boolean isCurrency(String code) {
        return Currencies.isListed(code)
                || catalogue.firstQuoting(Currencies.code(code)).isPresent();
    }

    /** The keys under which a currency's data may stand, the most exact first: its code, its issuer, and its issuer's other codes. */
    public static List<String> standingFor(String currency) {
        Optional<Nation> issuer = Nations.issuerOf(currency);
        return Stream.of(
                        Stream.of(currency),
                        issuer.map(CountryKeys::of).stream(),
                        issuer.stream()
                                .flatMap(country -> country.currencies().stream())
                                .filter(code -> Nations.issuerOf(code).equals(issuer)))
                .flatMap(keys -> keys)
                .distinct()
                .toList();
    }
}
