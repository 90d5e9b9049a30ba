package dev.defacto.stats.breaks;

import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import java.util.List;
import java.util.stream.IntStream;

/** Wald statistics where some coefficients are stable. A segment that is tested for one break more estimates them anew. */
record PartialWald(Regression data, BreakModel model) implements WaldStatistics {
    @Override
    public double ofOneBreak(List<Integer> bounds) {
        Regression segment = model.segment(data, bounds);
        return statistic(
                segment,
                new PartialSquares(segment, model)
                        .withOneMore(Partition.of(List.of(), segment.size()))
                        .orElseThrow());
    }

    @Override
    public double of(Partition partition) {
        return statistic(data, partition);
    }

    private double statistic(Regression tested, Partition partition) {
        SegmentSquares squares = new SegmentSquares(tested);
        double floor = squares.varianceFloor(model.shortest());
        if (squares.ssr(0, tested.size()) <= floor * tested.size()) {
            return 0;
        }
        // As where all coefficients break, a robust statistic is scaled by the degrees of freedom.
        SegmentFits fit =
                new SegmentFits(partition.slices(tested), model.with(StandardErrors.Correction.DEGREES), true);
        double wald = fit.waldOfEquality(floor);
        if (model.segmentVariances()) {
            wald += EqualVariances.wald(
                    IntStream.range(0, partition.segments())
                            .mapToObj(fit::residuals)
                            .toList(),
                    model,
                    floor);
        }
        return wald / (partition.segments() - 1);
    }
}
