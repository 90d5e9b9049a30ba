package dev.defacto.basket;

import dev.defacto.stats.Estimate;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.SegmentSquares;
import dev.defacto.stats.StandardErrors;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.linear.RealMatrix;

/** The basket in one span of returns. */
final class PeriodFit {
    /** The weights of an exact peg are known to about this many decimals; the rest is rounding. */
    private static final double EXACT_PRECISION = 1e7;

    private PeriodFit() {}

    /** Fits the returns from {@code from} up to but excluding {@code to}. */
    static BasketResult.Segment of(BasketData data, BasketOptions options, StandardErrors errors, int from, int to) {
        LeastSquares fit = LeastSquares.fit(data.regression().slice(from, to));
        boolean exact = fit.ssr() < SegmentSquares.EXACT_VARIANCE * (to - from);
        double[] b = fit.coefficients();
        RealMatrix covariance = fit.covariance(errors);
        BiFunction<Double, Double, Estimate> estimate = (value, variance) -> exact
                ? Estimate.exact(
                        Math.abs(value - Math.rint(value)) < 1 / EXACT_PRECISION ? Math.rint(value) + 0.0 : value)
                : Estimate.student(value, variance, fit.degreesOfFreedom());
        Function<LinearForm, Estimate> parameter =
                form -> estimate.apply(form.at(b), form.covariance(form, covariance));
        Terms terms = options.terms(data);
        Map<String, Estimate> weights = new LinkedHashMap<>();
        terms.weights().forEach((anchor, weight) -> weights.put(anchor, parameter.apply(weight)));
        return new BasketResult.Segment(
                data.date(from),
                data.date(to - 1),
                to - from,
                weights,
                parameter.apply(terms.coefficient(Term.CONSTANT)),
                options.flexibility() ? parameter.apply(terms.coefficient(Term.FLEXIBILITY)) : null,
                exact ? 1 : fit.rSquared(),
                exact ? 0 : Math.sqrt(fit.ssr() / fit.degreesOfFreedom()),
                exact);
    }
}
