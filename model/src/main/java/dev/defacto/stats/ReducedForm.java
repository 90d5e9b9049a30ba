package dev.defacto.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * What the excluded instruments say about y and the endogenous regressors: their strength, and the inference that
 * holds however weak they are. All tests are robust Wald tests (HC0).
 */
public final class ReducedForm {
    private static final int STEPS_ALONE = 1000;
    private static final int STEPS_PROJECTED = 120;
    private static final int STEPS_OF_THE_OTHER = 24;

    private final int observations;
    private final int exogenous;
    private final List<double[]> instruments;

    /** y and then the endogenous regressors, net of the exogenous ones. */
    private final List<double[]> variables;

    private final RealMatrix effects;
    private final List<RealMatrix> crossMoments = new ArrayList<>();

    public ReducedForm(double[] y, List<double[]> endogenous, List<double[]> exogenous, List<double[]> excluded) {
        observations = y.length;
        this.exogenous = exogenous.size();
        List<double[]> basis = Vectors.orthonormal(Vectors.join(exogenous, excluded));
        instruments = basis.subList(exogenous.size(), basis.size());
        variables = Vectors.join(List.of(y), endogenous).stream()
                .map(column -> Vectors.residual(column, basis.subList(0, exogenous.size())))
                .toList();
        effects = Vectors.products(instruments, variables);
        List<List<double[]>> scores = variables.stream()
                .map(column -> Vectors.residual(column, instruments))
                .map(residual -> instruments.stream()
                        .map(z -> Vectors.times(z, residual))
                        .toList())
                .toList();
        scores.forEach(one -> scores.forEach(other -> crossMoments.add(Vectors.products(one, other))));
    }

    /**
     * Kleibergen and Paap's rk Wald statistic: whether the instruments explain even the combination of endogenous
     * regressors that they explain least. With one regressor it is the first stage's Wald statistic.
     */
    double rank() {
        int m = variables.size() - 1;
        List<double[]> regressors = Vectors.orthonormal(variables.subList(1, m + 1));
        RealMatrix correlations = Vectors.products(instruments, regressors);
        double[] weakest = Vectors.combination(
                regressors,
                new SingularValueDecomposition(correlations.transpose().multiply(correlations))
                        .getV()
                        .getColumn(m - 1));
        RealMatrix axes = new SingularValueDecomposition(correlations.multiply(correlations.transpose())).getV();
        List<double[]> remaining = IntStream.range(m - 1, instruments.size())
                .mapToObj(j -> Vectors.combination(instruments, axes.getColumn(j)))
                .toList();
        return Wald.statistic(
                Vectors.products(remaining, List.of(weakest)).getColumn(0),
                IvFit.moments(remaining, Vectors.residual(weakest, instruments)));
    }

    public double underidentificationP() {
        return Distributions.chiSquaredTail(rank(), instruments.size() - variables.size() + 2);
    }

    /** The rank statistic with the HC1 factor, over the number of excluded instruments. */
    public double firstStageF() {
        return rank() * (observations - exogenous - instruments.size()) / observations / instruments.size();
    }

    /** Anderson and Rubin's statistic for given coefficients of the endogenous regressors. */
    double andersonRubin(double... coefficients) {
        double[] mix = Vectors.of(variables.size(), v -> v == 0 ? 1 : -coefficients[v - 1]);
        RealMatrix covariance = new Array2DRowRealMatrix(instruments.size(), instruments.size());
        for (int pair = 0; pair < crossMoments.size(); pair++) {
            covariance = covariance.add(
                    crossMoments.get(pair).scalarMultiply(mix[pair / mix.length] * mix[pair % mix.length]));
        }
        return Wald.statistic(effects.operate(mix), covariance);
    }

    /** The p-value of the hypothesis that all endogenous regressors have zero coefficients. */
    public double andersonRubinP() {
        return Distributions.chiSquaredTail(andersonRubin(new double[variables.size() - 1]), instruments.size());
    }

    /** The p-value of the hypothesis that one of them is zero. It is under 5% just where {@link #confidenceSet} lacks zero. */
    public double andersonRubinP(int index, IvFit fit) {
        return Distributions.chiSquaredTail(projected(index, 0, fit), instruments.size());
    }

    /**
     * The 95% Anderson-Rubin set for one of at most two endogenous coefficients. With two it is the projection of their
     * joint set, which is conservative.
     *
     * @param fit says where to look most closely; its first coefficients are the endogenous ones
     */
    public ConfidenceSet confidenceSet(int index, IvFit fit) {
        double critical = new ChiSquaredDistribution(null, instruments.size()).inverseCumulativeProbability(0.95);
        return ConfidenceSet.where(
                value -> projected(index, value, fit) - critical,
                fit.coefficients()[index],
                Math.sqrt(fit.covariance().getEntry(index, index)),
                variables.size() == 2 ? STEPS_ALONE : STEPS_PROJECTED);
    }

    /** The statistic for one coefficient's value, at its least over the other coefficient if there is one. */
    private double projected(int index, double value, IvFit fit) {
        if (variables.size() == 2) {
            return andersonRubin(value);
        }
        RealMatrix covariance = fit.covariance();
        double distance = value - fit.coefficients()[index];
        double variance = covariance.getEntry(index, index);
        int other = 1 - index;
        return leastOnLine(
                free -> index == 0 ? andersonRubin(value, free) : andersonRubin(free, value),
                fit.coefficients()[other] + covariance.getEntry(0, 1) / variance * distance,
                Math.sqrt(covariance.getEntry(other, other) * (1 + distance * distance / variance)),
                STEPS_OF_THE_OTHER)[1];
    }

    /** The place and value of a function's minimum over the whole line: a scan like that of the sets, then Brent. */
    public static double[] leastOnLine(DoubleUnaryOperator function, double centre, double scale, int steps) {
        DoubleUnaryOperator atAngle = angle -> function.applyAsDouble(centre + scale * Math.tan(angle));
        double step = Math.PI / (steps + 1);
        double[] values = Vectors.of(steps + 1, i -> atAngle.applyAsDouble((i + 0.5) * step - Math.PI / 2));
        double start = (new ArrayRealVector(values, false).getMinIndex() + 0.5) * step - Math.PI / 2;
        var least = new BrentOptimizer(1e-9, 1e-11)
                .optimize(
                        new MaxEval(500),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(atAngle::applyAsDouble),
                        new SearchInterval(start - step, start + step, start));
        return new double[] {centre + scale * Math.tan(least.getPoint()), least.getValue()};
    }
}
