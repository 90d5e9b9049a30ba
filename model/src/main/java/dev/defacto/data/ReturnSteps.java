package dev.defacto.data;

import dev.defacto.stats.Vectors;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dates that a sample's exclusions leave, and the steps between them that make no return. The last excluded date
 * stays, since the first return after an exclusion starts from it.
 *
 * @param kept the places of those dates among all
 * @param cuts each index t whose step from date t - 1 makes no return
 * @param gaps the steps that are cut for their length
 */
record ReturnSteps(int[] kept, int[] days, BitSet cuts, List<Omission> gaps) {
    static ReturnSteps of(int[] all, Periods periods, boolean cutsGaps) {
        int[] kept = Vectors.where(
                0,
                all.length,
                t -> !periods.excludes(all[t]) || (t + 1 < all.length && !periods.excludesReturn(all[t], all[t + 1])));
        int[] days = Vectors.pick(all, kept);
        int longest = cutsGaps ? Anomalies.longestUsualStep(all) : Integer.MAX_VALUE;
        BitSet cuts = new BitSet();
        IntStream.Builder gaps = IntStream.builder();
        for (int t = 1; t < days.length; t++) {
            if (periods.excludesReturn(days[t - 1], days[t])) {
                cuts.set(t);
            } else if (days[t] - days[t - 1] > longest) {
                cuts.set(t);
                gaps.add(days[t]);
            }
        }
        return new ReturnSteps(kept, days, cuts, Omission.of(gaps.build(), Omission.Reason.GAP));
    }

    boolean hasAnyReturn() {
        return cuts.nextClearBit(1) < days.length;
    }
}
