package dev.defacto.crawlingband;

import dev.defacto.data.Band;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where in its band a rate has been, and how volatile it was there. */
final class ZoneHistory {
    static final double DAYS_A_YEAR = 365.25;

    private static final int COST_OF_A_CHANGE = 5;

    /** The cost grows in a long sample, which keeps its table readable. */
    private static final int DATES_FOR_EACH_POINT_OF_COST = 200;

    private final Band band;
    private final List<Zone> zones;
    private final double years;

    ZoneHistory(Band band) {
        this.band = band;
        IntSummaryStatistics steps = IntStream.range(1, band.size())
                .filter(t -> !band.cut()[t])
                .map(t -> band.days()[t] - band.days()[t - 1])
                .summaryStatistics();
        years = steps.getSum() / DAYS_A_YEAR / steps.getCount();
        zones = IntStream.range(0, band.size())
                .mapToObj(t -> Zone.at(band.position(t)))
                .toList();
    }

    /** The length of a step in years, from the sample's own returns a year. */
    double years() {
        return years;
    }

    int days(Zone zone) {
        return Collections.frequency(zones, zone);
    }

    /** The log returns that end on the dates that a test accepts. The jump at a realignment is no move within the band. */
    double[] returns(IntPredicate ending) {
        return IntStream.range(1, band.size())
                .filter(t -> ending.test(t) && band.hasMove(t))
                .mapToDouble(t -> Math.log(band.rate()[t] / band.rate()[t - 1]))
                .toArray();
    }

    /** Their standard deviation a year; absent if there are fewer than two. */
    @Nullable
    Double volatility(IntPredicate ending) {
        double[] returns = returns(ending);
        return returns.length < 2 ? null : Math.sqrt(Vectors.variance(returns) / years());
    }

    @Nullable
    Double volatility(Zone zone) {
        return volatility(t -> zones.get(t) == zone);
    }

    /** The unbroken stays in a zone. */
    List<CrawlingBandResult.Spell> spells() {
        return runs(zones);
    }

    /**
     * Stays with brief visits elsewhere absorbed, as in the paper's Table 1: the sequence that misplaces the fewest dates
     * when each change of zone costs a few.
     */
    List<CrawlingBandResult.Spell> phases() {
        int penalty = Math.max(COST_OF_A_CHANGE, zones.size() / DATES_FOR_EACH_POINT_OF_COST);
        List<Zone> all = List.of(Zone.values());
        int[][] cost = new int[zones.size() + 1][all.size()];
        for (int t = zones.size() - 1; t >= 0; t--) {
            int afterChange = Arrays.stream(cost[t + 1]).min().orElseThrow() + penalty;
            for (int z = 0; z < all.size(); z++) {
                cost[t][z] = (all.get(z) == zones.get(t) ? 0 : 1) + Math.min(cost[t + 1][z], afterChange);
            }
        }
        List<Zone> smoothed = new ArrayList<>();
        for (int t = 0, current = 0; t < zones.size(); t++) {
            int[] ahead = cost[t];
            int cheapest = Collections.min(List.of(0, 1, 2), Comparator.comparingInt(z -> ahead[z]));
            current = t == 0 || ahead[cheapest] + penalty < ahead[current] ? cheapest : current;
            smoothed.add(all.get(current));
        }
        return runs(smoothed);
    }

    private List<CrawlingBandResult.Spell> runs(List<Zone> sequence) {
        int[] bounds = IntStream.rangeClosed(0, sequence.size())
                .filter(t -> t == 0 || t == sequence.size() || sequence.get(t) != sequence.get(t - 1))
                .toArray();
        return IntStream.range(1, bounds.length)
                .mapToObj(i -> spell(bounds[i - 1], bounds[i], sequence.get(bounds[i - 1])))
                .toList();
    }

    private CrawlingBandResult.Spell spell(int from, int to, Zone zone) {
        return new CrawlingBandResult.Spell(
                band.date(from),
                band.date(to - 1),
                zone,
                to - from,
                (double) (to - from) / zones.size(),
                volatility(t -> t >= from && t < to));
    }
}
