package dev.defacto.stats.breaks;

import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.util.List;

/**
 * What a break may change, and how close two may lie.
 *
 * @param shortest the fewest observations in a segment
 * @param segmentVariances whether the error variance breaks with the coefficients
 * @param breaking how many regressors, from the first, have coefficients that break. The others are stable
 */
public record BreakModel(int shortest, boolean segmentVariances, StandardErrors errors, int breaking) {
    public BreakModel with(StandardErrors.Correction correction) {
        return new BreakModel(shortest, segmentVariances, errors.with(correction), breaking);
    }

    /** The parameters that change at a break. */
    int parameters() {
        return breaking + (segmentVariances ? 1 : 0);
    }

    /** The number of regressors whose coefficients are the same in every segment. */
    public int stable(Regression data) {
        return data.coefficients() - breaking;
    }

    /** The segments that can hold two of the shortest, each as its two bounds. */
    List<List<Integer>> divisible(Partition partition) {
        return partition.spans().stream()
                .filter(span -> span.get(1) - span.get(0) >= 2 * shortest)
                .toList();
    }

    /** One segment by itself, less any stable regressor that adds nothing there, such as a dummy for another date. */
    Regression segment(Regression data, List<Integer> bounds) {
        Regression slice = data.slice(bounds.get(0), bounds.get(1));
        List<double[]> x = slice.x().subList(0, breaking);
        for (double[] column : slice.x().subList(breaking, slice.coefficients())) {
            List<double[]> wider = Vectors.join(x, List.of(column));
            if (NotIdentified.attempt(() -> Vectors.orthonormal(wider)).isPresent()) {
                x = wider;
            }
        }
        return new Regression(slice.y(), x);
    }

    /** The regression on the breaking regressors of what is left when the stable ones take these coefficients. */
    public Regression netOfStable(Regression data, double[] coefficients) {
        double[] y = data.y().clone();
        for (int j = breaking; j < data.coefficients(); j++) {
            Vectors.add(y, -coefficients[j], data.x().get(j));
        }
        return new Regression(y, data.x().subList(0, breaking));
    }
}
