package dev.defacto.stats.breaks;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** A way to copy a regression so that it has no break, with the statistics that suit such copies. */
public interface Resampling {
    /** Statistics in the data, and the same ones in each copy. */
    record Trial(double[] observed, List<double[]> copies) {}

    /** The statistic of the best single break between two bounds. */
    Trial ofOneBreak(List<Integer> bounds, int replicates, UniformRandomProvider random);

    /** The statistics of 1, 2 and more breaks, as far as they fit on a {@link DateGrid}. */
    Trial ofSeveralBreaks(int max, int replicates, UniformRandomProvider random);
}
