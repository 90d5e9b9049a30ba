package dev.defacto.basket;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Wald;
import dev.defacto.stats.breaks.SegmentSquares;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A regression's coefficients, or their changes across a break, with what is known of their error.
 *
 * @param exact whether the fit leaves no residuals, so that there is no sampling error
 */
record Coefficients(double[] values, RealMatrix covariance, RealMatrix bread, int degrees, boolean exact) {
    /** The weights of an exact peg are known to about this much; the rest is rounding. */
    private static final double EXACT_PRECISION = 1e-7;

    Estimate estimate(LinearForm form) {
        double value = form.at(values);
        return exact ? ofExactFit(value) : Estimate.student(value, form.covariance(form, covariance), degrees);
    }

    static Estimate ofExactFit(double value) {
        return Estimate.exact(Math.abs(value - Math.rint(value)) < EXACT_PRECISION ? Math.rint(value) + 0.0 : value);
    }

    double covariance(LinearForm first, LinearForm second) {
        return exact ? 0 : first.covariance(second, covariance);
    }

    /** The Wald test that some functions of the coefficients are all zero. */
    RestrictionTest test(Restriction restriction) {
        List<LinearForm> equations = restriction.equations();
        double[] gaps =
                equations.stream().mapToDouble(equation -> equation.at(values)).toArray();
        if (exact) {
            boolean holds = Arrays.stream(gaps).allMatch(gap -> Math.abs(gap) < EXACT_PRECISION);
            return new RestrictionTest(restriction.hypothesis(), holds ? 0.0 : null, gaps.length, holds ? 1 : 0);
        }
        RealMatrix factors = MatrixUtils.createRealMatrix(
                equations.stream().map(LinearForm::factors).toArray(double[][]::new));
        // A peg that moves on a few days has a singular robust covariance; rounding sets its lower bound.
        RealMatrix bounded = covariance.add(bread.scalarMultiply(SegmentSquares.EXACT_VARIANCE));
        double statistic = Wald.statistic(gaps, factors.multiply(bounded).multiply(factors.transpose()));
        return new RestrictionTest(
                restriction.hypothesis(), statistic, gaps.length, Distributions.chiSquaredTail(statistic, gaps.length));
    }
}
