package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a country's {@link Sample}: the dates on which every needed rate is quoted. Nothing is filled. */
public final class Sampler {

    private final Catalogue catalogue;
    private final Periods periods;
    private final String home;
    private final Location where;
    private final BiConsumer<String, String> misread;
    private final Source source;
    private final CrossRates crossRates;
    private final List<Unit> units = new ArrayList<>();
    private final Map<SeriesSpec, Series> plain = new LinkedHashMap<>();
    private final Set<String> sourcesUsed = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Set<String> wanted = new LinkedHashSet<>();
    private final Typos typosInRates = new Typos();
    private final Typos typosInStocks = new Typos();
    private boolean spansGaps = true;
    private boolean seeksTypos = true;
    private boolean acceptsUnitChanges;
    private IntPredicate keptHoles = length -> false;

    /** {@code misread} takes the ID of a source and a fault in how the study reads it, which concerns more than this country. */
    public Sampler(
            Catalogue catalogue, Periods periods, String home, Location where, BiConsumer<String, String> misread) {
        this.misread = misread;
        this.catalogue = catalogue;
        this.periods = periods;
        this.home = home;
        this.where = where;
        this.source = catalogue.sourceOf(home, where);
        crossRates = new CrossRates(catalogue, source, home, where);
        sourcesUsed.add(source.id());
        units.add(Unit.currency(home));
    }

    public void need(Unit unit) {
        units.add(unit);
    }

    /** Takes a currency along where it is quoted. No date is dropped for lack of it. */
    public void want(String currency) {
        wanted.add(currency);
    }

    /** For a method that never spans a long gap, by its own measure of one. */
    public void stopsAtGaps() {
        spansGaps = false;
    }

    /** For a method that repairs {@link Spikes} itself, and so wants their dates. */
    public void keepSpikes() {
        seeksTypos = false;
    }

    /**
     * For a method that draws no conclusion across an unexplained {@linkplain Sample#unitChanges change of unit}. It gets a
     * warning, where any other method's sample is an error.
     */
    public void acceptUnitChanges() {
        acceptsUnitChanges = true;
    }

    /**
     * Keeps the dates in some holes of the other currencies' quotes, whose rates are then NaN. A hole is a step between
     * two quotes that is clearly longer than the steps beside it, so a series of a lower frequency has none.
     *
     * @param lengths takes a hole's length in days
     */
    public void keepDatesInHoles(IntPredicate lengths) {
        keptHoles = lengths;
    }

    public void need(SeriesSpec spec) {
        if (periods.average()) {
            throw new Refusal(
                    where,
                    "averaged rates do not line up with " + spec.series()
                            + ", which is taken at each period's end. Give this analysis 'sample: {average: false}'.");
        }
        plain.put(spec, read(spec));
    }

    /** A whole series, whose source the sample then credits. No date is dropped for lack of it. */
    public Series read(SeriesSpec spec) {
        Catalogue.Found found = catalogue.series(spec.series(), spec.origin().at("series"));
        sourcesUsed.add(found.source());
        return found.series().map(value -> value * spec.scale());
    }

    /** Like {@link #need(SeriesSpec)}, for reserves or money, whose typos can be told. */
    public void needStock(SeriesSpec spec) {
        need(spec);
        plain.computeIfPresent(spec, (key, stock) -> screened(spec, stock));
    }

    /** Reserves or money, less their typos, which the sample then lists. */
    public Series screened(SeriesSpec spec, Series stock) {
        return periods.screens() ? stock.without(typosInStocks.findInStock(spec.series(), stock)) : stock;
    }

    public Sample sample() {
        Series own = source.perBase(home);
        int[] quoted = periods.daysOf(own);
        if (quoted.length == 0) {
            String span = own.size() == 0
                    ? "it has no values at all"
                    : "they run from " + own.date(0) + " to " + own.date(own.size() - 1);
            throw new Refusal(
                    where,
                    home + " has no rates within the sample in source '" + source.id() + "': " + span
                            + ". Change 'sample', or list another source first.");
        }
        Map<String, Unit> needed = new LinkedHashMap<>();
        for (Unit unit : units) {
            for (String currency : unit.componentsBetween(quoted[0], quoted[quoted.length - 1])) {
                needed.putIfAbsent(currency, unit);
            }
        }
        List<Leg> legs = needed.entrySet().stream()
                .flatMap(need -> crossRates.route(need.getKey(), need.getValue()).stream())
                .distinct()
                .toList();
        Stream.concat(legs.stream(), wanted.stream().map(currency -> new Leg(source, currency)))
                .forEach(leg -> leg.source()
                        .inversions()
                        .concerning(leg.currency())
                        .ifPresent(fault -> misread.accept(leg.source().id(), fault)));
        Alignment alignment = Alignment.of(legs, !plain.isEmpty(), home, periods, warnings);
        crossRates.align(alignment);
        Map<String, Series> rates = new LinkedHashMap<>();
        needed.forEach((currency, unit) -> rates.put(currency, crossRates.perBase(currency, unit)));
        if (seeksTypos) {
            typosInRates.findInRates(rates, source, periods);
        }
        List<Omission> typos = screenTypos(rates);
        return sample(periods.daysOf(requireNonNull(rates.get(home))), rates, legs, alignment.averages(), typos);
    }

    /** Takes the typos out of the rates, unless the study keeps them. Returns those that the sample would have used. */
    private List<Omission> screenTypos(Map<String, Series> rates) {
        int[] quoted = periods.daysOf(requireNonNull(rates.get(home)));
        int[] used = periods.average() ? quoted : periods.lastOfEach(quoted);
        IntPredicate inRates = day -> Arrays.binarySearch(used, day) >= 0 && !periods.excludes(day);
        IntPredicate inStocks = day -> periods.contains(day) && !periods.excludes(day);
        typosInRates.warning(inRates, periods.screens()).ifPresent(warnings::add);
        typosInStocks.warning(inStocks, true).ifPresent(warnings::add);
        if (!periods.screens()) {
            return List.of();
        }
        rates.replaceAll((currency, rate) -> rate.without(typosInRates.days()));
        return Omission.of(
                IntStream.concat(
                        typosInRates.days().stream().mapToInt(day -> day).filter(inRates),
                        typosInStocks.days().stream().mapToInt(day -> day).filter(inStocks)),
                Omission.Reason.TYPO);
    }

    private Sample sample(
            int[] quoted, Map<String, Series> rates, List<Leg> legs, boolean ofAverages, List<Omission> typos) {
        SampleDates dates = new SampleDates(quoted, periods, units, rates, plain, keptHoles);
        int[] complete = dates.complete;
        int[] days = dates.days;
        ReturnSteps steps = ReturnSteps.of(days, periods, periods.screens() && spansGaps);
        if (!steps.hasAnyReturn()) {
            throw new Refusal(where, home + " has no returns in the sample. " + dates.remedy());
        }
        boolean averaged = periods.average() && complete.length > days.length;
        Function<Series, double[]> kept =
                rate -> Vectors.pick(averaged ? periods.means(rate, complete, days) : rate.on(days), steps.kept());
        Map<String, double[]> levels = new HashMap<>();
        wanted.stream()
                .filter(currency -> !rates.containsKey(currency))
                .forEach(currency ->
                        crossRates.ifUsable(currency).ifPresent(series -> levels.put(currency, kept.apply(series))));
        warnings.addAll(crossRates.warnings());
        dates.warn(!periods.screens() && spansGaps, warnings);
        SampleChecks checks = new SampleChecks(
                legs,
                rates,
                steps.days(),
                averaged ? complete : days,
                averaged || ofAverages,
                periods.screens() ? typosInRates.days() : Set.of());
        if (!acceptsUnitChanges) {
            checks.refuseUnitChanges(where, periods);
        }
        warnings.addAll(checks.warnings(source.base().orElseThrow()));
        rates.forEach((currency, series) -> levels.put(currency, kept.apply(series)));
        Map<SeriesSpec, double[]> values = new HashMap<>();
        plain.forEach((spec, series) -> values.put(
                spec,
                Arrays.stream(steps.days())
                        .mapToDouble(day -> periods.valueIn(series, day, spec.interpolate()))
                        .toArray()));
        sourcesUsed.addAll(crossRates.otherSources());
        SampleInfo info = new SampleInfo(
                LocalDate.ofEpochDay(steps.days()[0]),
                LocalDate.ofEpochDay(steps.days()[steps.days().length - 1]),
                SampleInfo.frequencyOf(days) + (averaged || ofAverages ? " average" : ""),
                dates.dropped(),
                List.copyOf(sourcesUsed),
                periods.excluded().stream()
                        .filter(span -> span.overlaps(days[0], days[days.length - 1]))
                        .toList(),
                steps.gaps());
        return new Sample(
                steps.days(),
                steps.cuts(),
                checks.unitChanges(),
                levels,
                values,
                averaged || ofAverages,
                info.without(typos),
                List.copyOf(warnings));
    }
}
