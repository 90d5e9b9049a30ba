package dev.defacto.crawlingband;

import dev.defacto.data.Band;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where in its band a rate has been, and how volatile it was there. */
final class ZoneHistory {
    private static final double DAYS_A_YEAR = 365.25;

    /** A visit to another zone that is shorter than this does not end a phase. */
    private static final int SHORTEST_PHASE = 15;

    private final Band band;
    private final List<Zone> zones;

    ZoneHistory(Band band) {
        this.band = band;
        zones = IntStream.range(0, band.size())
                .mapToObj(t -> Zone.at(band.position(t)))
                .toList();
    }

    /** The length of a step in years, from the sample's own returns a year. */
    double years() {
        return (band.days()[band.size() - 1] - band.days()[0]) / DAYS_A_YEAR / (band.size() - 1);
    }

    int days(Zone zone) {
        return Collections.frequency(zones, zone);
    }

    /** The log returns that end on the dates that a test accepts. */
    double[] returns(IntPredicate ending) {
        return IntStream.range(1, band.size())
                .filter(ending)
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
        return spells(1);
    }

    /** Stays with brief visits elsewhere absorbed, as in the paper's Table 1. */
    List<CrawlingBandResult.Spell> phases() {
        return spells(Math.max(SHORTEST_PHASE, band.size() / 100));
    }

    private List<CrawlingBandResult.Spell> spells(int shortest) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        Zone current = null;
        for (int from = 0, to = 1; to <= zones.size(); to++) {
            if (to == zones.size() || zones.get(to) != zones.get(from)) {
                if (to - from >= shortest && zones.get(from) != current) {
                    if (current != null) {
                        starts.add(from);
                    }
                    current = zones.get(from);
                }
                from = to;
            }
        }
        starts.add(zones.size());
        return IntStream.range(1, starts.size())
                .mapToObj(i -> spell(starts.get(i - 1), starts.get(i)))
                .toList();
    }

    private CrawlingBandResult.Spell spell(int from, int to) {
        Zone usual = Collections.max(
                List.of(Zone.values()),
                Comparator.comparingInt(zone -> Collections.frequency(zones.subList(from, to), zone)));
        return new CrawlingBandResult.Spell(
                band.date(from),
                band.date(to - 1),
                usual,
                to - from,
                (double) (to - from) / zones.size(),
                volatility(t -> t >= from && t < to));
    }
}
