package dev.defacto.classify.rates;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyWarning;
import dev.defacto.data.Anomalies;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleDates;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.data.Spikes;
import dev.defacto.data.Unit;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prepares each country's {@link History}. */
public final class Histories {
    /** Longer than any holiday. Monthly data may lack two months. */
    private static final int LONGEST_STEP_DAYS = 28;

    static final int LONGEST_MONTHLY_STEP_DAYS = 93;
    private static final int FEWEST_WEEKS = 13;
    private static final int FEWEST_MONTHS = 6;

    private final Scope scope;
    private final ClassifyOptions options;
    private final Set<String> sourcesWithMarks = new HashSet<>();
    private final Set<String> sourcesPerEuro = new HashSet<>();

    public Histories(Scope scope, ClassifyOptions options) {
        this.options = options;
        this.scope = scope.through(source -> {
            Source joined = new Problems()
                    .attempt(() -> DeutscheMark.asEuro(source, scope.periods()))
                    .orElse(source);
            if (joined.columns().size() > source.columns().size()) {
                sourcesWithMarks.add(source.id());
            }
            if (source.base().equals(Optional.of(DeutscheMark.EURO))) {
                sourcesPerEuro.add(source.id());
            }
            return joined;
        });
    }

    /** Refuses a currency whose data are too few or too coarse. */
    public History of(Country country) {
        String home = country.currency();
        Sampler sampler = scope.sampler(country);
        List<Unit> anchors = anchorsOf(home, scope.anchors(country));
        if (anchors.isEmpty()) {
            throw new Refusal(country.where(), home + " is its own only anchor. Add another to 'anchors'.");
        }
        List<String> names = anchors.stream().map(Unit::name).toList();
        boolean isAnchor = anchors.size() < scope.anchors(country).size();
        List<String> regional = codes(options.regionalAnchors(), "regionalAnchors").stream()
                .takeWhile(code -> !isAnchor && !code.equals(home))
                .filter(code -> !names.contains(code) && options.tries(code))
                .toList();
        List<String> floaters = codes(options.floaters(), "floaters");
        anchors.forEach(sampler::need);
        regional.forEach(sampler::want);
        floaters.forEach(sampler::want);
        if (!sourcesPerEuro.isEmpty()) {
            sampler.want(DeutscheMark.CODE);
        }
        sampler.stopsAtGaps();
        sampler.keepSpikes();
        sampler.acceptUnitChanges();
        // A basket's level is chained from its returns, and cannot be carried over a hole.
        if (anchors.stream().allMatch(Histories::isCurrency)) {
            sampler.keepDatesInHoles(AnchorHoles::isBridged);
        }
        Sample sample = sampler.sample();

        Map<String, double[]> rates = new LinkedHashMap<>();
        anchors.forEach(anchor -> rates.put(anchor.name(), logPrice(sample, anchor, home)));
        for (String code : Stream.concat(regional.stream(), floaters.stream()).toList()) {
            if (sample.has(code) && !rates.containsKey(code)) {
                double[] rate = logs(sample.rates(new Quote(home, code)));
                if (Arrays.stream(rate).anyMatch(Double::isFinite)) {
                    rates.put(code, rate);
                }
            }
        }
        Set<Warning> warnings = new LinkedHashSet<>(sample.warnings());
        int[] sampleDays = sample.days();
        AnchorHoles.bridge(sampleDays, names, rates, warnings);
        List<String> sources = sample.info().sources();
        boolean marks = sources.stream().anyMatch(sourcesWithMarks::contains)
                || (sourcesPerEuro.contains(sources.get(0)) && DeutscheMark.replaceEuro(sample, home, rates));
        int[] complete = Vectors.completeRows(names.stream().map(rates::get).toList());
        if (complete.length < 2) {
            throw new Refusal(
                    country.where(),
                    home + " shares no dates with all of its anchors, " + Words.list(names) + ". Check "
                            + SampleDates.OVERLAP + ".");
        }
        if (complete.length < sample.size()) {
            rates.replaceAll((currency, rate) -> Vectors.pick(rate, complete));
        }
        int[] days = Vectors.pick(sampleDays, complete);
        List<String> yardstick = floaters.stream().filter(rates::containsKey).toList();
        if (yardstick.size() < 2) {
            throw new Refusal(
                    options.origin().at("floaters"),
                    "volatility is measured against that of " + Words.list(floaters) + ", and the source of " + home
                            + " has fewer than two of them in the sample. Use a source that has them, or list other free floats under 'floaters'.");
        }

        if (yardstick.size() < floaters.size()) {
            warnings.add(ClassifyWarning.FEW_FLOATERS.of("Of the floaters, the data have only " + Words.list(yardstick)
                    + ", so relative volatility is measured against these."));
        }
        List<Quotes> official = stretches(country, sample, days, rates, warnings);
        ParallelPremium parallel = ParallelPremium.of(scope, country);
        return new History(
                home,
                names,
                regional.stream().filter(rates::containsKey).toList(),
                yardstick,
                marks,
                Markets.judged(official, parallel.shares()),
                parallel.shares(),
                sample.info().alsoFrom(parallel.sources()),
                List.copyOf(warnings));
    }

    /** A rate cannot show which of two currencies follows the other, so an anchor may follow only those listed before it. */
    private static List<Unit> anchorsOf(String home, List<Unit> listed) {
        List<Unit> before = listed.stream()
                .takeWhile(anchor -> !isItself(anchor.name(), home))
                .toList();
        return before.isEmpty()
                ? listed.stream()
                        .filter(anchor -> !isItself(anchor.name(), home))
                        .toList()
                : before;
    }

    private static boolean isItself(String anchor, String home) {
        return anchor.equals(home) || (anchor.equals(DeutscheMark.EURO) && home.equals(DeutscheMark.CODE));
    }

    /** What the user lists must be there; a default need not. */
    private List<String> codes(List<String> written, String key) {
        return written.stream()
                .map(name -> options.origin().states(key)
                        ? scope.currency(name, options.origin().at(key))
                        : name)
                .distinct()
                .toList();
    }

    private static double[] logs(double[] rates) {
        return Vectors.of(rates.length, t -> Math.log(rates[t]));
    }

    private static boolean isCurrency(Unit anchor) {
        return anchor.revisions().equals(Unit.currency(anchor.name()).revisions());
    }

    private static double[] logPrice(Sample sample, Unit anchor, String home) {
        if (isCurrency(anchor)) {
            return logs(sample.rates(new Quote(home, anchor.name())));
        }
        double[] changes = Vectors.plus(sample.returns(anchor), -1, sample.returns(Unit.currency(home)));
        double[] path = new double[sample.size()];
        for (int t = 0; t < changes.length; t++) {
            path[t + 1] = path[t] + (Double.isNaN(changes[t]) ? 0 : changes[t]);
        }
        return path;
    }

    private List<Quotes> stretches(
            Country country, Sample sample, int[] days, Map<String, double[]> rates, Set<Warning> warnings) {
        int spacing = Anomalies.spacing(days);
        if (spacing > 45) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " has " + sample.info().frequency()
                            + " rates, and a regime cannot be told from so few. Use daily, weekly or monthly ones.");
        }
        boolean monthly = Quotes.Spacing.of(spacing) == Quotes.Spacing.MONTHLY;
        Quotes all = new Quotes(
                Quotes.Spacing.of(spacing),
                scope.periods().weekEnd(),
                scope.periods().screens(),
                ClassifyResult.Market.OFFICIAL,
                days,
                rates);
        List<Quotes> stretches = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        List<String> tooShort = new ArrayList<>();
        BitSet newUnits = newUnits(sample, days, rates);
        BitSet cuts = (BitSet) newUnits.clone();
        IntStream.range(1, days.length)
                .filter(t -> scope.periods().excludesReturn(days[t - 1], days[t]))
                .forEach(cuts::set);
        int longest = monthly ? LONGEST_MONTHLY_STEP_DAYS : LONGEST_STEP_DAYS;
        for (int from = 0; from < days.length; ) {
            int afterGap = Anomalies.nextGap(days, from + 1, longest);
            int cut = cuts.nextSetBit(from + 1);
            int t = cut < 0 ? afterGap : Math.min(afterGap, cut);
            Quotes stretch = all.between(from, t);
            if (isLongEnough(stretch)) {
                stretches.add(stretch);
            } else {
                tooShort.add(span(days[from], days[t - 1]));
            }
            if (t == afterGap && t < days.length && !scope.periods().excludesReturn(days[t - 1], days[t])) {
                gaps.add(span(days[t - 1], days[t]));
            }
            from = t;
        }
        String least = monthly ? FEWEST_MONTHS + " months" : FEWEST_WEEKS + " weeks";
        if (stretches.isEmpty()) {
            throw new Refusal(
                    country.where(),
                    country.currency() + " has rates from " + span(days[0], days[days.length - 1])
                            + (gaps.isEmpty()
                                    ? newUnits.isEmpty() ? "" : ", with an unexplained change of unit"
                                    : ", with long gaps")
                            + ", and a verdict needs " + least
                            + " on end. Widen 'sample'.");
        }
        List<String> sentences = new ArrayList<>();
        if (!gaps.isEmpty()) {
            sentences.add("The sample has a long gap from " + Anomalies.listed(gaps) + ", which no period spans.");
        }
        if (!tooShort.isEmpty()) {
            sentences.add("The dates from " + Anomalies.listed(tooShort) + " have no verdict, which needs " + least
                    + " on end.");
        }
        if (!sentences.isEmpty()) {
            warnings.add(ClassifyWarning.LONG_GAP.of(String.join(" ", sentences)));
        }
        return stretches;
    }

    static boolean isLongEnough(Quotes stretch) {
        int fewest = stretch.monthly() ? FEWEST_MONTHS : FEWEST_WEEKS;
        // A point holds at most a month's dates, so the start of a long stretch settles it.
        Quotes start = stretch.between(0, Math.min(stretch.days().length, 31 * (fewest + 1)));
        return new Averaging(start).points() > fewest;
    }

    /** The dates that begin a new unit. A leap that is soon reversed is a bad month, which is repaired and cuts nothing. */
    private static BitSet newUnits(Sample sample, int[] days, Map<String, double[]> rates) {
        int[] sampleDays = sample.days();
        BitSet changes = new BitSet();
        for (int change : sample.unitChanges()) {
            int t = Series.floor(days, sampleDays[change] - 1) + 1;
            changes.set(
                    t,
                    t > 0
                            && t < days.length
                            && rates.values().stream().map(double[]::clone).anyMatch(rate -> {
                                Spikes.repair(days, rate);
                                return Math.abs(rate[t] - rate[t - 1]) > Math.log(2);
                            }));
        }
        return changes;
    }

    private static String span(int first, int last) {
        return LocalDate.ofEpochDay(first) + " to " + LocalDate.ofEpochDay(last);
    }
}
