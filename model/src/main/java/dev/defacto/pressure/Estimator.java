package dev.defacto.pressure;

import dev.defacto.spec.Keyword;
import dev.defacto.stats.IvFit;
import java.util.List;

/** How an overidentified specification weighs its instruments. */
public enum Estimator implements Keyword {
    TWO_STAGE,
    GMM;

    @Override
    public String word() {
        return this == TWO_STAGE ? "2sls" : "gmm";
    }

    IvFit fit(double[] y, List<double[]> x, List<double[]> z) {
        return this == TWO_STAGE ? IvFit.twoStage(y, x, z) : IvFit.gmm(y, x, z);
    }
}
