package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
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
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a country's {@link Sample}: the dates on which every needed rate is quoted. Nothing is filled. */
public final class Sampler {
    private static final double NOTABLE_LOSS = 0.05;
    private static final double HOLE_IN_STEPS = 1.5;
    private static final int LONGEST_QUIET_INTERPOLATION_DAYS = 100;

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
        Catalogue.Found found = catalogue.series(spec.series(), spec.origin().at("series"));
        sourcesUsed.add(found.source());
        plain.put(spec, found.series().map(value -> value * spec.scale()));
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
        int[] quoted = Arrays.stream(own.days()).filter(periods::contains).toArray();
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
        return sample(inSample(requireNonNull(rates.get(home))), rates, legs, alignment.averages(), typos);
    }

    private int[] inSample(Series series) {
        return Arrays.stream(series.days()).filter(periods::contains).toArray();
    }

    /** Takes the typos out of the rates, unless the study keeps them. Returns those that the sample would have used. */
    private List<Omission> screenTypos(Map<String, Series> rates) {
        int[] quoted = inSample(requireNonNull(rates.get(home)));
        int[] used = periods.average() ? quoted : lastOfEachPeriod(quoted);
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
        Set<String> lacking = new TreeSet<>();
        int[] complete = quoted.length == 0 ? quoted : withAllRates(quoted, rates, lacking);
        int[] days = withPlainSeries(lastOfEachPeriod(complete), lacking);
        Steps steps = Steps.of(days, periods, periods.screens() && spansGaps);
        if (!steps.hasAnyReturn()) {
            throw new Refusal(
                    where,
                    home + " has no returns in the sample. "
                            + (lacking.isEmpty()
                                    ? "Widen 'sample'" + (days.length > 1 ? ", or exclude less." : ".")
                                    : "Its dates lack " + Words.list(lacking)
                                            + ". Rates must share dates: check that the sources overlap and date their months alike  ('dateFormat: monthly' dates any day by the end of its month). Other series may need a lower 'frequency', or 'interpolate'."));
        }
        boolean averaged = periods.average() && complete.length > days.length;
        Function<Series, double[]> kept =
                rate -> Vectors.pick(averaged ? periods.means(rate, complete, days) : rate.on(days), steps.kept());
        Map<String, double[]> levels = new HashMap<>();
        wanted.stream()
                .filter(currency -> !rates.containsKey(currency))
                .forEach(currency ->
                        crossRates.ifUsable(currency).ifPresent(series -> levels.put(currency, kept.apply(series))));
        int available = lastOfEachPeriod(quoted).length;
        warn(days, available, lacking);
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
                available - days.length,
                List.copyOf(sourcesUsed),
                periods.excluded().stream()
                        .filter(span -> span.overlaps(days[0], days[days.length - 1]))
                        .toList(),
                steps.gaps());
        return new Sample(
                steps.days(),
                levels,
                values,
                info.without(typos),
                List.copyOf(warnings),
                averaged || ofAverages,
                checks.unitChanges(),
                steps.cuts());
    }

    private int[] withAllRates(int[] days, Map<String, Series> rates, Set<String> lacking) {
        boolean[] dropped = new boolean[days.length];
        for (Unit unit : units) {
            for (int t = 0; t < days.length && days[t] < unit.revisions().firstKey(); t++) {
                dropped[t] = true;
                lacking.add("the " + unit.name() + " (whose amounts are known from "
                        + LocalDate.ofEpochDay(unit.revisions().firstKey()) + ")");
            }
            for (String currency : unit.componentsBetween(days[0], days[days.length - 1])) {
                if (dropUnquoted(unit, currency, requireNonNull(rates.get(currency)), days, dropped)) {
                    lacking.add(currency);
                }
            }
        }
        return IntStream.range(0, days.length)
                .filter(t -> !dropped[t])
                .map(t -> days[t])
                .toArray();
    }

    /** Returns whether the unit needs the currency on any day that lacks it. */
    private boolean dropUnquoted(Unit unit, String currency, Series rate, int[] days, boolean[] dropped) {
        double[] values = rate.on(days);
        boolean any = false;
        for (int t = 0; t < days.length; t++) {
            if (Double.isNaN(values[t]) && unit.amountsOn(days[t]).containsKey(currency) && !isKept(rate, days[t])) {
                dropped[t] = true;
                any = true;
            }
        }
        return any;
    }

    private boolean isKept(Series rate, int day) {
        int[] days = rate.days();
        int before = rate.floor(day);
        if (before < 1 || before + 2 >= days.length) {
            return false;
        }
        int length = days[before + 1] - days[before];
        int beside = Math.max(days[before] - days[before - 1], days[before + 2] - days[before + 1]);
        return keptHoles.test(length) && length > HOLE_IN_STEPS * beside;
    }

    private int[] lastOfEachPeriod(int[] days) {
        if (periods.frequency() == SampleSpec.Frequency.DAILY) {
            return days;
        }
        return IntStream.range(0, days.length)
                .filter(t -> t + 1 == days.length || days[t + 1] > periods.end(days[t]))
                .map(t -> days[t])
                .toArray();
    }

    private int[] withPlainSeries(int[] days, Set<String> lacking) {
        int[] kept = days;
        for (Map.Entry<SeriesSpec, Series> entry : plain.entrySet()) {
            int before = kept.length;
            kept = Arrays.stream(kept)
                    .filter(day -> !Double.isNaN(periods.valueIn(
                            entry.getValue(), day, entry.getKey().interpolate())))
                    .toArray();
            if (kept.length < before) {
                lacking.add(entry.getKey().series());
            }
        }
        return kept;
    }

    private void warn(int[] days, int available, Set<String> lacking) {
        warnings.addAll(crossRates.warnings());
        if (available - days.length > NOTABLE_LOSS * available) {
            warnings.add(DataWarning.DROPPED_PERIODS.of(Words.format(
                    "%,d of %,d periods were dropped for lack of %s.",
                    available - days.length, available, Words.list(lacking))));
        }
        List<String> gaps = Anomalies.gaps(days);
        if (!periods.screens() && spansGaps && !gaps.isEmpty()) {
            warnings.add(DataWarning.LONG_GAP.of(
                    "The sample has a long gap from " + Anomalies.listed(gaps) + "; one return spans each."));
        }
        IntPredicate inSpan = day -> day >= days[0] && day <= days[days.length - 1];
        plain.forEach((spec, series) -> {
            int[] known = Arrays.stream(series.days()).filter(inSpan).toArray();
            if (spec.interpolate()
                    && !Anomalies.gaps(known).isEmpty()
                    && Anomalies.spacing(known) < LONGEST_QUIET_INTERPOLATION_DAYS) {
                warnings.add(DataWarning.INTERPOLATED_GAP.of(spec.series() + " is interpolated across a long gap from "
                        + Anomalies.listed(Anomalies.gaps(known)) + "."));
            }
        });
    }
}
