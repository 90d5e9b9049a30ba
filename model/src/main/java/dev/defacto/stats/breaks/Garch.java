package dev.defacto.stats.breaks;

import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.DiscreteProbabilityCollectionSampler;

/**
 * GARCH(1,1) for errors whose mean square is one: {@code h' = 1 - persistence + reaction e² + (persistence - reaction) h}.
 */
record Garch(double reaction, double persistence) {
    private static final double[] REACTIONS = {0.02, 0.04, 0.06, 0.09, 0.12, 0.16, 0.2, 0.3};

    /** It stops short of 1, where the variance would have no level from which to depart. */
    private static final double[] PERSISTENCES = {0.5, 0.8, 0.9, 0.94, 0.96, 0.98};

    /**
     * Draws from a grid of models, which includes a constant variance, by their normal likelihoods. A short history
     * cannot rule out clustering, and its single best model would claim that it can.
     */
    static Supplier<Garch> likely(double[] errors, UniformRandomProvider random) {
        List<Garch> models = new ArrayList<>(List.of(new Garch(0, 0)));
        for (double reaction : REACTIONS) {
            for (double persistence : PERSISTENCES) {
                models.add(new Garch(reaction, persistence));
            }
        }
        models.removeIf(model -> !model.hasKurtosis(errors));
        double[] deviances = Vectors.of(models.size(), m -> models.get(m).deviance(errors));
        double least = StatUtils.min(deviances);
        double[] odds = Vectors.of(models.size(), m -> Math.exp((least - deviances[m]) / 2));
        return new DiscreteProbabilityCollectionSampler<>(random, models, odds)::sample;
    }

    /** Without a fourth moment the sample variance never settles, and no change of it could be told from chance. */
    private boolean hasKurtosis(double[] errors) {
        double[] shocks = shocks(errors);
        double excess = Vectors.variance(Vectors.times(shocks, shocks));
        return persistence * persistence + excess * reaction * reaction < 1;
    }

    private double next(double variance, double error) {
        return 1 - persistence + reaction * error * error + (persistence - reaction) * variance;
    }

    private double[] variances(double[] errors) {
        double[] variances = Vectors.ones(errors.length);
        for (int t = 1; t < errors.length; t++) {
            variances[t] = next(variances[t - 1], errors[t - 1]);
        }
        return variances;
    }

    private double deviance(double[] errors) {
        double[] variances = variances(errors);
        return StatUtils.sum(
                Vectors.of(errors.length, t -> Math.log(variances[t]) + errors[t] * errors[t] / variances[t]));
    }

    /** Each error over its volatility, scaled to a mean square of one. */
    double[] shocks(double[] errors) {
        double[] variances = variances(errors);
        double[] shocks = Vectors.of(errors.length, t -> errors[t] / Math.sqrt(variances[t]));
        return Vectors.plus(new double[shocks.length], Math.sqrt(shocks.length / Vectors.dot(shocks, shocks)), shocks);
    }

    /** The errors that these shocks give. */
    double[] errors(double[] shocks) {
        double[] errors = new double[shocks.length];
        double variance = 1;
        for (int t = 0; t < shocks.length; t++) {
            errors[t] = shocks[t] * Math.sqrt(variance);
            variance = next(variance, errors[t]);
        }
        return errors;
    }
}
