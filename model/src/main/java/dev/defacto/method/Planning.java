package dev.defacto.method;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.Grouping;
import dev.defacto.data.Catalogue;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One analysis while it is planned: its study, its data, and its {@link Scope} if its method asks for one. */
public final class Planning {
    private final Study study;
    private final Analysis analysis;
    private final Catalogue catalogue;
    private final Map<String, Grouping> groupings;
    private final Problems problems;
    private @Nullable Scope scope;

    /** Takes the groupings that could be read. */
    public Planning(
            Study study,
            Analysis analysis,
            Method<?> method,
            Catalogue catalogue,
            Map<String, Grouping> groupings,
            Problems problems) {
        this.study = study;
        this.analysis = method instanceof Monthly ? monthly(analysis) : analysis;
        this.catalogue = catalogue;
        this.groupings = groupings;
        this.problems = problems;
    }

    private static Analysis monthly(Analysis analysis) {
        SampleSpec own = analysis.sample();
        if (own.frequency() != null && own.frequency() != SampleSpec.Frequency.MONTHLY) {
            throw new Refusal(
                    own.origin().at("frequency"),
                    "the method " + analysis.method() + " works on months. Remove 'frequency' from its sample.");
        }
        return with(
                analysis,
                new SampleSpec(
                        own.from(),
                        own.to(),
                        SampleSpec.Frequency.MONTHLY,
                        own.weekday(),
                        requireNonNullElse(own.average(), false),
                        own.exclude(),
                        own.outliers(),
                        own.origin()),
                analysis.countries());
    }

    private static Analysis with(Analysis analysis, SampleSpec sample, @Nullable List<CountrySpec> countries) {
        return new Analysis(
                analysis.method(),
                sample,
                countries,
                analysis.numeraires(),
                analysis.anchors(),
                analysis.sources(),
                analysis.presentation(),
                analysis.options(),
                Map.of(),
                analysis.origin());
    }

    /** The planning of another analysis, on which this one builds. */
    public Planning of(Analysis other, Method<?> method) {
        return new Planning(study, other, method, catalogue, groupings, new Problems());
    }

    public Study study() {
        return study;
    }

    public Analysis analysis() {
        return analysis;
    }

    public Problems problems() {
        return problems;
    }

    /** The sources that the analysis may read. */
    public Catalogue catalogue() {
        List<String> sources = analysis.sources();
        return sources == null
                ? catalogue
                : catalogue.only(sources, analysis.origin().at("sources"));
    }

    /** The analysis's countries and sample. A method that never asks for them needs none. */
    public Scope scope() {
        if (scope == null) {
            scope = new Scope(study, analysis, catalogue, problems);
        }
        return scope;
    }

    public Optional<Scope> scopeIfUsed() {
        return Optional.ofNullable(scope);
    }

    /** The same sample for other currencies, which only add to the results. Their faults go to {@code faults}. */
    public Scope scopeOf(List<String> currencies, Origin origin, Problems faults) {
        return new Scope(
                study,
                with(
                        analysis,
                        analysis.sample(),
                        currencies.stream()
                                .map(code -> CountrySpec.named(code, null, origin))
                                .toList()),
                catalogue,
                faults);
    }

    public Grouping grouping(String name, Location where) {
        Grouping grouping = groupings.get(name);
        if (grouping == null) {
            throw study.crossCountry().groups().containsKey(name)
                    ? Refusal.alreadyReported()
                    : new Refusal(
                            where,
                            "there is no grouping " + Words.quote(name) + " under 'groups', or built in. "
                                    + Words.suggest(name, groupings.keySet()));
        }
        return grouping;
    }

    /** The method of an analysis that the options name, which must be one of those given. */
    public String methodOf(Reference other, List<String> wanted) {
        Analysis named = study.analyses().get(other.name());
        if (named == null) {
            throw Refusal.alreadyReported();
        }
        String method = named.method().strip().toLowerCase(Locale.ROOT);
        if (!wanted.contains(method)) {
            throw new Refusal(
                    other.where(),
                    "'" + other.name() + "' is an analysis of the method " + method + ". Name one of the method "
                            + Words.list(wanted).replace(" and ", " or ") + " here.");
        }
        return method;
    }
}
