package dev.defacto.method;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.Grouping;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Periods;
import dev.defacto.data.Quote;
import dev.defacto.data.Reserves;
import dev.defacto.data.Sampler;
import dev.defacto.data.Source;
import dev.defacto.data.TextTable;
import dev.defacto.data.Unit;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.work.Parallel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An analysis's view of its study while it is planned: its own keys where it has them, else the study's. It gives the
 * method every input, whether rates, other series or other analyses' results.
 */
public final class Scope {
    private final StudyInputs inputs;
    private final Study study;
    private final String id;
    private final Analysis analysis;
    private final Catalogue catalogue;
    private final Problems problems;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<Reference> buildsOn = new ArrayList<>();
    private SampleSpec sample;
    private boolean monthly;
    private @Nullable Periods periods;
    /** Made on demand, since a method that takes only other results needs no countries. */
    private @Nullable Roster roster;

    public Scope(StudyInputs inputs, String id, Problems problems) {
        this(inputs, id, requireNonNull(inputs.study().analyses().get(id)), problems);
    }

    private Scope(StudyInputs inputs, String id, Analysis analysis, Problems problems) {
        this.inputs = inputs;
        this.id = id;
        this.analysis = analysis;
        this.problems = problems;
        study = inputs.study();
        List<String> sources = analysis.sources();
        catalogue = sources == null
                ? inputs.catalogue()
                : inputs.catalogue().only(sources, analysis.origin().at("sources"));
        sample = analysis.sample();
    }

    /** Takes each month's last rate, whatever the frequency of the study, and no change across a gap or a change of unit. A method must ask for this first. */
    public void useMonths() {
        if (sample.frequency() != null && sample.frequency() != SampleSpec.Frequency.MONTHLY) {
            throw new Refusal(
                    sample.origin().at("frequency"),
                    "the method " + analysis.method() + " works on months. Remove 'frequency' from its sample.");
        }
        sample = sample.monthly();
        monthly = true;
    }

    /** This scope, with each source replaced by a view of it. Only its samples are to be used. */
    public Scope through(UnaryOperator<Source> view) {
        return like(new StudyInputs(study, inputs.catalogue().through(view), inputs.groupings()), analysis, problems);
    }

    /** The same sample for other currencies, which only add to the results. Their faults go to {@code faults}. */
    public Scope ofCurrencies(List<String> currencies, Origin origin, Problems faults) {
        return like(
                inputs,
                analysis.withCountries(currencies.stream()
                        .map(code -> CountrySpec.named(code, null, origin))
                        .toList()),
                faults);
    }

    private Scope like(StudyInputs otherInputs, Analysis otherAnalysis, Problems faults) {
        Scope other = new Scope(otherInputs, id, otherAnalysis, faults);
        other.sample = sample;
        other.monthly = monthly;
        return other;
    }

    /** The scope of another analysis, whose faults are its own to report. */
    public Scope of(String other) {
        return new Scope(inputs, other, new Problems());
    }

    public Study study() {
        return study;
    }

    public String id() {
        return id;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** The sources that the analysis may read. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** Makes another analysis's results an input of every task. */
    public void results(Reference other) {
        buildsOn.add(other);
    }

    /** The same, for an analysis whose method must be one of those wanted. Returns that method. */
    public String results(Reference other, List<String> wanted) {
        results(other);
        Analysis named = study.analyses().get(other.name());
        if (named == null) {
            // The planner tells of unknown names, together with circles.
            throw Refusal.alreadyReported();
        }
        String method = named.method().strip().toLowerCase(Locale.ROOT);
        if (!wanted.contains(method)) {
            throw new Refusal(
                    other.where(),
                    "'" + other.name() + "' is an analysis of the method " + method + ". Name one of the method "
                            + Words.either(wanted) + " here.");
        }
        return method;
    }

    /** The analyses whose results were asked for. */
    public List<Reference> buildsOn() {
        return List.copyOf(buildsOn);
    }

    public Grouping grouping(String name, Location where) {
        Grouping grouping = inputs.groupings().get(name);
        if (grouping == null) {
            throw study.crossCountry().groups().containsKey(name)
                    ? Refusal.alreadyReported()
                    : new Refusal(
                            where,
                            "there is no grouping " + Words.quote(name) + " under 'groups', or built in. "
                                    + Words.suggest(name, inputs.groupings().keySet()));
        }
        return grouping;
    }

    private synchronized Roster roster() {
        if (roster == null) {
            roster = new Roster(study, analysis, catalogue, periods(), problems);
        }
        return roster;
    }

    /** Whether the method asked for the analysis's countries. */
    public boolean hasCountries() {
        return roster != null;
    }

    /** The names of the anchors, for a country that has none of its own. */
    public List<String> anchorNames() {
        return requireNonNullElse(analysis.anchors(), study.anchors());
    }

    /** The countries, less any that were left out so far. */
    public List<Country> countries() {
        return roster().countries();
    }

    /** Whether the analysis has {@code countries: all}, and so leaves out what it cannot estimate. */
    public boolean takesAll() {
        return Roster.takesAll(study, analysis);
    }

    /** Why each currency was left out. */
    public Map<String, Refusal> leftOut() {
        return roster().leftOut();
    }

    /** What {@code eachCountry} could and could not give the countries. */
    public SharedSeries shared() {
        return roster().shared();
    }

    public Periods periods() {
        if (periods == null) {
            periods = Periods.of(sample.orElse(study.sample()));
        }
        return periods;
    }

    /** Notes something about the analysis as a whole. */
    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public List<Warning> warnings() {
        return Stream.concat(roster == null ? Stream.empty() : roster.warnings().stream(), warnings.stream())
                .distinct()
                .toList();
    }

    /** The cells of one of the {@linkplain Method#files files} that the method's options name. */
    public TextTable table(SourceSpec file) {
        return catalogue.table(file);
    }

    public Problems problems() {
        return problems;
    }

    /** Plans something for each country, as {@link #attemptAll} does. */
    public <T> List<T> forEachCountry(Function<Country, T> plan) {
        return attemptAll(countries().stream()
                .map(country -> Map.<Country, Supplier<T>>entry(country, () -> plan.apply(country)))
                .toList());
    }

    /** Carries on past the steps that are refused. They run side by side, so they must change nothing that they share. */
    public <T> List<T> attemptAll(List<Map.Entry<Country, Supplier<T>>> steps) {
        List<Supplier<T>> outcomes =
                Parallel.outcomes(steps.stream().map(Map.Entry::getValue).toList());
        List<T> planned = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            attempt(steps.get(i).getKey(), outcomes.get(i)).ifPresent(planned::add);
        }
        return planned;
    }

    /** Plans something for a country. A refusal is a fault of the study, or with {@code countries: all} leaves the country out. */
    public <T> Optional<T> attempt(Country country, Supplier<T> step) {
        return roster().attempt(country, step);
    }

    public Sampler sampler(Country country) {
        return sampler(country, periods());
    }

    /** A sampler of other dates than the analysis's. */
    public Sampler sampler(Country country, Periods dates) {
        Sampler sampler = new Sampler(catalogue, dates, country.currency(), country.where(), this::misread);
        if (monthly) {
            sampler.stopsAtGaps();
            sampler.acceptUnitChanges();
        }
        return sampler;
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

    /** The code of a currency that some source quotes. */
    public String currency(String written, Location where) {
        return catalogue.quotedCurrency(written, periods(), where);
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
                Unit unit = catalogue.unit(names.get(i), periods(), where);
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

    /** Refuses a country that lacks any of the details that {@code purpose} cannot do without. */
    public void require(Country country, String purpose, SharedSeries.Role... roles) {
        shared().require(country, roles);
        if (Stream.of(roles).anyMatch(role -> role.of(country) == null)) {
            String keys = Words.list(
                    Stream.of(roles).map(role -> Words.quote(role.key())).toList());
            throw new Refusal(
                    country.where(),
                    purpose + " needs " + keys + " for " + country.currency()
                            + ". Add what it lacks under 'eachCountry', or to its entry under 'countries'.");
        }
    }

    /** Asks the sampler for the country's reserves and monetary base. */
    public Reserves reserves(Country country, Sampler sampler, String purpose) {
        require(country, purpose, SharedSeries.Role.RESERVES, SharedSeries.Role.MONETARY_BASE);
        SeriesSpec reserves = requireNonNull(country.spec().reserves());
        SeriesSpec base = requireNonNull(country.spec().monetaryBase());
        return new Reserves(country.currency(), reserves, base, spec -> currencyOf(spec, country), sampler);
    }

    /** The same for one of those two alone. */
    public SeriesSpec stock(Country country, SharedSeries.Role role, Sampler sampler, String purpose) {
        require(country, purpose, role);
        SeriesSpec spec = (SeriesSpec) requireNonNull(role.of(country));
        sampler.needStock(spec);
        return spec;
    }

    /** The currency of a series' amounts. */
    public String currencyOf(SeriesSpec spec, Country country) {
        return spec.in() == null
                ? country.currency()
                : currency(spec.in(), spec.origin().at("in"));
    }
}
