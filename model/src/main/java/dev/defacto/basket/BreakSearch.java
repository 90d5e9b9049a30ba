package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.BestPartitions;
import dev.defacto.stats.breaks.BreakDating;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.BreakTests;
import dev.defacto.stats.breaks.Criteria;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.SegmentSquares;
import dev.defacto.stats.breaks.SequentialTest;
import dev.defacto.work.Lazy;
import dev.defacto.work.WorkDone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The breaks of a basket regression, with the evidence for each number of them.
 *
 * @param selection what chose the breaks: a rule's name, "count" or "dates"
 */
record BreakSearch(
        BreakModel model,
        BreakTesting testing,
        Partition chosen,
        String selection,
        List<BasketResult.Candidate> partitions,
        List<SequentialTest> sequential,
        @Nullable DoubleMax doubleMax,
        @Nullable RecentBreak recent,
        List<Warning> warnings) {

    private static final SequentialTest LEFT_OUT = new SequentialTest(0, 1, false);

    /** Refuses options that the sample cannot meet, with the value that would work. */
    static void check(BasketData data, BreakOptions options, StandardErrors errors, Location country) {
        int n = data.size();
        int least = data.regression().coefficients() + 1;
        String has = data.currency() + " has " + Words.count(n, "return");
        if (n < least) {
            throw new Refusal(
                    country,
                    has + " in the sample, but its " + (least - 1) + " coefficients need at least " + least
                            + ". Widen 'sample'.");
        }
        if (options.dates() != null) {
            given(data, options.dates(), options.origin());
            return;
        }
        int wanted = options.count() != null ? options.count() : options.selects() ? Math.min(1, options.max()) : 0;
        int shortest = options.shortest(n);
        if (wanted == 0) {
            return;
        }
        if (new BreakTesting(data.regression(), options, errors).selectsByBootstrap()
                && 1.0 / (options.draws() + 1) >= options.searchLevel(data.regression())) {
            throw new Refusal(
                    options.origin().at(options.replicates() != null ? "replicates" : "level"),
                    "with " + Words.count(options.draws(), "replicate") + " no p-value can be under "
                            + Words.percent(options.searchLevel(data.regression())) + ". In 'breaks', "
                            + (options.replicates() != null ? "remove 'replicates' or " : "") + "raise 'level'.");
        }
        Location where = options.origin().at(options.minSegment() != null ? "minSegment" : "trim");
        if (n < (wanted + 1) * least) {
            throw new Refusal(
                    where,
                    has + ", too few for " + Words.count(wanted, "break") + " with " + least
                            + " returns in each period. Widen 'sample', or set 'breaks: {select: none}'.");
        }
        int longest = n / (wanted + 1);
        if (shortest < least || shortest > longest) {
            throw new Refusal(
                    where,
                    has + ", so " + Words.count(wanted, "break") + " and " + (least - 1)
                            + " coefficients do not fit periods of " + shortest
                            + " or more. In 'breaks', set 'minSegment' to at most " + longest + " and at least " + least
                            + ", or ask for fewer breaks.");
        }
    }

    private static Partition given(BasketData data, List<LocalDate> dates, Origin origin) {
        int n = data.size();
        List<Integer> breaks = dates.stream().sorted().map(data::countUpTo).toList();
        Partition partition = Partition.of(breaks, n);
        for (int s = 0; s < partition.segments(); s++) {
            int length = partition.to(s) - partition.from(s);
            if (length <= data.regression().coefficients()) {
                throw new Refusal(
                        origin.at("dates"),
                        "the break at " + dates.stream().sorted().toList().get(Math.min(s, dates.size() - 1))
                                + " leaves " + data.currency() + " a period of " + Words.count(length, "return")
                                + ", and each needs " + (data.regression().coefficients() + 1)
                                + ". Its returns run from " + data.date(0) + " to " + data.date(n - 1) + ".");
            }
        }
        return partition;
    }

    static BreakSearch of(BasketData data, BreakOptions options, StandardErrors errors, Streams streams) {
        Regression regression = data.regression();
        int n = regression.size();
        int shortest = options.shortest(n);
        // Where no breaks are sought the trimming need not fit the sample, and then only the whole is reported.
        shortest = shortest <= regression.coefficients() || shortest > n ? n : shortest;
        int max = Math.min(Math.max(options.max(), requireNonNullElse(options.count(), 0)), n / shortest - 1);
        BreakModel model = new BreakModel(
                shortest,
                options.variance() == BreakOptions.Variance.SEGMENT,
                errors,
                data.terms().breaking());
        BestPartitions search = BreakDating.search(regression, model, max);
        List<Partition> best =
                IntStream.rangeClosed(0, max).mapToObj(search::partition).toList();
        List<BasketResult.Candidate> candidates = best.stream()
                .map(partition -> {
                    Criteria criteria = search.criteria(partition);
                    return new BasketResult.Candidate(
                            data.breakDates(partition), search.ssr(partition), criteria.bic(), criteria.lwz());
                })
                .toList();
        BreakTesting testing = new BreakTesting(regression, options, errors);
        Function<BreakOptions.Test, BreakTests> tests = testing.tests(model, search, streams);
        BreakTests ofOneMore = tests.apply(testing.sequentialSource());
        List<Lazy<SequentialTest>> oneMore = best.stream()
                .limit(max)
                .map(partition -> new Lazy<>(() -> ofOneMore.oneMore(partition)))
                .toList();
        Lazy<Optional<DoubleMax>> ofSeveral =
                new Lazy<>(() -> tests.apply(testing.doubleMaxSource()).doubleMax(best, options.level()));
        // The tests also try periods that the study did not ask for, and in one of those two anchors may be tied. Such
        // a test is left out; only a selection that depends on it must fail.
        List<SequentialTest> sequential = IntStream.range(0, max)
                .mapToObj(m -> WorkDone.part(
                        m, 2 * max, () -> NotIdentified.attempt(oneMore.get(m)).orElse(LEFT_OUT)))
                .toList();
        DoubleMax several = WorkDone.part(1, 2, () -> NotIdentified.attempt(ofSeveral))
                .flatMap(test -> test)
                .orElse(null);
        if (options.dates() != null) {
            Partition given = given(data, options.dates(), options.origin());
            return new BreakSearch(model, testing, given, "dates", candidates, sequential, several, null, List.of());
        }
        int count = options.count() != null
                ? options.count()
                : select(options, options.searchLevel(regression), candidates, Lazy.list(oneMore), ofSeveral);
        boolean roomForMore = (max + 2) * shortest <= n;
        Set<Warning> warnings = new LinkedHashSet<>();
        if (options.selects() && count == max && max > 0) {

            warnings.add(BasketWarning.MORE_BREAKS.of(
                    "The search stopped at " + Words.count(max, "break") + ", the most that "
                            + (max == options.max() ? "'max' allows" : "fit the sample") + "; there may be more.",
                    roomForMore
                            ? "Raise 'max'."
                            : "Raise 'max' and lower '" + (options.minSegment() != null ? "minSegment" : "trim")
                                    + "'."));
        }
        if (count > 0 && options.test() == BreakOptions.Test.ASYMPTOTIC && testing.selectionNeedsBootstrap()) {
            warnings.add(BasketWarning.SHORT_PERIODS.of(
                    "With periods as short as " + Words.count(shortest, "return")
                            + ", the asymptotic tests find false breaks more often than their level.",
                    "Check the breaks with 'test: bootstrap'."));
        }

        if (options.selects()
                && options.select() == BreakOptions.Selection.SEQUENTIAL
                && count == 0
                && several != null
                && several.udMax().p() < options.searchLevel(regression)) {
            warnings.add(BasketWarning.REVERSED_BREAK.of(
                    Words.format(
                            "The sequential test finds no break, but UDmax rejects constant weights (p = %.4f), as it does when a change later reverses.",
                            several.udMax().p()),
                    "In 'breaks', remove 'select'."));
        }
        Partition chosen = withoutNoiseBreaks(best.get(count), search);
        if (chosen.breaks().size() < count) {
            warnings.add(BasketWarning.BREAKS_IN_A_PEG.of("Left out "
                    + Words.count(count - chosen.breaks().size(), "break") + " that would only divide an exact peg."));
        }
        RecentSearch.Outcome unchanged = new RecentSearch.Outcome(chosen, null);
        RecentSearch.Outcome last = options.recentLevel(regression) > 0 && !(count == max && roomForMore)
                ? NotIdentified.attempt(() -> new RecentSearch(data, options, model, streams).after(chosen))
                        .orElse(unchanged)
                : unchanged;
        String selection = options.count() != null ? "count" : options.select().word();
        return new BreakSearch(
                model,
                testing,
                last.periods(),
                selection,
                candidates,
                sequential,
                several,
                last.test(),
                List.copyOf(warnings));
    }

    private static int select(
            BreakOptions options,
            double level,
            List<BasketResult.Candidate> candidates,
            List<SequentialTest> oneMore,
            Lazy<Optional<DoubleMax>> several) {
        IntUnaryOperator sequentially = least -> IntStream.range(least, oneMore.size())
                .filter(m -> !(oneMore.get(m).p() < level))
                .findFirst()
                .orElse(oneMore.size());
        // Bai and Perron's advice: a double maximum says whether there is any break, and the sequential test how many.
        // There is none if one break at most fits.
        ToIntFunction<Function<DoubleMax, DoubleMax.Test>> after = first -> several.get()
                .map(tests -> first.apply(tests).p() < level ? sequentially.applyAsInt(1) : 0)
                .orElseGet(() -> sequentially.applyAsInt(0));
        int most = candidates.size() - 1;
        return switch (options.select()) {
            case NONE -> 0;
            case SEQUENTIAL -> sequentially.applyAsInt(0);
            case UDMAX -> after.applyAsInt(DoubleMax::udMax);
            case WDMAX -> after.applyAsInt(DoubleMax::wdMax);
            case BIC -> Vectors.cheapest(0, most, m -> candidates.get(m).bic());
            case LWZ -> Vectors.cheapest(0, most, m -> candidates.get(m).lwz());
        };
    }

    private static Partition withoutNoiseBreaks(Partition partition, BestPartitions search) {
        List<Integer> bounds = new ArrayList<>(List.of(0));
        for (int s = 1; s < partition.segments(); s++) {
            int from = bounds.get(bounds.size() - 1);
            if (search.ssr(new Partition(List.of(from, partition.to(s))))
                    > SegmentSquares.EXACT_VARIANCE * (partition.to(s) - from)) {
                bounds.add(partition.from(s));
            }
        }
        bounds.add(partition.to(partition.segments() - 1));
        return new Partition(bounds);
    }
}
