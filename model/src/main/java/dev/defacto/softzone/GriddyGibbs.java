package dev.defacto.softzone;

import dev.defacto.stats.GridDensity;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One chain of Ritter and Tanner's sampler. Each parameter is drawn in turn from its conditional density, evaluated on
 * a grid that follows it. σ is sampled as its log, where its prior is flat, and α* as its logit. The slope is drawn
 * with the mean return held, not the drift: where a rate stays near one limit, those two are almost collinear.
 */
public final class GriddyGibbs {
    public static final int DRIFT = 0;
    public static final int POSITION = 1;
    public static final int LOG_SIGMA = 2;
    public static final int LOGIT_ALPHA = 3;

    private static final int POINTS = 25;

    /** α*'s conditional has kinks and a long tail, and is cheap to evaluate. */
    private static final int ALPHA_POINTS = 97;

    /** Chains start this many standard errors apart, so that R-hat can show a failure to mix. */
    private static final double DISPERSION = 3;

    private static final int MOST_CONDITIONALS_KEPT = 1000;

    /**
     * A chain's output, by parameter.
     *
     * @param conditionals the densities that its draws came from, thinned if there are many
     */
    public record Chain(List<double[]> draws, List<List<GridDensity>> conditionals) {}

    private final ZoneLikelihood likelihood;
    private final ZoneModel model;
    private final Prior.Beta prior;
    private final UniformRandomProvider random;
    private final double meanPosition;
    private final double[] state;
    private final double[] centre;
    private final double[] spread;

    public GriddyGibbs(ZoneReturns returns, ZoneModel model, Prior.Beta prior, UniformRandomProvider random) {
        likelihood = new ZoneLikelihood(returns);
        this.model = model;
        this.prior = prior;
        this.random = random;
        meanPosition = Vectors.mean(returns.position());
        LeastSquares fit = returns.leastSquares();
        RealMatrix covariance = fit.covariance(StandardErrors.CLASSICAL);
        centre = new double[] {
            fit.coefficients()[0],
            fit.coefficients()[1],
            Math.log(fit.ssr() / fit.degreesOfFreedom()) / 2,
            Math.log(prior.a() / prior.b())
        };
        spread = new double[] {
            Math.sqrt(covariance.getEntry(0, 0)),
            Math.sqrt(covariance.getEntry(1, 1)),
            1 / Math.sqrt(2.0 * returns.size()),
            0.5
        };
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        state = Vectors.of(model == ZoneModel.SOFT ? 4 : 3, p -> centre[p] + DISPERSION * spread[p] * normal.sample());
    }

    public Chain run(int warmup, int draws) {
        Chain chain = new Chain(
                Stream.generate(() -> new double[draws]).limit(state.length).toList(),
                Stream.<List<GridDensity>>generate(ArrayList::new)
                        .limit(state.length)
                        .toList());
        int thinning = (draws + MOST_CONDITIONALS_KEPT - 1) / MOST_CONDITIONALS_KEPT;
        for (int draw = -warmup; draw < draws; draw++) {
            WorkDone.reached(warmup + draw, warmup + draws);
            for (int p = 0; p < state.length; p++) {
                // The soft model's density has a kink wherever a return's chance of leaving passes α*.
                DoubleUnaryOperator log = model == ZoneModel.CREDIBLE
                        ? GridDensity.interpolated(logConditional(p), centre[p], spread[p])
                        : logConditional(p);
                GridDensity conditional =
                        GridDensity.adapt(log, centre[p], spread[p], p == LOGIT_ALPHA ? ALPHA_POINTS : POINTS);
                double drawn = conditional.quantile(random.nextDouble());
                if (p == POSITION) {
                    double offset = meanPosition * (state[p] - drawn);
                    state[DRIFT] += offset;
                    centre[DRIFT] += offset;
                }
                state[p] = drawn;
                // The next grid reaches as far as this density's tails did.
                double low = conditional.quantile(0.0002);
                double high = conditional.quantile(0.9998);
                centre[p] = (low + high) / 2;
                spread[p] = (high - low) / 7;
                if (draw >= 0 && draw % thinning == 0) {
                    chain.conditionals().get(p).add(conditional);
                }
            }
            for (int p = 0; draw >= 0 && p < state.length; p++) {
                chain.draws().get(p)[draw] = state[p];
            }
        }
        return chain;
    }

    static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    private DoubleUnaryOperator logConditional(int parameter) {
        double drift = state[DRIFT];
        double slope = state[POSITION];
        double sigma = Math.exp(state[LOG_SIGMA]);
        if (parameter == LOGIT_ALPHA) {
            DoubleUnaryOperator fit = likelihood.inAlpha(drift, slope, sigma);
            return logit -> fit.applyAsDouble(logit)
                    - prior.a() * ZoneLikelihood.softPlus(-logit)
                    - prior.b() * ZoneLikelihood.softPlus(logit);
        }
        double alpha = model == ZoneModel.SOFT ? logistic(state[LOGIT_ALPHA]) : model == ZoneModel.CREDIBLE ? 0 : 1;
        return switch (parameter) {
            case DRIFT -> value -> likelihood.log(value, slope, sigma, alpha);
            case POSITION -> value -> likelihood.log(drift + meanPosition * (slope - value), value, sigma, alpha);
            default -> value -> likelihood.log(drift, slope, Math.exp(value), alpha);
        };
    }
}
