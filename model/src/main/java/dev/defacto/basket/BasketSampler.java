package dev.defacto.basket;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Reserves;
import dev.defacto.data.Sample;
import dev.defacto.data.Sampler;
import dev.defacto.data.Source;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Turns a country's rates and other series into the data of its basket regression. */
final class BasketSampler {
    private final Scope scope;
    private final BasketOptions options;
    private final Map<Integer, double[]> columnsByHash = new ConcurrentHashMap<>();

    BasketSampler(Scope scope, BasketOptions options) {
        this.scope = scope;
        this.options = options;
    }

    /** Where the weights depend on a numeraire that the study does not name, it is one that moves on its own. */
    BasketData data(Country country, List<Unit> anchors, Unit numeraire, Terms terms) {
        Function<Unit, BasketData> in = unit -> dataIn(country, anchors, unit, terms);
        if (!options.weighsInNumeraire() || scope.statesNumeraires()) {
            return in.apply(numeraire);
        }
        List<String> outsiders = outsiders(country, terms.anchors());
        // The source may be unable to value the SDR.
        BasketData first = new Problems()
                .attempt(() -> in.apply(Unit.SDR))
                .orElseGet(() -> in.apply(outsiders.isEmpty() ? Unit.SDR : Unit.currency(outsiders.get(0))));
        String better = NumeraireSpan.choose(first, options, country.where());
        return better.equals(first.numeraire()) ? first : in.apply(Unit.currency(better));
    }

    private BasketData dataIn(Country country, List<Unit> anchors, Unit numeraire, Terms terms) {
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
        Set<Warning> warnings = new LinkedHashSet<>(sample.warnings());
        if (reserves != null) {
            warnings.addAll(reserves.warnings(sample));
        }

        Map<String, double[]> returns = new HashMap<>();
        units.forEach(unit -> returns.put(unit.name(), sample.returns(unit)));
        OtherRates others = new OtherRates(scope, country);
        TradingDates dates = TradingDates.of(sample, home, returns, others);
        dates.warning().ifPresent(warnings::add);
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
                            case LEAD_OR_LAG ->
                                throw new IllegalArgumentException("leads and lags are added to the planned data");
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
            for (String outsider : outsiders(country, returns.keySet())) {
                others.returns(outsider, dates.days())
                        .ifPresent(found -> firstAnchorIn.put(
                                outsider, Vectors.plus(requireNonNull(returns.get(first)), -1, found)));
            }
        }
        double[] own = requireNonNull(returns.get(home));
        int[] valuedRows = Vectors.completeRows(List.copyOf(returns.values()));
        int unvalued = Vectors.completeRows(List.of(own)).length - valuedRows.length;
        if (unvalued > 0) {
            warnings.add(BasketWarning.SDR_REVISION.of("Dropped " + Words.count(unvalued, "return")
                    + " at a revision of the SDR, where a new component was not yet quoted."));
        }
        firstAnchorIn.replaceAll((name, column) -> shared(column));
        return new BasketData(
                home,
                numeraire.name(),
                terms,
                Arrays.copyOfRange(dates.days(), 1, dates.days().length),
                new Regression(
                        Vectors.of(own.length, t -> Arrays.binarySearch(valuedRows, t) < 0 ? Double.NaN : whole.y()[t]),
                        whole.x().stream().map(this::shared).toList()),
                sample.info(),
                List.copyOf(warnings),
                own,
                sample.isAveraged(),
                firstAnchorIn,
                scope.periods().screens(),
                options.monitor() != null && dates.endsUnfinished(scope.periods()));
    }

    /** The currencies of a country's source that could be its numeraire. None of the analysis's own countries can. */
    private List<String> outsiders(Country home, Collection<String> used) {
        Source source = scope.catalogue().sourceOf(home.currency(), home.where());
        return NumeraireSpan.OUTSIDERS.stream()
                .filter(currency ->
                        source.quotes(currency) && !used.contains(currency) && !currency.equals(home.currency()))
                .filter(currency -> scope.takesAll()
                        || scope.countries().stream()
                                .noneMatch(country -> country.currency().equals(currency)))
                .toList();
    }

    /** Countries with the same dates have the same regressors, which are most of a large study's memory. */
    private double[] shared(double[] column) {
        double[] known = columnsByHash.computeIfAbsent(Arrays.hashCode(column), hash -> column);
        return Arrays.equals(known, column) ? known : column;
    }
}
