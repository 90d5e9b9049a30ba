package dev.defacto.pressure;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.IvFit;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.ReducedForm;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The economic parameters behind an {@link Equation}, with errors by the delta method.
 *
 * <p>A component's own ρ is 1 + b/w. A ρ that two components share minimises the IV criterion, and the equation
 * is then linearised around it, so that the same formulas give its errors.
 */
final class Structure {
    private static final int RHO_STEPS = 60;

    private final Equation equation;
    private final Model model;
    private final @Nullable IvFit first;
    private final int m;
    private final List<double[]> regressors;
    private final IvFit fit;
    private final double[] b;
    private final RealMatrix covariance;
    private double commonRho = 1;

    /** Takes a complete equation. */
    Structure(Equation equation, Model model) {
        this(equation, model, model.estimator() == Estimator.GMM ? new Structure(equation, model, null).fit : null);
    }

    /** By two-stage least squares or, given such a first step, by GMM. */
    private Structure(Equation equation, Model model, @Nullable IvFit first) {
        this.equation = equation;
        this.model = model;
        this.first = first;
        m = model.components().size();
        List<double[]> z = equation.instruments();
        regressors = sharesRho() ? linearised() : equation.regressors();
        fit = first == null || z.size() == regressors.size()
                ? IvFit.twoStage(equation.y(), regressors, z)
                : first.secondStep(equation.y(), regressors, z);
        b = fit.coefficients();
        covariance = fit.covariance();
    }

    /** Always that of the GMM fit, whichever estimator is reported. */
    double hansenJ() {
        return first == null
                ? new Structure(equation, model, fit).hansenJ()
                : first.hansenJ(fit, equation.instruments());
    }

    private boolean sharesRho() {
        return model.freeRho() && m > 1 && !model.splitsRho();
    }

    private List<double[]> linearised() {
        List<double[]> x = equation.regressors();
        List<double[]> basis = Vectors.orthonormal(equation.instruments());
        DoubleFunction<List<double[]>> given = rho -> Vectors.join(
                IntStream.range(0, m)
                        .mapToObj(k -> Vectors.plus(x.get(k), rho - 1, x.get(m + k)))
                        .toList(),
                x.subList(2 * m, x.size()));
        // Only the projections on the instruments matter, which makes each trial a tiny regression.
        RealMatrix weighting = first == null
                ? MatrixUtils.createRealIdentityMatrix(basis.size())
                : whitening(IvFit.moments(basis, first.residuals()));
        UnaryOperator<double[]> projected = column ->
                weighting.operate(Vectors.products(basis, List.of(column)).getColumn(0));
        DoubleFunction<LeastSquares> criterion = rho -> LeastSquares.fit(
                projected.apply(equation.y()),
                given.apply(rho).stream().map(projected).toList());
        commonRho = ReducedForm.leastOnLine(rho -> criterion.apply(rho).ssr(), 0.8, 0.5, RHO_STEPS)[0];
        List<double[]> columns = new ArrayList<>(given.apply(commonRho));
        columns.add(
                m,
                Vectors.combination(
                        x.subList(m, 2 * m), criterion.apply(commonRho).coefficients()));
        return columns;
    }

    /** A matrix W with W'W the inverse of the moments. */
    private static RealMatrix whitening(RealMatrix moments) {
        try {
            return MatrixUtils.inverse(new CholeskyDecomposition(moments, 1e-9, 1e-14 * moments.getTrace()).getL());
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new NotIdentified("the moments of the instruments are singular");
        }
    }

    List<double[]> regressors() {
        return regressors;
    }

    IvFit fit() {
        return fit;
    }

    private int rhoCount() {
        return model.splitsRho() ? m : model.freeRho() ? 1 : 0;
    }

    /** The number of regressors before the previous depreciation. */
    private int afterLags() {
        return m + rhoCount();
    }

    private int constantIndex() {
        return afterLags() + (model.freeLambda() ? 1 : 0);
    }

    private Estimate coefficient(int index) {
        return Estimate.normal(b[index], covariance.getEntry(index, index), 0);
    }

    /** Parameters that are estimated together. */
    record Joint(double[] values, RealMatrix covariance) {
        static Joint of(Estimate one) {
            return new Joint(
                    new double[] {one.estimate()},
                    MatrixUtils.createRealDiagonalMatrix(new double[] {one.se() * one.se()}));
        }

        /** The p-value of the hypothesis that all are zero. */
        double p() {
            return Distributions.chiSquaredTail(Wald.statistic(values, covariance), values.length);
        }
    }

    private Joint coefficients(int from, int to) {
        return new Joint(Arrays.copyOfRange(b, from, to), covariance.getSubMatrix(from, to - 1, from, to - 1));
    }

    private Map<String, Estimate> byComponent(IntFunction<Estimate> estimate) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        model.components().stream()
                .sorted()
                .forEach(component -> estimates.put(
                        component.word(), estimate.apply(model.components().indexOf(component))));
        return estimates;
    }

    Map<String, Estimate> weights() {
        return byComponent(this::coefficient);
    }

    Joint jointWeights() {
        return coefficients(0, m);
    }

    Estimate constant() {
        return coefficient(constantIndex());
    }

    /** w(ρ - 1), where there is one such coefficient. */
    @Nullable
    Estimate laggedComponent() {
        return model.freeRho() && m == 1 ? coefficient(1) : null;
    }

    /** ρ(1 - λ). */
    @Nullable
    Estimate laggedDepreciation() {
        return model.freeLambda() ? coefficient(afterLags()) : null;
    }

    Map<String, Estimate> controls() {
        Map<String, Estimate> controls = new LinkedHashMap<>();
        model.controls().forEach(name -> controls.put(name, coefficient(constantIndex() + 1 + controls.size())));
        return controls;
    }

    /** The p-value of the hypothesis that the countries share one constant; absent without country effects. */
    @Nullable
    Double countryEffectsP() {
        int from = constantIndex() + 1 + model.controls().size();
        return from == b.length
                ? null
                : NotIdentified.attempt(coefficients(from, b.length)::p).orElse(null);
    }

    private double rhoValue(int k) {
        return !model.freeRho() ? 1 : sharesRho() ? commonRho + b[m] : 1 + b[m + k] / b[k];
    }

    private double[] rhoGradient(int k) {
        double[] gradient = new double[b.length];
        if (sharesRho()) {
            gradient[m] = 1;
        } else if (model.freeRho()) {
            gradient[k] = -b[m + k] / (b[k] * b[k]);
            gradient[m + k] = 1 / b[k];
        }
        return gradient;
    }

    private Estimate rho(int k) {
        return derived(rhoValue(k), rhoGradient(k));
    }

    /** Tested against 1; absent if each component has its own. */
    @Nullable
    Estimate rho() {
        return model.splitsRho() ? null : rho(0);
    }

    /** By component; absent unless each has its own. */
    @Nullable
    Map<String, Estimate> rhos() {
        return model.splitsRho() ? byComponent(this::rho) : null;
    }

    /** Every ρ that is estimated, of which there must be one. */
    Joint jointRhos() {
        RealMatrix gradients = MatrixUtils.createRealMatrix(
                IntStream.range(0, rhoCount()).mapToObj(this::rhoGradient).toArray(double[][]::new));
        return new Joint(
                Vectors.of(rhoCount(), this::rhoValue),
                gradients.multiply(covariance).multiply(gradients.transpose()));
    }

    /** The p-value of the hypothesis that the components share one ρ, unless that is imposed. */
    @Nullable
    Double equalRhoP() {
        return model.splitsRho()
                ? derived(1 + rhoValue(0) - rhoValue(1), Vectors.plus(rhoGradient(0), -1, rhoGradient(1)))
                        .p()
                : null;
    }

    /** Tested against 1. It is absent if it is free and there are several ρ, for it is found from ρ(1 - λ). */
    @Nullable
    Estimate lambda() {
        if (!model.freeLambda()) {
            return Estimate.exact(1);
        }
        if (model.splitsRho()) {
            return null;
        }
        double rho = rhoValue(0);
        double gamma = b[afterLags()];
        double[] gradient = Vectors.plus(new double[b.length], gamma / (rho * rho), rhoGradient(0));
        gradient[afterLags()] = -1 / rho;
        return derived(1 - gamma / rho, gradient);
    }

    private Estimate derived(double value, double[] gradient) {
        return Estimate.normal(value, Vectors.dot(gradient, covariance.operate(gradient)), 1);
    }
}
