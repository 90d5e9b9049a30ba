package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import java.util.List;

/** The Wald statistics of equal parameters in all segments, for each break. They are Bai and Perron's F on the χ² scale. */
public interface WaldStatistics {
    /** For the search that {@link BreakDating} made. */
    static WaldStatistics of(Regression data, BreakModel model, BestPartitions search) {
        return search instanceof BaiPerron allBreak
                ? new PureWald(data, allBreak.squares(), model)
                : new PartialWald(data, model);
    }

    /** At the best single break between two bounds. */
    double ofOneBreak(List<Integer> bounds);

    double of(Partition partition);
}
