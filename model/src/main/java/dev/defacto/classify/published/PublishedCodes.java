package dev.defacto.classify.published;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyWarning;
import dev.defacto.countries.CountryTable;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.TextTable;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A published classification, by currency and month. */
public final class PublishedCodes {
    private static final int HIGHEST_COARSE_RANK = 5;
    private static final Set<String> HEADINGS =
            Set.of("category", "class", "classification", "regime", "arrangement", "code");

    private final Map<String, NavigableMap<YearMonth, Code>> byCurrency = new HashMap<>();
    private final Map<String, NavigableMap<YearMonth, Code>> byName = new LinkedHashMap<>();
    private final Map<List<String>, Optional<Nation>> nations = new HashMap<>();

    /** Two codes for one month are a fault only where the study uses that currency and month. */
    private final Map<String, NavigableMap<YearMonth, Problem>> conflicts = new HashMap<>();

    private final Map<String, Problem> passedOver = new TreeMap<>();
    private final Set<String> unmatched = new LinkedHashSet<>();
    private boolean looksCoarse;

    private PublishedCodes() {}

    public static PublishedCodes of(TextTable table, ClassifyOptions.Published spec) {
        PublishedCodes classification = new PublishedCodes();
        CodeScheme scheme = new CodeScheme(spec);
        Map<String, Code> codes = new HashMap<>();
        for (CountryTable.Entry entry : entries(table, spec)) {
            classification.add(
                    entry,
                    codes.computeIfAbsent(
                            entry.text(),
                            text -> scheme.find(text)
                                    .or(() -> Optional.ofNullable(
                                                    table.numbers().get(text))
                                            .flatMap(scheme::find))
                                    .orElseGet(() -> scheme.require(text, entry.where()))));
        }
        classification.looksCoarse = spec.scheme() == ClassifyOptions.Scheme.IRR_FINE
                && codes.values().stream().allMatch(code -> code.rank() <= HIGHEST_COARSE_RANK);
        return classification;
    }

    public static List<CountryTable.Entry> entries(TextTable table, ClassifyOptions.Published spec) {
        String own = spec.scheme() == null ? "class" : spec.scheme().word().replace("irr-", "");
        List<Predicate<String>> likely = List.of(heading -> heading.contains(own), HEADINGS::contains);
        return CountryTable.read(table, CountryTable.Holding.CODES, spec.column(), likely, spec.origin());
    }

    private void add(CountryTable.Entry entry, Code code) {
        String name = entry.names().get(0);
        Nation nation = entry.isCurrency() || isCurrencyOnly(name)
                ? null
                : nations.computeIfAbsent(
                                entry.names(),
                                names -> names.stream()
                                        .flatMap(one -> Nations.find(one).stream())
                                        .findFirst())
                        .orElse(null);
        if (nation == null && !entry.isCurrency() && !Currencies.isListed(name)) {
            unmatched.add(entry.names().get(entry.names().size() - 1));
        }
        entry.months().stream().forEach(month -> {
            Code earlier = byName.computeIfAbsent(name, key -> new TreeMap<>()).putIfAbsent(month, code);
            for (String currency : nation == null ? List.of(Currencies.code(name)) : ownCurrencies(nation, month)) {
                if (earlier != null && !earlier.equals(code)) {
                    conflicts
                            .computeIfAbsent(currency, key -> new TreeMap<>())
                            .putIfAbsent(
                                    month,
                                    new Problem(
                                            entry.where(),
                                            Words.quote(name) + " has two codes for " + month + ": "
                                                    + Words.quote(earlier.name()) + " and " + Words.quote(code.name())
                                                    + ". Keep one."));
                }
                if (!code.admits().isEmpty()) {
                    byCurrency.computeIfAbsent(currency, key -> new TreeMap<>()).putIfAbsent(month, code);
                }
            }
        });
    }

    /** A few codes name both a country and a currency: ESP is Spain and its peseta, but GRD is Grenada and the drachma. */
    private static boolean isCurrencyOnly(String name) {
        return Currencies.isListed(name) && Nations.withCode(name).isEmpty();
    }

    /**
     * A country speaks for its own money, under any of its codes, and for that of a union with no row of its own. It
     * does not speak for the dollar or the euro that it uses.
     */
    private static List<String> ownCurrencies(Nation nation, YearMonth month) {
        String current = nation.currencyOn(month.atDay(15));
        Predicate<String> own = currency -> Nations.issues(nation, currency);
        return own.test(current)
                ? nation.currencies().stream().filter(own).toList()
                : Nations.issuerOf(current).isEmpty() ? List.of(current) : List.of();
    }

    /**
     * A currency's codes in the months of its sample.
     *
     * @param listed whether the study names the currency. If not, months with two codes are passed over with a warning
     */
    public synchronized Map<YearMonth, Code> of(String currency, SampleInfo sample, boolean listed) {
        unmatched.removeIf(currency::equalsIgnoreCase);
        Map<YearMonth, Problem> twice = within(sample, conflicts.get(currency));
        twice.values().stream().findFirst().ifPresent(conflict -> {
            if (listed) {
                throw new Refusal(List.of(conflict));
            }
            passedOver.put(currency, conflict);
        });
        Map<YearMonth, Code> codes = within(sample, byCurrency.get(currency));
        codes.keySet().removeAll(twice.keySet());
        return codes;
    }

    private static <T> Map<YearMonth, T> within(SampleInfo sample, @Nullable NavigableMap<YearMonth, T> all) {
        return all == null
                ? new TreeMap<>()
                : new TreeMap<>(all.subMap(YearMonth.from(sample.from()), true, YearMonth.from(sample.to()), true));
    }

    public List<Warning> warnings(String id) {
        List<Warning> warnings = new ArrayList<>();
        if (looksCoarse) {
            warnings.add(ClassifyWarning.COARSE_CODES.of(
                    "In '" + id + "', no code is above 6, so these may be the coarse codes.",
                    "If so, write 'scheme: irr-coarse'."));
        }
        passedOver.forEach((currency, conflict) -> warnings.add(ClassifyWarning.TWO_CODES
                .of(
                        "The months for which '" + id + "' has two codes for " + currency + " are not compared.",
                        "On line " + conflict.where().line() + ", " + conflict.message())
                .about(List.of(currency))));
        if (!unmatched.isEmpty()) {
            warnings.add(ClassifyWarning.UNMATCHED_NAMES.of(
                    "In '" + id + "', these names match no country and are passed over: "
                            + unmatched.stream().map(Words::quote).collect(Collectors.joining(", ")) + ".",
                    "To compare one, write its ISO code in the file. If it is garbled, state the file's 'encoding'."));
        }
        return warnings;
    }

    public String coverage() {
        TreeSet<YearMonth> months = new TreeSet<>();
        byName.values().forEach(codes -> months.addAll(codes.keySet()));
        return months.isEmpty()
                ? "Its table is empty."
                : "It covers " + Words.list(byName.keySet()) + ", from " + months.first() + " to " + months.last()
                        + ".";
    }
}
