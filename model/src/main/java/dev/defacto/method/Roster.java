package dev.defacto.method;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.CountryKeys;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.DataWarning;
import dev.defacto.data.Lists;
import dev.defacto.data.Nations;
import dev.defacto.data.Periods;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The countries of an analysis: those listed, or with {@code countries: all} those that can be estimated. */
final class Roster {
    private final Catalogue catalogue;
    private final Periods periods;
    private final Problems problems;
    private final boolean open;
    private final Set<String> groups = new HashSet<>();
    private final SharedSeries shared;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<Country> countries = new ArrayList<>();
    private final Map<String, Refusal> leftOut = new LinkedHashMap<>();

    Roster(Study study, Analysis analysis, Catalogue catalogue, Periods periods, Problems problems) {
        this.catalogue = catalogue;
        this.periods = periods;
        this.problems = problems;
        groups.addAll(study.crossCountry().groups().keySet());
        study.crossCountry().groups().values().forEach(lists -> groups.addAll(lists.keySet()));
        List<CountrySpec> own = analysis.countries();
        List<CountrySpec> specs = own == null ? study.countries() : own;
        open = takesAll(study, analysis);
        // Where the analysis has its own sources and countries, the study's only lend their details.
        boolean lendOnly = own != null && analysis.sources() != null;
        List<Country> top = meansAll(study.countries(), study.origin())
                ? List.of()
                : resolve(study.countries(), lendOnly ? new Problems() : problems);
        List<Country> chosen = open
                ? all(specs.get(0).origin(), requireNonNullElse(analysis.anchors(), study.anchors()))
                : own == null ? top : resolve(own, problems);
        for (Country country : chosen) {
            countries.add(top.stream()
                    .filter(other -> other.currency().equals(country.currency()))
                    .findFirst()
                    .map(other -> new Country(country.currency(), country.spec().orElse(other.spec())))
                    .orElse(country));
        }
        shared = new SharedSeries(study.crossCountry().eachCountry(), catalogue, periods);
        countries.replaceAll(shared::complete);
        chosen.forEach(this::warnOfChangeover);
        if (specs.isEmpty()) {
            problems.add(
                    analysis.origin().at("countries"),
                    "the analysis has no countries. List some under 'countries', here or at the top, or write 'countries: all'.");
        } else if (open && countries.isEmpty()) {
            problems.add(catalogue.unlessIncomplete(
                    specs.get(0).origin().at(),
                    "'countries: all' finds no currency but the anchors. The validate goal shows how each source was read."
                            + catalogue.adviceOnRates()));
        }
    }

    private void warnOfChangeover(Country country) {
        Nations.find(country.spec().currency())
                .filter(nation -> !Currencies.code(country.spec().currency()).equals(country.currency())
                        && !nation.currency().equals(country.currency()))
                .ifPresent(nation -> nation.former().stream()
                        .filter(former -> former.currency().equals(country.currency())
                                && periods.last() < Integer.MAX_VALUE
                                && periods.contains((int) former.replaced().toEpochDay()))
                        .forEach(former -> warnings.add(DataWarning.CURRENCY_REPLACED
                                .of(
                                        nation.name() + " is taken to mean the " + former.currency()
                                                + ", which was replaced on " + former.replaced() + ".",
                                        "For the years since, list " + nation.currency() + ".")
                                .about(List.of(former.currency())))));
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    static boolean takesAll(Study study, Analysis analysis) {
        List<CountrySpec> own = analysis.countries();
        return own == null ? meansAll(study.countries(), study.origin()) : meansAll(own, analysis.origin());
    }

    /** ALL, and any spelling of it inside a list, is the Albanian lek. */
    private static boolean meansAll(List<CountrySpec> specs, Origin origin) {
        return specs.size() == 1
                && !origin.lists("countries")
                && Set.of("all", "All").contains(specs.get(0).currency());
    }

    private List<Country> all(Origin origin, List<String> anchors) {
        Set<String> excluded = new HashSet<>(Set.of(Currencies.SDR));
        // An anchor that cannot be found is reported by the methods that use it.
        anchors.forEach(anchor -> new Problems()
                .attempt(() -> catalogue.currency(anchor, periods, origin.at()))
                .ifPresent(excluded::add));
        return AllCountries.of(catalogue, excluded, warnings).stream()
                .map(code -> new Country(
                        code, new CountrySpec(code, null, null, null, null, null, null, null, null, origin)))
                .sorted(Comparator.comparing(
                        country -> Lists.words(country.label()).toString()))
                .toList();
    }

    private List<Country> resolve(List<CountrySpec> specs, Problems faults) {
        Map<String, Country> resolved = new LinkedHashMap<>();
        for (CountrySpec spec : specs) {
            Location where = spec.origin().at("currency");
            if (spec.currency().equals("all") && catalogue.firstQuoting("ALL").isEmpty()) {
                faults.add(
                        catalogue.unlessIncomplete(
                                where,
                                "in a list, 'all' is the Albanian lek, which no source has. For every currency, write 'countries: all' without brackets or a dash."));
                continue;
            }
            faults.attempt(() -> currency(spec.currency(), where)).ifPresent(code -> {
                if (resolved.putIfAbsent(code, new Country(code, spec)) != null) {
                    faults.add(where, code + " is listed twice. Keep one entry.");
                }
            });
        }
        return List.copyOf(resolved.values());
    }

    private String currency(String written, Location where) {
        if (groups.stream().anyMatch(written::equalsIgnoreCase)
                && new CountryKeys(List.of(written), catalogue).of(written).isEmpty()) {
            throw new Refusal(
                    where,
                    Words.quote(written)
                            + " is a group, and here a country or currency is needed. List its members, or tabulate the results with 'by'.");
        }
        return catalogue.currency(written, periods, where);
    }

    SharedSeries shared() {
        return shared;
    }

    List<Country> countries() {
        return List.copyOf(countries);
    }

    Map<String, Refusal> leftOut() {
        return Collections.unmodifiableMap(leftOut);
    }

    <T> Optional<T> attempt(Country country, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            if ((open || shared.isLack(refusal)) && !refusal.isAlreadyReported()) {
                countries.remove(country);
                leftOut.putIfAbsent(country.currency(), refusal);
            } else {
                problems.add(refusal);
            }
            return Optional.empty();
        }
    }
}
