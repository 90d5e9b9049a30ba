package dev.defacto.fear;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.classify.published.Regimes;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.MonthSpans;
import dev.defacto.method.MonthlySeries;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.Task;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The method {@code fear-of-floating}, after Calvo and Reinhart (2002). */
public final class FearMethod extends Method<FearOptions> {

    private record Data(BankSeries own, List<BankSeries> floaters, String benchmarkReference) {}

    /** The months of one regime. */
    private record Spell(LocalDate from, LocalDate to, String regime, List<YearMonth> months) {}

    public FearMethod() {
        super("fear-of-floating", FearOptions.class, FearResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, FearOptions options) {
        scope.useMonths();
        String within = options.within();
        if (within != null) {
            scope.problems()
                    .attempt(() ->
                            scope.results(new Reference(within, options.origin().at("within")), List.of("classify")))
                    .ifPresent(method -> new Regimes(options.against())
                            .check(scope.study(), within, options.origin().at("against")));
        }
        List<String> anchors = quoted(scope, scope.anchorNames(), options);
        String reference = scope.currency(
                options.firstReference(anchors, ""), options.origin().at("reference"));
        List<BankSeries> floaters = floaters(scope, anchors, reference, options);
        List<Map.Entry<Country, BankSeries>> all = scope.forEachCountry(country -> {
            List<String> own =
                    scope.analysis().anchors() == null ? country.spec().anchors() : null;
            return Map.entry(
                    country,
                    BankSeries.of(scope, country, own == null ? anchors : quoted(scope, own, options), options));
        });
        warnOfLack(scope, all, SharedSeries.Role.RESERVES, BankSeries::reserves);
        warnOfLack(scope, all, SharedSeries.Role.INTEREST_RATE, BankSeries::interestRate);
        BiFunction<Data, Task.Given, Result> estimate = (data, given) -> result(
                data,
                options,
                Stream.ofNullable(within)
                        .flatMap(id -> given.results(id, ClassifyResult.class).stream())
                        .filter(other -> other.currency().equals(data.own().currency()))
                        .findFirst());
        return all.stream()
                .map(own -> Task.of(own.getKey(), new Data(own.getValue(), floaters, reference), estimate))
                .toList();
    }

    /** The codes of those that are currencies of the data. */
    private static List<String> quoted(Scope scope, List<String> names, FearOptions options) {
        return names.stream()
                .flatMap(name -> new Problems()
                        .attempt(() -> scope.currency(name, options.origin().at())).stream())
                .toList();
    }

    /** What the user lists must be there; a default need not. */
    private static List<BankSeries> floaters(Scope scope, List<String> anchors, String reference, FearOptions options) {

        boolean stated = options.origin().states("floaters");
        List<String> codes = options.floaters().stream()
                .map(name -> stated ? scope.currency(name, options.origin().at("floaters")) : name)
                .distinct()
                .filter(code -> !code.equals(reference))
                .toList();
        if (codes.isEmpty()) {
            return List.of();
        }
        Scope theirs = scope.ofCurrencies(codes, options.origin(), stated ? scope.problems() : new Problems());
        List<BankSeries> found = theirs.forEachCountry(country -> BankSeries.of(theirs, country, anchors, options));
        if (found.isEmpty()) {
            scope.warn(FearWarning.NO_BENCHMARK.of(
                    "The data have none of " + Words.list(codes) + ", so there is no benchmark.",
                    "List other free floats under 'floaters', or write 'floaters: []'."));
        }
        return found;
    }

    /** Names the countries without a series, unless the study gives it to none. */
    private static void warnOfLack(
            Scope scope,
            List<Map.Entry<Country, BankSeries>> all,
            SharedSeries.Role role,
            Function<BankSeries, @Nullable MonthlySeries> series) {
        List<Refusal> causes = all.stream()
                .flatMap(own -> scope.shared().lack(own.getKey(), role).stream())
                .toList();
        List<String> lacking = all.stream()
                .filter(own -> !hasChanges(series.apply(own.getValue())))
                .map(own -> own.getKey().currency())
                .sorted()
                .toList();
        if (lacking.isEmpty() || (causes.isEmpty() && all.stream().allMatch(own -> role.of(own.getKey()) == null))) {
            return;
        }
        String which = String.join(", ", lacking) + "."
                + causes.stream()
                        .filter(cause -> !scope.shared().isLack(cause))
                        .map(cause -> " " + cause.problems().get(0).message())
                        .collect(Collectors.joining());
        String finding = role == SharedSeries.Role.RESERVES
                ? "Left out of the columns of reserves and leaning, for lack of monthly reserves: "
                : "Left out of the columns of the interest rate, for lack of a monthly one: ";
        String remedy = "A country's entry under 'countries' may name its own '" + role.key()
                + "', and 'interpolate' fills in a quarterly series.";
        scope.warn((role == SharedSeries.Role.RESERVES ? FearWarning.NO_RESERVES : FearWarning.NO_INTEREST_RATE)
                .of(finding + which, remedy)
                .about(lacking));
    }

    private static boolean hasChanges(@Nullable MonthlySeries series) {
        return series != null && series.months().stream().anyMatch(month -> !Double.isNaN(series.change(month)));
    }

    private static FearResult result(Data data, FearOptions options, Optional<ClassifyResult> classified) {
        BankSeries own = data.own();
        Anchor nearest = own.rates().nearest(own.rates().months());
        Map<YearMonth, Anchor> anchors = new TreeMap<>();
        classified
                .map(history -> MonthSpans.runs(history.months()))
                .orElse(List.of())
                .forEach(run -> {
                    Anchor anchor = anchorOf(run.value(), run.months(), own.rates(), options);
                    // A short period cannot show the late quotes that the whole sample does.
                    boolean late = nearest.quotedApart() && anchor.name().equals(nearest.name());
                    run.months().forEach(month -> anchors.put(month, late ? nearest : anchor));
                });
        Function<YearMonth, Anchor> anchorIn = month -> anchors.getOrDefault(month, nearest);
        Regimes regimes = new Regimes(options.against());
        List<FearResult.Period> periods = classified.stream()
                .flatMap(history -> spells(history, regimes)
                        .flatMap(spell ->
                                period(data, options, spell, regimes.rank(history, spell.regime()), anchorIn).stream()))
                .toList();
        String main = commonest(own.rates().months(), anchorIn);
        Measures whole = own.measures(month -> true, anchorIn, options);
        Stability rate = whole.rate();
        String common = data.benchmarkReference();
        Map<String, Measures> floaters = new LinkedHashMap<>();
        data.floaters()
                .forEach(floater -> floaters.put(
                        floater.currency(),
                        floater.measures(month -> true, month -> Anchor.of(common, false), options)));
        Set<Warning> warnings = new LinkedHashSet<>(own.warnings());
        own.rates().months().stream()
                .map(anchorIn)
                .filter(Anchor::quotedApart)
                .forEach(anchor -> warnings.add(FearWarning.QUOTED_APART.of(
                        "The rate is tied to " + anchor.name()
                                + " but quoted on different days, so the monthly changes against it are unknown and are left out.",
                        "Take both rates from a source that quotes them on one day.")));
        if (options.within() != null && periods.isEmpty()) {
            warnings.add(FearWarning.NO_PERIODS.of(
                    "It has no regime in '" + requireNonNullElse(options.against(), options.within())
                            + "' during this sample, and so no periods."));
        }
        return new FearResult(
                own.currency(),
                rate == null ? 0 : rate.observations(),
                own.sample(),
                List.copyOf(warnings),
                new FearResult.Settings(main, common, options.ownAnchor(), options.bands(), options.interestBands()),
                whole,
                benchmark(data, month -> true, options),
                options.within() == null ? null : periods,
                regimes.remark(classified.stream().toList()).orElse(""),
                floaters);
    }

    private static String commonest(List<YearMonth> months, Function<YearMonth, Anchor> anchorIn) {
        return YearlyVerdict.commonest(
                months.stream().map(anchorIn).map(Anchor::name).toList());
    }

    /** The periods of the verdicts, or the unbroken runs of a published class. */
    private static Stream<Spell> spells(ClassifyResult classified, Regimes regimes) {
        return regimes.against() == null
                ? MonthSpans.runs(classified.months()).stream()
                        .map(run -> new Spell(
                                run.value().from(),
                                run.value().to(),
                                run.value().regime().word(),
                                run.months()))
                : MonthSpans.runs(regimes.byMonth(classified)).stream()
                        .map(run ->
                                new Spell(run.first().atDay(1), run.last().atEndOfMonth(), run.value(), run.months()));
    }

    /** The one that the classification found, or for a float the nearest currency. */
    private static Anchor anchorOf(
            ClassifyResult.Segment segment, List<YearMonth> months, AnchorRates rates, FearOptions options) {
        Map<String, Double> weights = segment.weights();
        Anchor nearest = rates.nearest(months);
        return options.ownAnchor()
                        && !nearest.quotedApart()
                        && weights != null
                        && weights.keySet().stream().allMatch(code -> rates.covers(code, months))
                ? new Anchor(segment.reference(), weights, false)
                : nearest;
    }

    /** Empty if the period has no change of the rate within this sample. */
    private static Optional<FearResult.Period> period(
            Data data, FearOptions options, Spell spell, int rank, Function<YearMonth, Anchor> anchorIn) {
        Predicate<YearMonth> inside = Set.copyOf(spell.months())::contains;
        Measures measures = data.own().measures(inside, anchorIn, options);
        SampleInfo sample = data.own().sample();
        LocalDate firstChange = YearMonth.from(sample.from()).plusMonths(1).atDay(1);
        return measures.rate() == null && spell.months().stream().map(anchorIn).noneMatch(Anchor::quotedApart)
                ? Optional.empty()
                : Optional.of(new FearResult.Period(
                        Collections.max(List.of(spell.from(), firstChange)),
                        Collections.min(List.of(spell.to(), sample.to())),
                        spell.regime(),
                        rank,
                        commonest(spell.months(), anchorIn),
                        measures,
                        benchmark(data, inside, options)));
    }

    private static @Nullable Stability benchmark(Data data, Predicate<YearMonth> wanted, FearOptions options) {
        AnchorRates own = data.own().rates();
        Predicate<YearMonth> same = wanted.and(month -> !Double.isNaN(own.ratio(own.first(), month)));
        return Stability.of(
                data.floaters().stream()
                        .filter(floater -> !floater.currency().equals(data.own().currency()))
                        .flatMapToDouble(floater ->
                                floater.rateChanges(same, month -> Anchor.of(data.benchmarkReference(), false))),
                options.bands());
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(FearTotals.of(as(FearResult.class, results)));
    }
}
