package dev.defacto.method;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.BandBuilder;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Periods;
import dev.defacto.data.Quote;
import dev.defacto.data.Reserves;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Source;
import dev.defacto.data.TextTable;
import dev.defacto.data.Unit;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.BandSpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** An analysis's view of its study: its own keys where it has them, else the study's. */
public final class Scope {
    private final Study study;
    private final Analysis analysis;
    private final Catalogue catalogue;
    private final Problems problems;
    private final Periods periods;
    private final Roster roster;
    private final Set<Warning> warnings;

    public Scope(Study study, Analysis analysis, Catalogue catalogue, Problems problems) {
        this.study = study;
        this.analysis = analysis;
        List<String> sources = analysis.sources();
        this.catalogue = sources == null
                ? catalogue
                : catalogue.only(sources, analysis.origin().at("sources"));
        this.problems = problems;
        periods = Periods.of(analysis.sample().orElse(study.sample()));
        roster = new Roster(study, analysis, this.catalogue, periods, problems);
        warnings = new LinkedHashSet<>(roster.warnings());
    }

    private Scope(Scope scope, Catalogue catalogue) {
        study = scope.study;
        analysis = scope.analysis;
        this.catalogue = catalogue;
        problems = scope.problems;
        periods = scope.periods;
        roster = scope.roster;
        warnings = scope.warnings;
    }

    /** This scope, with each source replaced by a view of it. */
    public Scope through(UnaryOperator<Source> view) {
        return new Scope(this, catalogue.through(view));
    }

    /** The countries, less any that were left out so far. */
    public List<Country> countries() {
        return roster.countries();
    }

    /** Whether the analysis has {@code countries: all}, and so leaves out what it cannot estimate. */
    public boolean takesAll() {
        return roster.isOpen();
    }

    /** Why each currency was left out. */
    public Map<String, Refusal> leftOut() {
        return roster.leftOut();
    }

    /** For our own methods: what {@code eachCountry} could and could not give the countries. */
    public SharedSeries shared() {
        return roster.shared();
    }

    public Periods periods() {
        return periods;
    }

    /** Notes something about the analysis as a whole. */
    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The cells of one of the {@linkplain Method#files files} that the method's options name. */
    public TextTable table(SourceSpec file) {
        return catalogue.table(file);
    }

    public Problems problems() {
        return problems;
    }

    /** Plans something for each country, and carries on past those that are refused. */
    public <T> List<T> forEachCountry(Function<Country, T> plan) {
        return countries().stream()
                .flatMap(country -> attempt(country, () -> plan.apply(country)).stream())
                .toList();
    }

    /** Plans something for a country. A refusal is a fault of the study, or with {@code countries: all} leaves the country out. */
    public <T> Optional<T> attempt(Country country, Supplier<T> step) {
        return roster.attempt(country, step);
    }

    public Sampler sampler(Country country) {
        return new Sampler(catalogue, periods, country.currency(), country.where(), this::misread);
    }

    /** A fault of the study, even with {@code countries: all}. */
    private void misread(String source, String fault) {
        SourceSpec spec = requireNonNull(study.data().get(source));
        if (!spec.simulated()) {
            problems.add(spec.origin().at(), fault);
        }
    }

    /** Whether the study or the analysis names its numeraires. */
    public boolean statesNumeraires() {
        return analysis.numeraires() != null || study.origin().states("numeraires");
    }

    /** A sampler that also reads the dates before the sample, and those that it excludes. */
    public Sampler samplerWithHistory(Country country) {
        return new Sampler(catalogue, periods.withHistory(), country.currency(), country.where(), this::misread);
    }

    /** The code of a currency that some source quotes. */
    public String currency(String written, Location where) {
        return catalogue.quotedCurrency(written, periods, where);
    }

    /** A country's rate against the currency that an option names. */
    public Quote quote(Country country, String reference, Location where, Sampler sampler) {
        Quote quote = new Quote(country.currency(), currency(reference, where));
        if (quote.units().equals(quote.per())) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " is the reference currency itself. Set another 'reference' in the analysis.");
        }
        sampler.need(Unit.currency(quote.per()));
        return quote;
    }

    public List<Unit> numeraires() {
        List<String> own = analysis.numeraires();
        return units(
                own != null ? own : study.numeraires(), own != null ? analysis.origin() : study.origin(), "numeraires");
    }

    /** The analysis's anchors, else the country's, else the study's. */
    public List<Unit> anchors(Country country) {
        if (analysis.anchors() != null) {
            return units(analysis.anchors(), analysis.origin(), "anchors");
        }
        List<String> own = country.spec().anchors();
        return units(
                own != null ? own : study.anchors(),
                own != null ? country.spec().origin() : study.origin(),
                "anchors");
    }

    private List<Unit> units(List<String> names, Origin origin, String key) {
        if (names.isEmpty()) {
            throw new Refusal(origin.at(key), "'" + key + "' is empty. List at least one.");
        }
        Map<String, Unit> units = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Location where =
                    origin.states(key) ? origin.at(key, i) : analysis.origin().at();
            try {
                Unit unit = catalogue.unit(names.get(i), periods, where);
                if (units.putIfAbsent(unit.name(), unit) != null) {
                    problems.add(where, "'" + key + "' lists " + unit.name() + " twice. Keep one.");
                }
            } catch (Refusal refusal) {
                String hint = origin.states(key)
                        ? ""
                        : " It is one of the default " + key + "; list your own under '" + key + "'.";
                refusal.problems().forEach(problem -> problems.add(problem.where(), problem.message() + hint));
            }
        }
        if (units.size() < names.size()) {
            throw Refusal.alreadyReported();
        }
        return List.copyOf(units.values());
    }

    /** The country's reserves and monetary base, which {@code purpose} cannot do without. */
    public Reserves reserves(Country country, Sampler sampler, String purpose) {
        shared().require(country, SharedSeries.Role.RESERVES, SharedSeries.Role.MONETARY_BASE);
        SeriesSpec reserves = country.spec().reserves();
        SeriesSpec base = country.spec().monetaryBase();
        if (reserves == null || base == null) {
            throw new Refusal(
                    country.where(),
                    purpose + " needs 'reserves' and 'monetaryBase' for " + country.currency()
                            + ". Add them to its entry under 'countries'.");
        }
        return new Reserves(
                country.currency(),
                reserves,
                base,
                spec -> spec.in() == null
                        ? country.currency()
                        : currency(spec.in(), spec.origin().at("in")),
                sampler);
    }

    /** The country's rate inside its announced band. */
    public BandData band(Country country) {
        BandSpec spec = country.spec().band();
        if (spec == null) {
            // A band that was written but is faulty has its own message.
            throw country.spec().origin().states("band")
                    ? Refusal.alreadyReported()
                    : new Refusal(
                            country.where(),
                            country.currency() + " has no band, which the method " + analysis.method()
                                    + " needs. Add 'band' to its entry, or leave it out of this analysis's 'countries'.");
        }
        if (periods.average()) {
            throw new Refusal(
                    analysis.origin().at("sample"),
                    "a band limits the rate of each day, and an average hides where that was. Give this analysis 'sample: {average: false}'.");
        }
        Sampler sampler = sampler(country);
        BandBuilder builder = new BandBuilder(
                spec,
                new Quote(
                        country.currency(),
                        currency(spec.against(), spec.origin().at("against"))),
                sampler);
        Sample sample = sampler.sample();
        return new BandData(country.currency(), builder.on(sample), sample.info(), sample.warnings());
    }
}
