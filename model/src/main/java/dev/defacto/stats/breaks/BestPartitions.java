package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;

/** The partitions that fit a regression best, for each number of breaks. */
public interface BestPartitions {
    static BestPartitions of(Regression data, BreakModel model, int max) {
        return model.stable(data) == 0
                ? new BaiPerron(data, model.shortest(), max, model.segmentVariances())
                : new PartialBreaks(data, model, max);
    }

    Partition partition(int breaks);

    /** The residual sum of squares in any partition's segments. */
    double ssr(Partition partition);

    Criteria criteria(Partition partition);
}
