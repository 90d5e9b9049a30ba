package dev.defacto.method;

import dev.defacto.countries.CountryColumns;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Periods;
import dev.defacto.spec.CounterfactualSpec;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.CrossCountry;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.ParallelRateSpec;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Words;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the countries of one analysis the details of {@code eachCountry}, and knows which of them lack one. */
public final class SharedSeries {
    /** A detail that {@code eachCountry} can give. */
    public enum Role {
        RESERVES("reserves"),
        MONETARY_BASE("monetaryBase"),
        INTERVENTION("intervention"),
        INTEREST_RATE("interestRate"),
        COUNTERFACTUAL_RATE("counterfactualRate"),
        PARALLEL_RATE("parallelRate");
        private final String key;

        Role(String key) {
            this.key = key;
        }
        /** As a study writes it. */
        public String key() {
            return key;
        }

        /** The country's own, or what {@code eachCountry} gave it. */
        public @Nullable Record of(Country country) {
            CountrySpec spec = country.spec();
            return switch (this) {
                case RESERVES -> spec.reserves();
                case MONETARY_BASE -> spec.monetaryBase();
                case INTERVENTION -> spec.intervention();
                case INTEREST_RATE -> spec.interestRate();
                case COUNTERFACTUAL_RATE -> spec.counterfactualRate();
                case PARALLEL_RATE -> spec.parallelRate();
            };
        }
    }

    private final CrossCountry.EachCountry each;
    private final Catalogue catalogue;
    private final Periods periods;
    private final Map<String, Optional<CountryColumns>> columns = new HashMap<>();
    private final Map<Role, Map<String, Refusal>> lacks = new EnumMap<>(Role.class);
    private final Set<Refusal> ambiguities = new HashSet<>();

    public SharedSeries(CrossCountry.EachCountry each, Catalogue catalogue, Periods periods) {
        this.each = each;
        this.catalogue = catalogue;
        this.periods = periods;
    }

    /** Reports each series that no source has, and each pattern that fits no country. */
    public static void check(CrossCountry.EachCountry each, Catalogue catalogue, Problems problems) {
        Stream.concat(
                        Stream.of(
                                each.reserves(),
                                each.monetaryBase(),
                                each.intervention(),
                                each.interestRate(),
                                each.parallelRate() == null
                                        ? null
                                        : each.parallelRate().asSeries()),
                        parts(each.counterfactualRate()))
                .filter(Objects::nonNull)
                .forEach(spec -> {
                    Location where = spec.origin().at("series");
                    problems.attempt(() -> CountryColumns.isPattern(spec.series())
                            ? CountryColumns.of(spec.series(), catalogue, day -> true, where)
                            : catalogue.series(spec.series(), where));
                });
    }

    private static Stream<@Nullable SeriesSpec> parts(@Nullable CounterfactualSpec spec) {
        if (spec == null) {
            return Stream.empty();
        }
        CounterfactualSpec.TaylorRule rule = spec.taylor();
        return rule != null
                ? Stream.of(rule.inflation(), rule.outputGap())
                : Stream.ofNullable(spec.series()).map(series -> SeriesSpec.named(series, spec.origin()));
    }

    /** The country, with the shared details in place of any that it does not have. */
    public Country complete(Country country) {
        CountrySpec own = country.spec();
        return new Country(
                country.currency(),
                new CountrySpec(
                        own.currency(),
                        own.label(),
                        own.anchors(),
                        detail(country, Role.RESERVES, own.reserves(), each.reserves(), this::series),
                        detail(country, Role.MONETARY_BASE, own.monetaryBase(), each.monetaryBase(), this::series),
                        detail(country, Role.INTERVENTION, own.intervention(), each.intervention(), this::series),
                        detail(country, Role.INTEREST_RATE, own.interestRate(), each.interestRate(), this::series),
                        detail(
                                country,
                                Role.COUNTERFACTUAL_RATE,
                                own.counterfactualRate(),
                                each.counterfactualRate(),
                                this::counterfactual),
                        own.adjustments(),
                        own.band(),
                        detail(
                                country,
                                Role.PARALLEL_RATE,
                                own.parallelRate(),
                                each.parallelRate(),
                                (spec, currency) -> new ParallelRateSpec(
                                        column(spec.series(), spec.origin(), currency),
                                        spec.per(),
                                        spec.scale(),
                                        spec.origin())),
                        own.origin()));
    }

    private <T> @Nullable T detail(
            Country country, Role role, @Nullable T own, @Nullable T shared, BiFunction<T, String, T> forCurrency) {
        if (own != null || shared == null) {
            return own;
        }
        try {
            return forCurrency.apply(shared, country.currency());
        } catch (Refusal lack) {
            lacks.computeIfAbsent(role, none -> new HashMap<>()).put(country.currency(), lack);
            return null;
        }
    }

    /** The series with the country in place of any {@code *}. */
    public SeriesSpec series(SeriesSpec spec, String currency) {
        return new SeriesSpec(
                column(spec.series(), spec.origin(), currency),
                spec.in(),
                spec.scale(),
                spec.interpolate(),
                spec.origin());
    }

    private CounterfactualSpec counterfactual(CounterfactualSpec spec, String currency) {
        CounterfactualSpec.TaylorRule rule = spec.taylor();
        return new CounterfactualSpec(
                spec.series() == null ? null : column(spec.series(), spec.origin(), currency),
                spec.scale(),
                spec.interpolate(),
                rule == null
                        ? null
                        : new CounterfactualSpec.TaylorRule(
                                series(rule.inflation(), currency),
                                rule.outputGap() == null ? null : series(rule.outputGap(), currency),
                                rule.realRate(),
                                rule.target(),
                                rule.inflationWeight(),
                                rule.gapWeight()),
                spec.origin());
    }

    private synchronized String column(String series, Origin origin, String currency) {
        if (!CountryColumns.isPattern(series)) {
            return series;
        }
        Location where = origin.at("series");
        // A faulty pattern is reported once for the study. Here its source may only be missing from the analysis's
        // 'sources'.
        List<String> fitting = columns.computeIfAbsent(
                        series,
                        pattern -> new Problems()
                                .attempt(() -> CountryColumns.of(pattern, catalogue, periods::contains, where)))
                .map(found -> found.of(currency))
                .orElse(List.of());
        if (fitting.isEmpty()) {
            throw new Refusal(
                    where,
                    Words.quote(series) + " has no values for " + currency
                            + " within the sample and the sources of this analysis." + catalogue.adviceOnEncoding());
        }
        if (fitting.size() > 1) {
            Refusal ambiguity = new Refusal(
                    where,
                    Words.quote(series) + " fits several series for " + currency + ": "
                            + Words.list(fitting.stream().map(Words::quote).toList())
                            + ". Spell them alike in the file, or name one in the country's entry under 'countries'.");
            ambiguities.add(ambiguity);
            throw ambiguity;
        }
        return fitting.get(0);
    }

    /** Why {@code eachCountry} could not give a country a detail that it gives others. */
    public Optional<Refusal> lack(Country country, Role role) {
        return Optional.ofNullable(lacks.getOrDefault(role, Map.of()).get(country.currency()));
    }

    /** Leaves the country out of the analysis, by a refusal, if {@code eachCountry} could not give it one of these. */
    public void require(Country country, Role... roles) {
        for (Role role : roles) {
            Optional<Refusal> lack = lack(country, role);
            if (lack.isPresent()) {
                throw lack.get();
            }
        }
    }

    /** Refuses a country for which several series fit a detail that it could do without. */
    public void refuseAmbiguity(Country country, Role role) {
        if (lack(country, role).filter(ambiguities::contains).isPresent()) {
            require(country, role);
        }
    }

    /** Whether a refusal only says that a country has no such series, which is no fault of the study even if it lists the country. */
    public synchronized boolean isLack(Refusal refusal) {
        return !ambiguities.contains(refusal)
                && lacks.values().stream().anyMatch(refusals -> refusals.containsValue(refusal));
    }
}
