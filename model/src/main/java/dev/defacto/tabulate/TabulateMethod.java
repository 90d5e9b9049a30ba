package dev.defacto.tabulate;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.panel.AnchorVerdicts;
import dev.defacto.classify.published.Regimes;
import dev.defacto.countries.Grouping;
import dev.defacto.countries.Months;
import dev.defacto.crises.CrisesResult;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Country;
import dev.defacto.method.Group;
import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Spans;
import dev.defacto.method.Task;
import dev.defacto.pressure.PressureIndexResult;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The method {@code tabulate}. It takes its currencies and dates from the analysis that it names, unless it narrows them. */
public final class TabulateMethod extends Method<TabulateOptions> {
    private static final String CLASSIFY = "classify";
    private static final String BASKET = "basket";
    private static final String CRISES = "crises";
    private static final String PRESSURE = "pressure-index";

    /** {@code currencies} is empty for all, and {@code regimes} names the classification of crises. */
    private record Data(
            String method,
            @Nullable String regimes,
            List<String> currencies,
            Months range,
            List<Grouping> groupings,
            Set<String> ownGroupings,
            @Nullable Weights weights,
            AnchorVerdicts anchors,
            List<String> remarks) {}

    public TabulateMethod() {
        super("tabulate", TabulateOptions.class, TabulateResult.class);
    }

    private static Optional<Reference> regimes(Study study, TabulateOptions options) {
        List<String> classifications = idsOf(study, CLASSIFY).stream()
                .filter(id -> study.parentOf(id).isEmpty())
                .toList();
        return Optional.ofNullable(options.within())
                .or(() -> classifications.size() == 1 && idsOf(study, CRISES).contains(options.of())
                        ? Optional.of(classifications.get(0))
                        : Optional.empty())
                .map(id -> new Reference(id, options.origin().at("within")));
    }

    private static List<String> idsOf(Study study, String method) {
        return study.analyses().entrySet().stream()
                .filter(analysis -> analysis.getValue().method().strip().equalsIgnoreCase(method))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public List<Task> plan(Scope scope, TabulateOptions options) {
        Problems problems = scope.problems();
        Analysis analysis = scope.analysis();
        List<Grouping> groupings = options.by().stream()
                .flatMap(by -> problems
                        .attempt(() -> scope.grouping(by, options.origin().at("by")))
                        .stream())
                .toList();
        Weights weights = Optional.ofNullable(options.weight())
                .flatMap(spec -> problems.attempt(() -> Weights.of(spec, scope.catalogue(), scope.periods())))
                .orElse(null);
        checkUnusedKeys(analysis, problems);
        String method = scope.results(
                new Reference(options.of(), options.origin().at("of")), List.of(CLASSIFY, BASKET, CRISES, PRESSURE));
        Optional<Reference> regimes = regimes(scope.study(), options);
        if (method.equals(CRISES)) {
            checkCrises(scope, options, regimes);
        } else {
            options.origin()
                    .forbid(
                            List.of("within"),
                            "gives the regimes before crises, and '" + options.of()
                                    + "' is no analysis of crises. Remove it.",
                            problems);
        }
        options.regimes()
                .check(
                        scope.study(),
                        regimes.filter(named -> method.equals(CRISES))
                                .map(Reference::name)
                                .orElse(options.of()),
                        options.origin().at("against"));
        List<String> currencies = analysis.countries() == null || scope.takesAll()
                ? List.of()
                : scope.countries().stream().map(Country::currency).toList();
        SampleSpec sample = analysis.sample();
        Months range = new Months(
                sample.from() == null ? Months.ALWAYS.first() : YearMonth.from(sample.from()),
                sample.to() == null ? Months.ALWAYS.last() : YearMonth.from(sample.to()));
        Set<String> ownGroupings = new TreeSet<>(options.by());
        ownGroupings.retainAll(scope.study().crossCountry().groups().keySet());
        Scope named = scope.of(options.of());
        Data data = new Data(
                method,
                regimes.map(Reference::name).orElse(null),
                currencies,
                weights == null ? range : weights.within(range),
                groupings,
                ownGroupings,
                weights,
                countsAnchors(method, options) && currencies.isEmpty() ? AnchorVerdicts.of(named) : AnchorVerdicts.NONE,
                remarks(named, method, options, weights));
        return List.of(Task.of(
                Grouping.ALL, options.origin().at(), data, (planned, given) -> result(planned, options, given)));
    }

    private static void checkUnusedKeys(Analysis analysis, Problems problems) {
        String idle = "has no use in tabulate, which estimates nothing. Move it to the analysis under 'of'.";
        analysis.origin().forbid(List.of("numeraires", "anchors"), idle, problems);
        analysis.sample().origin().forbid(List.of("frequency", "weekday", "average"), idle, problems);
        if (analysis.sample().from() != null
                && analysis.sample().to() != null
                && analysis.sample().from().isAfter(analysis.sample().to())) {
            throw Refusal.alreadyReported();
        }
    }

    private static void checkCrises(Scope scope, TabulateOptions options, Optional<Reference> regimes) {
        if (options.weight() != null) {
            scope.problems()
                    .add(options.origin().at("weight"), "crises are counted, and not weighted. Remove 'weight'.");
        }
        List<String> classifications = idsOf(scope.study(), CLASSIFY);
        scope.results(
                regimes.orElseThrow(() -> new Refusal(
                        options.origin().at("of"),
                        "crises are tabulated by the regime of the year before. "
                                + (classifications.isEmpty()
                                        ? "Add an analysis that gives the regimes, such as 'world: {method: classify}'."
                                        : "Name the analysis that gives it with 'within': "
                                                + Words.either(classifications) + "."))),
                List.of(CLASSIFY));
    }

    /** Weighted shares would mislead without the largest economies, but these have no pressure and no published regime here. */
    private static boolean countsAnchors(String method, TabulateOptions options) {
        return options.weight() != null && !method.equals(PRESSURE) && options.against() == null;
    }

    private static List<String> remarks(
            Scope named, String method, TabulateOptions options, @Nullable Weights weights) {
        List<String> remarks = new ArrayList<>();
        if (!countsAnchors(method, options) && named.takesAll()) {
            remarks.add(Words.list(named.anchorNames()) + ", as anchors, are not among the currencies.");
        }
        Optional.ofNullable(weights)
                .flatMap(Weights::onlyYear)
                .ifPresent(year -> remarks.add("The weights of " + year + " serve for all years."));
        options.by().stream()
                .flatMap(by -> named
                        .study()
                        .crossCountry()
                        .file(by)
                        .map(file -> file.source().citation())
                        .stream())
                .forEach(citation -> remarks.add("Groups: " + citation.replaceFirst("\\.$", "") + "."));
        return remarks;
    }

    private static TabulateResult result(Data data, TabulateOptions options, Task.Given given) {
        List<Result> results = chosen(data, options, given.results(options.of(), Result.class));
        List<ClassifyResult> ofAnchors = data.anchors().classify();
        List<String> anchors = data.method().equals(BASKET)
                ? data.anchors().currencies()
                : ofAnchors.stream().map(Result::currency).toList();
        Census census = new Census(data.groupings(), data.weights());
        Regimes regimes = options.regimes();
        List<ClassifyResult> histories =
                data.regimes() == null ? List.of() : given.results(data.regimes(), ClassifyResult.class);
        Tabulation counted = switch (data.method()) {
            case CLASSIFY ->
                RegimeCounts.of(as(ClassifyResult.class, results), ofAnchors, regimes, data.range(), census);
            case BASKET -> MonthlyMeans.ofBlocs(as(BasketResult.class, results), anchors, data.range(), census);
            case PRESSURE -> MonthlyMeans.ofPressure(as(PressureIndexResult.class, results), data.range(), census);
            default -> CrisisCounts.of(as(CrisesResult.class, results), histories, regimes, data.range(), census);
        };
        if (!anchors.isEmpty()) {
            census.remark("The anchors " + Words.list(anchors) + " are among the currencies.");
        }
        data.remarks().forEach(census::remark);
        Set<String> filled = counted.currencies().keySet();
        SampleInfo whole = Spans.of(results);
        if (filled.isEmpty()) {
            throw new Refusal(
                    options.origin().at(),
                    "there is nothing to tabulate. The results of '" + options.of() + "' run from " + whole.from()
                            + " to " + whole.to() + ", and "
                            + (counted.observations() > 0
                                    ? "'weight' has no value for any of their currencies in those years."
                                    : data.regimes() != null
                                            ? "none of their years within this 'sample' follows one with a regime in '"
                                                    + data.regimes() + "'."
                                            : data.weights() != null
                                                    ? "none of those dates is both in this 'sample' and in the years of 'weight'."
                                                    : "this 'sample' has none of those dates."));
        }
        Map<String, Group> groups = census.groups();
        groups.keySet().retainAll(filled);
        Months range = options.against() == null ? data.range() : published(data, options, given);
        SampleInfo sample = SampleInfo.whole(
                Collections.max(List.of(whole.from(), range.first().atDay(1))),
                Collections.min(List.of(whole.to(), range.last().atEndOfMonth())),
                whole.frequency(),
                Stream.concat(
                                whole.sources().stream(),
                                Stream.ofNullable(data.weights()).map(Weights::source))
                        .distinct()
                        .toList());

        return new TabulateResult(
                Grouping.ALL,
                counted.observations(),
                sample,
                census.warnings(filled, data.ownGroupings()),
                new TabulateResult.Settings(
                        options.of(),
                        options.by().isEmpty() ? null : Words.list(options.by()),
                        census.followed().map(Grouping::name).orElse(null),
                        options.weight() == null ? null : options.weight().series(),
                        options.against()),
                counted,
                groups,
                census.remarks());
    }

    /** The months that a published classification lets it count. Crises go by the regime of the year before. */
    private static Months published(Data data, TabulateOptions options, Task.Given given) {
        SortedSet<YearMonth> months = options.regimes()
                .months(given.results(requireNonNullElse(data.regimes(), options.of()), ClassifyResult.class));
        int lag = data.method().equals(CRISES) ? 1 : 0;
        return data.range()
                .within(new Months(months.first().plusYears(lag), months.last().plusYears(lag)));
    }

    private static List<Result> chosen(Data data, TabulateOptions options, List<Result> all) {
        List<String> absent = data.currencies().stream()
                .filter(code ->
                        all.stream().noneMatch(result -> result.currency().equals(code)))
                .toList();
        if (!absent.isEmpty()) {
            throw new Refusal(
                    options.origin().at("countries"),
                    "'" + options.of() + "' has no result for " + Words.list(absent)
                            + ". List only currencies that it has.");
        }
        return all.stream()
                .filter(result ->
                        data.currencies().isEmpty() || data.currencies().contains(result.currency()))
                .toList();
    }

    @Override
    public Optional<?> overall(List<Result> results) {
        return results.stream()
                .findFirst()
                .map(result -> ((TabulateResult) result).numbers().published());
    }
}
