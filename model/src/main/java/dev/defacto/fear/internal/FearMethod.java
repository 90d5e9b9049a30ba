package dev.defacto.fear.internal;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Country;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.method.internal.Monthly;
import dev.defacto.method.internal.MonthlySeries;
import dev.defacto.method.internal.Planning;
import dev.defacto.method.internal.SecondStage;
import dev.defacto.method.internal.SharedSeries;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Reference;
import dev.defacto.spec.internal.Warnings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The method {@code fear-of-floating}, after Calvo and Reinhart (2002). */
public final class FearMethod implements SecondStage<FearOptions>, Monthly {

    private record Data(BankSeries own, List<BankSeries> floaters) {}

    @Override
    public String name() {
        return "fear-of-floating";
    }

    @Override
    public Class<FearOptions> options() {
        return FearOptions.class;
    }

    @Override
    public Class<FearResult> resultType() {
        return FearResult.class;
    }

    @Override
    public List<Reference> buildsOn(Study study, FearOptions options) {
        return options.within() == null
                ? List.of()
                : List.of(new Reference(options.within(), options.origin().at("within")));
    }

    @Override
    public List<Awaiting> prepare(Planning planning, FearOptions options) {
        buildsOn(planning.study(), options)
                .forEach(other -> planning.problems().attempt(() -> planning.methodOf(other, List.of("classify"))));
        Scope scope = planning.scope();
        List<BankSeries> floaters = floaters(planning, options);
        Map<Country, BankSeries> all = new LinkedHashMap<>();
        scope.forEachCountry(
                        country -> Map.entry(country, BankSeries.of(scope, planning.catalogue(), country, options)))
                .forEach(entry -> all.put(entry.getKey(), entry.getValue()));
        warnOfLack(scope, all, SharedSeries.Role.RESERVES);
        warnOfLack(scope, all, SharedSeries.Role.INTEREST_RATE);
        List<Awaiting> tasks = new ArrayList<>();
        all.forEach((country, series) -> tasks.add(earlier -> Task.of(
                country.currency(),
                null,
                country.where(),
                new Data(series, floaters),
                options,
                (data, same, streams) -> result(
                        data,
                        same,
                        earlier.values().stream()
                                .flatMap(List::stream)
                                .filter(other -> other.currency().equals(country.currency()))
                                .map(ClassifyResult.class::cast)
                                .findFirst()))));
        return tasks;
    }

    /** What the user lists must be there; a default need not. */
    private static List<BankSeries> floaters(Planning planning, FearOptions options) {
        Scope scope = planning.scope();
        String reference = scope.currency(options.reference(), options.origin().at("reference"));
        boolean stated = options.origin().states("floaters");
        List<String> codes = options.floaters().stream()
                .map(name -> stated ? scope.currency(name, options.origin().at("floaters")) : name)
                .distinct()
                .filter(code -> !code.equals(reference))
                .toList();
        if (codes.isEmpty()) {
            return List.of();
        }
        Scope theirs = planning.scopeOf(codes, options.origin(), stated ? planning.problems() : new Problems());
        List<BankSeries> found =
                theirs.forEachCountry(country -> BankSeries.of(theirs, planning.catalogue(), country, options));
        if (found.isEmpty()) {
            scope.warn(FearWarning.NO_BENCHMARK.of(
                    "The data have none of " + Words.list(codes) + ", so there is no benchmark.",
                    "List other free floats under 'floaters', or write 'floaters: []'."));
        }
        return found;
    }

    /** Names the countries without a series, unless the study gives it to none. */
    private static void warnOfLack(Scope scope, Map<Country, BankSeries> all, SharedSeries.Role role) {
        boolean reserves = role == SharedSeries.Role.RESERVES;
        List<Refusal> causes = all.keySet().stream()
                .flatMap(country -> scope.shared().lack(country, role).stream())
                .toList();
        boolean given = !causes.isEmpty()
                || all.keySet().stream()
                        .anyMatch(country -> (reserves
                                        ? country.spec().reserves()
                                        : country.spec().interestRate())
                                != null);
        List<String> lacking = all.values().stream()
                .filter(series -> !hasChanges(reserves ? series.reserves() : series.interestRate()))
                .map(series -> series.quote().units())
                .sorted()
                .toList();
        if (given && !lacking.isEmpty()) {
            scope.warn((reserves ? FearWarning.NO_RESERVES : FearWarning.NO_INTEREST_RATE)
                    .of(
                            (reserves
                                            ? "Left out of the columns of reserves and leaning, for lack of monthly reserves: "
                                            : "Left out of the columns of the interest rate, for lack of a monthly one: ")
                                    + String.join(", ", lacking) + "."
                                    + causes.stream()
                                            .filter(cause -> !scope.shared().isLack(cause))
                                            .map(cause -> " "
                                                    + cause.problems().get(0).message())
                                            .collect(Collectors.joining()),
                            "A country's entry under 'countries' may name its own '" + role.key()
                                    + "', and 'interpolate' fills in a quarterly series.")
                    .about(lacking));
        }
    }

    private static boolean hasChanges(@Nullable MonthlySeries series) {
        return series != null && series.months().stream().anyMatch(month -> !Double.isNaN(series.change(month)));
    }

    private static FearResult result(Data data, FearOptions options, Optional<ClassifyResult> classified) {
        BankSeries own = data.own();
        Conduct.Measures whole = own.measures(month -> true, options);
        Stability rate = requireNonNull(whole.rate());
        Map<String, Conduct.Measures> floaters = new LinkedHashMap<>();
        data.floaters()
                .forEach(floater -> floaters.put(floater.quote().units(), floater.measures(month -> true, options)));
        List<FearResult.Period> periods =
                classified.map(result -> periods(data, options, result)).orElse(List.of());
        Warnings warnings = Warnings.of(own.warnings());
        if (options.within() != null && periods.isEmpty()) {
            warnings.warn(FearWarning.NO_PERIODS.of(
                    "It has no regime in '" + options.within() + "' during this sample, and so no periods."));
        }
        return new FearResult(
                own.quote().units(),
                rate.observations(),
                own.sample(),
                warnings,
                new FearResult.Settings(own.quote().per(), options.bands(), options.interestBands()),
                rate,
                whole.reserves(),
                whole.interestRate(),
                whole.leaning(),
                benchmark(data, month -> true, options),
                options.within() == null ? null : periods,
                floaters);
    }

    private static List<FearResult.Period> periods(Data data, FearOptions options, ClassifyResult classified) {
        Map<LocalDate, NavigableSet<YearMonth>> monthsByStart = new HashMap<>();
        classified
                .months()
                .forEach((month, segment) -> monthsByStart
                        .computeIfAbsent(segment.from(), none -> new TreeSet<>())
                        .add(month));
        SampleInfo sample = data.own().sample();
        LocalDate firstChange = YearMonth.from(sample.from()).plusMonths(1).atDay(1);
        List<FearResult.Period> periods = new ArrayList<>();
        for (ClassifyResult.Segment segment : classified.segments()) {
            Set<YearMonth> months = monthsByStart.getOrDefault(segment.from(), new TreeSet<>());
            Conduct.Measures measures = data.own().measures(months::contains, options);
            if (measures.rate() != null) {
                periods.add(new FearResult.Period(
                        Collections.max(List.of(segment.from(), firstChange)),
                        Collections.min(List.of(segment.to(), sample.to())),
                        segment.regime(),
                        measures.rate(),
                        measures.reserves(),
                        measures.interestRate(),
                        measures.leaning(),
                        benchmark(data, months::contains, options)));
            }
        }
        return periods;
    }

    private static @Nullable Stability benchmark(Data data, Predicate<YearMonth> wanted, FearOptions options) {
        Predicate<YearMonth> same =
                wanted.and(month -> !Double.isNaN(data.own().rate().ratio(month)));
        return Stability.of(
                data.floaters().stream()
                        .filter(floater -> !floater.quote().equals(data.own().quote()))
                        .flatMapToDouble(floater -> floater.rateChanges(same)),
                options.bands());
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return Optional.of(
                FearTotals.of(results.stream().map(FearResult.class::cast).toList()));
    }
}
