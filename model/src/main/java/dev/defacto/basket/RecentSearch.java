package dev.defacto.basket;

import dev.defacto.method.Streams;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.WildBootstrap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Looks for a break in the last returns, which the trimming keeps from the search, and where an economist looks first. */
record RecentSearch(BasketData data, BreakOptions options, BreakModel model, Streams streams) {
    /** The last period is at least so many months or this share of the sample, whichever is less. */
    private static final int SHORTEST_IN_MONTHS = 9;

    private static final double SHORTEST_SHARE = 0.05;
    /** So many copies show that most samples have no recent break. */
    private static final int FIRST_DRAWS = 127;

    private static final int CLEARLY_ABOVE_LEVEL = 8;
    private static final int DRAWS_IN_TAIL = 5;

    /** The breaks once the test is heeded. It is absent if the trimming left nothing to try. */
    record Outcome(Partition periods, @Nullable RecentBreak test) {}

    Outcome after(Partition found) {
        int n = data.size();
        // The fewest returns in the last period.
        int fewest = Math.max(
                BreakOptions.fewestRecent(data.regression()),
                Math.min(
                        (int) (SHORTEST_SHARE * n),
                        n - data.countUpTo(data.date(n - 1).minusMonths(SHORTEST_IN_MONTHS))));
        double level = options.recentLevel(data.regression());
        int start = found.from(found.segments() - 1);
        int earliest = Math.max(start + fewest, n - model.shortest());
        if (earliest > n - fewest) {
            return new Outcome(found, null);
        }
        WildBootstrap.Found late = test(List.of(start, n), earliest, n - fewest, level);
        List<Integer> breaks = new ArrayList<>(found.breaks());
        boolean isBreak = late.p() < level;
        // A recent change draws the last break to the edge of the trimming. So that one is dated again, and must stand
        // without it.
        if (!breaks.isEmpty() && (isBreak || start + fewest > n - model.shortest())) {
            int before = found.from(found.segments() - 2);
            int end = isBreak ? late.bound() : n;
            WildBootstrap.Found again = test(
                    List.of(before, end),
                    before + model.shortest(),
                    end - fewest,
                    options.searchLevel(data.regression()));
            breaks.remove(breaks.size() - 1);
            if (!isBreak || again.p() < options.searchLevel(data.regression())) {
                breaks.add(again.bound());
            }
        }
        if (isBreak) {
            breaks.add(late.bound());
        }
        return new Outcome(
                Partition.of(breaks, n),
                new RecentBreak(found.breaks().size(), data.date(late.bound() - 1), late.statistic(), late.p()));
    }

    private WildBootstrap.Found test(List<Integer> bounds, int least, int most, double level) {
        WildBootstrap bootstrap =
                new WildBootstrap(data.regression(), model, model.errors().lags() + 1, null);
        IntFunction<WildBootstrap.Found> with = draws ->
                bootstrap.ofBreakBetween(bounds, least, most, draws, streams.stream("recent break in " + bounds));
        WildBootstrap.Found first = with.apply(FIRST_DRAWS);
        return first.p() > CLEARLY_ABOVE_LEVEL * level
                ? first
                : with.apply((int) Math.max(
                        options.draws(), Math.min(BreakOptions.MOST_REPLICATES, Math.ceil(DRAWS_IN_TAIL / level) - 1)));
    }
}
