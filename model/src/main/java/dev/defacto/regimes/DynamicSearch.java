package dev.defacto.regimes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Minimises the description length, which is a sum over pieces, by dynamic programming. It is deterministic.
 *
 * <p>A short series is searched in full. A long one is searched on a grid of dates; the promising breaks are then moved
 * off the grid, and a second programme combines them before a last {@link Refinement}. The thresholds of the pieces
 * returned are exact.
 */
public final class DynamicSearch {
    /** Candidate pieces times the series' length, up to which all are tried. */
    private static final double FULL_SEARCH_WORK = 6e6;

    private static final int GRID_DATES = 950;
    private static final int CANDIDATE_BREAKS = 60;

    private DynamicSearch() {}

    public static List<Piece> run(Pairs pairs) {
        double interior = Math.max(0, pairs.size() - 3.0 * pairs.minSegment);
        double candidates = interior * interior / 2 + 2 * Math.max(0, pairs.size() - 2.0 * pairs.minSegment);
        List<Integer> bounds = candidates * pairs.size() <= FULL_SEARCH_WORK
                ? shortest(grid(pairs, 1), pairs, pairs::best, (from, to) -> true)
                : approximate(pairs);
        return IntStream.range(1, bounds.size())
                .mapToObj(i -> pairs.best(bounds.get(i - 1), bounds.get(i)))
                .toList();
    }

    private static int[] grid(Pairs pairs, int step) {
        int latest = pairs.size() - pairs.minSegment;
        IntStream even = IntStream.concat(
                IntStream.iterate(pairs.minSegment, date -> date < latest, date -> date + step), IntStream.of(latest));
        IntStream atMoves = Arrays.stream(pairs.largestMoves())
                .flatMap(t -> IntStream.of(t, t + 1, t + pairs.minSegment, t + 1 - pairs.minSegment));
        IntStream breaks = IntStream.concat(even, atMoves)
                .filter(date -> date >= pairs.minSegment && date <= latest)
                .sorted()
                .distinct();
        return IntStream.concat(IntStream.concat(IntStream.of(0), breaks), IntStream.of(pairs.size()))
                .toArray();
    }

    private static List<Integer> shortest(
            int[] dates,
            Pairs pairs,
            BiFunction<Integer, Integer, Piece> search,
            BiPredicate<Integer, Integer> worthTrying) {
        DateGraph graph = new DateGraph(dates);
        for (int i = 0; i < dates.length; i++) {
            for (int j = i + 1; j < dates.length; j++) {
                if (dates[j] - dates[i] >= pairs.minSegment && worthTrying.test(dates[i], dates[j])) {
                    graph.offer(i, j, search.apply(dates[i], dates[j]).bits());
                }
            }
        }
        return graph.shortest();
    }

    private static List<Integer> approximate(Pairs pairs) {
        int step = (pairs.size() + GRID_DATES - 1) / GRID_DATES;
        DateGraph grid = new DateGraph(grid(pairs, step));
        GridSearch.fill(grid, pairs);
        Refinement refinement = new Refinement(pairs, step);
        List<Integer> first = refinement.move(grid.shortest());

        // Each candidate break remembers the grid date that it came from, whose slack says which pieces to try.
        NavigableMap<Integer, Integer> origins = new TreeMap<>();
        IntStream.range(1, grid.dates.length - 1)
                .filter(i -> grid.slack(i) < GridSearch.PROMISING
                        && grid.slack(i) <= Math.max(1e-6, Math.min(grid.slack(i - 1), grid.slack(i + 1))))
                .boxed()
                .sorted(Comparator.comparingDouble(grid::slack))
                .limit(CANDIDATE_BREAKS)
                .forEach(
                        i -> origins.putIfAbsent(refinement.bestNear(grid.before(i), grid.dates[i], grid.after(i)), i));
        first.forEach(date -> origins.putIfAbsent(date, grid.nearest(date)));
        return refinement.finish(shortest(
                origins.keySet().stream().mapToInt(Integer::intValue).toArray(),
                pairs,
                pairs::good,
                (from, to) ->
                        // Breaks that moved apart may leave room for a short piece that the grid had none for.
                        to - from < pairs.minSegment + 2 * step
                                || (first.contains(from) && first.indexOf(to) == first.indexOf(from) + 1)
                                || grid.slack(requireNonNull(origins.get(from)), requireNonNull(origins.get(to)))
                                        < GridSearch.PROMISING));
    }
}
