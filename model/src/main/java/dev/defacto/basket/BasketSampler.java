package dev.defacto.basket;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.data.Reserves;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Turns a country's rates and other series into the data of its basket regression. */
final class BasketSampler {
    private final Scope scope;
    private final BasketOptions options;
    private final Map<Integer, double[]> columnsByHash = new HashMap<>();

    BasketSampler(Scope scope, BasketOptions options) {
        this.scope = scope;
        this.options = options;
    }

    BasketData data(Country country, List<Unit> anchors, Unit numeraire, Terms terms) {
        String home = country.currency();
        List<Unit> units = new ArrayList<>(anchors);
        if (options.weighsInNumeraire() || options.flexibility()) {
            units.add(numeraire);
        }
        Sampler sampler = scope.sampler(country);
        units.forEach(sampler::need);
        units.add(Unit.currency(home));
        Reserves reserves = options.flexibility() ? scope.reserves(country, sampler, "'flexibility: true'") : null;
        options.controls().values().forEach(control -> sampler.need(control.asSeries()));
        Sample sample = sampler.sample();
        Warnings warnings = Warnings.of(sample.warnings());
        if (reserves != null) {
            warnings.include(reserves.warnings(sample));
        }

        Map<String, double[]> returns = new HashMap<>();
        units.forEach(unit -> returns.put(unit.name(), sample.returns(unit)));
        OtherRates others = new OtherRates(scope, country);
        TradingDates dates = TradingDates.of(sample, home, returns, others);
        dates.warning().ifPresent(warnings::warn);
        returns.replaceAll((name, steps) -> dates.changes(steps));
        BiFunction<String, String, double[]> valued =
                (name, in) -> Vectors.plus(requireNonNull(returns.get(name)), -1, requireNonNull(returns.get(in)));

        String subtracted = requireNonNullElse(terms.base(), numeraire.name());
        Regression whole = new Regression(
                valued.apply(home, subtracted),
                terms.all().stream()
                        .map(term -> switch (term.kind()) {
                            case CONSTANT -> Vectors.ones(dates.days().length - 1);
                            case ANCHOR -> valued.apply(term.subject(), subtracted);
                            case LEAD_OR_LAG -> LeadsAndLags.column(term, valued.apply(term.subject(), subtracted));
                            case FLEXIBILITY ->
                                Vectors.plus(
                                        valued.apply(home, numeraire.name()),
                                        1,
                                        dates.changes(requireNonNull(reserves).changeOverBase(sample)));
                            case CONTROL -> {
                                ControlSpec control =
                                        requireNonNull(options.controls().get(term.name()));
                                yield control.column(dates.levels(sample.values(control.asSeries())), dates.days());
                            }
                        })
                        .toList());

        Map<String, double[]> firstAnchorIn = new LinkedHashMap<>();
        if (options.weighsInNumeraire()) {
            String first = anchors.get(0).name();
            firstAnchorIn.put(numeraire.name(), valued.apply(first, numeraire.name()));
            for (String outsider : outsiders(returns.keySet())) {
                others.returns(outsider, dates.days())
                        .ifPresent(found -> firstAnchorIn.put(
                                outsider, Vectors.plus(requireNonNull(returns.get(first)), -1, found)));
            }
        }
        int[] kept = usableRows(
                whole,
                terms,
                Stream.ofNullable(firstAnchorIn.get(numeraire.name())).toList(),
                warnings);
        firstAnchorIn.replaceAll((name, column) -> shared(Vectors.pick(column, kept)));
        return new BasketData(
                home,
                numeraire.name(),
                terms.anchors(),
                Arrays.stream(kept).map(t -> dates.days()[t + 1]).toArray(),
                new Regression(
                        Vectors.pick(whole.y(), kept),
                        whole.x().stream()
                                .map(column -> shared(Vectors.pick(column, kept)))
                                .toList()),
                sample.info(),
                warnings,
                Vectors.pick(requireNonNull(returns.get(home)), kept),
                sample.isAveraged(),
                firstAnchorIn,
                options.monitor() != null && dates.endsUnfinished(scope.periods()));
    }

    /** The currencies that could be the analysis's numeraire. None of its own countries can. */
    private List<String> outsiders(Set<String> used) {
        return NumeraireSpan.OUTSIDERS.stream()
                .filter(currency -> !used.contains(currency))
                .filter(currency -> scope.takesAll()
                        || scope.countries().stream()
                                .noneMatch(country -> country.currency().equals(currency)))
                .toList();
    }

    /** The returns that can be valued, and that have all their leads and lags. */
    private static int[] usableRows(Regression whole, Terms terms, List<double[]> alsoNeeded, Warnings warnings) {
        List<double[]> sameDate = Vectors.join(
                Vectors.join(List.of(whole.y()), alsoNeeded),
                terms.columns(
                        whole,
                        terms.all().stream().filter(term -> term.offset() == 0).toList()));
        int unvalued = whole.size() - Vectors.completeRows(sameDate).length;
        if (unvalued > 0) {
            warnings.warn(BasketWarning.SDR_REVISION.of("Dropped " + Words.count(unvalued, "return")
                    + " at a revision of the SDR, where a new component was not yet quoted."));
        }
        return Vectors.completeRows(Vectors.join(sameDate, whole.x()));
    }

    /** Countries with the same dates have the same regressors, which are most of a large study's memory. */
    private double[] shared(double[] column) {
        double[] known = columnsByHash.computeIfAbsent(Arrays.hashCode(column), hash -> column);
        return Arrays.equals(known, column) ? known : column;
    }
}
