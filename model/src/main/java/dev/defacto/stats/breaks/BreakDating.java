package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;

/** Chooses the search that suits a model of breaks. */
public final class BreakDating {
    private BreakDating() {}

    /** The best partitions with 0 to {@code max} breaks. */
    public static BestPartitions search(Regression data, BreakModel model, int max) {
        return model.stable(data) == 0
                ? new BaiPerron(data, model.shortest(), max, model.segmentVariances())
                : new PartialBreaks(data, model, max);
    }
}
