package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.stats.Estimate;
import dev.defacto.stats.Partition;
import dev.defacto.stats.Regression;
import dev.defacto.stats.SegmentSquares;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.internal.BreakModel;
import dev.defacto.stats.internal.SegmentFits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/** The basket in each of some consecutive periods. */
final class PeriodFit {
    private final BasketData data;
    private final Terms terms;
    private final Partition periods;
    private final List<Regression> regressions;
    private final SegmentFits fits;
    private final BreakModel model;

    PeriodFit(BasketData data, Terms terms, Partition periods, BreakModel model) {
        this.data = data;
        this.terms = terms;
        this.periods = periods;
        this.model = model;
        regressions = IntStream.range(0, periods.segments())
                .mapToObj(s -> TwoSteps.regression(data, terms, periods.from(s), periods.to(s)))
                .toList();
        fits = SegmentFits.of(regressions, model);
    }

    /** The returns from {@code from} up to but excluding {@code to}, as period 0. No other return has a say. */
    static PeriodFit alone(BasketData data, Terms terms, StandardErrors errors, int from, int to) {
        return new PeriodFit(
                data,
                terms,
                new Partition(List.of(from, to)),
                new BreakModel(to - from, false, errors, terms.all().size()));
    }

    static boolean isExact(double[] residuals) {
        return Vectors.dot(residuals, residuals) < SegmentSquares.EXACT_VARIANCE * residuals.length;
    }

    /** A period's residuals, which are zero in an exact peg. */
    double[] residuals(int period) {
        double[] residuals = fits.residuals(period);
        return isExact(residuals) ? new double[residuals.length] : residuals;
    }

    /** A period with its covariance and tests. */
    BasketResult.Segment segment(int period, List<Restriction> restrictions) {
        Coefficients coefficients = coefficients(period);
        return segment(
                period,
                coefficients,
                byParameter(first -> byParameter(second -> coefficients.covariance(first, second))),
                restrictions.stream().map(coefficients::test).toList());
    }

    /** A period without them, as one of the thousands of positions of a moving window. */
    BasketResult.Segment brief(int period) {
        return segment(period, coefficients(period), Map.of(), List.of());
    }

    private Coefficients coefficients(int period) {
        return new Coefficients(
                fits.coefficients(period),
                fits.covariance(period, period),
                fits.bread(period),
                fits.degreesOfFreedom(period),
                isExact(fits.residuals(period)));
    }

    private BasketResult.Segment segment(
            int period,
            Coefficients coefficients,
            Map<String, Map<String, Double>> covariance,
            List<RestrictionTest> tests) {
        Map<String, Estimate> estimates = byParameter(coefficients::estimate);
        int n = regressions.get(period).size();
        double ssr = StatUtils.sumSq(residuals(period));
        double rSquared =
                explained(ssr, Vectors.variance(regressions.get(period).y()), n);
        // The periods share the stable coefficients in proportion to their lengths.
        double degrees = n - model.breaking() - (double) model.stable(data.regression()) * n / data.days().length;
        return new BasketResult.Segment(
                data.date(periods.from(period)),
                data.date(periods.to(period) - 1),
                n,
                only(terms.anchors(), estimates),
                requireNonNull(estimates.get(Monitor.CONSTANT)),
                estimates.get(Monitor.FLEXIBILITY),
                rSquared,
                Math.sqrt(ssr / degrees),
                coefficients.exact(),
                terms.base() == null ? rSquared : explained(ssr, varianceAgainstAnchors(period), n),
                only(terms.controls(), estimates),
                covariance,
                tests);
    }

    private static double explained(double ssr, double variance, int n) {
        if (ssr == 0) {
            return 1;
        }
        return variance > 0 ? 1 - ssr / (variance * (n - 1)) : 0;
    }

    /** The mean over the anchors of the variance of the currency's returns against each. */
    private double varianceAgainstAnchors(int period) {
        Regression plain = data.regression().slice(periods.from(period), periods.to(period));
        return terms.anchors().stream()
                .mapToDouble(anchor -> Vectors.variance(Vectors.plus(plain.y(), -1, terms.returns(plain, anchor))))
                .average()
                .orElseThrow();
    }

    /** A period less the one before it. */
    BasketChange change(int period, boolean dateIsGiven) {
        Coefficients before = coefficients(period - 1);
        Coefficients after = coefficients(period);
        RealMatrix shared = fits.covariance(period - 1, period);
        Coefficients change = new Coefficients(
                Vectors.plus(after.values(), -1, before.values()),
                after.covariance().subtract(shared).add(before.covariance().subtract(shared.transpose())),
                after.bread().add(before.bread()),
                before.degrees() + (model.stable(data.regression()) == 0 ? after.degrees() : 0),
                before.exact() && after.exact());
        Map<String, Estimate> estimates = byParameter(parameter -> {
            // A stable coefficient does not change, not even by rounding.
            Estimate estimate = change.estimate(new LinearForm(
                    0,
                    Vectors.of(
                            parameter.factors().length,
                            j -> j < model.breaking() ? parameter.factors()[j] : 0)));
            return dateIsGiven ? estimate : new Estimate(estimate.estimate(), estimate.se(), null);
        });
        RestrictionTest none = change.test(new Restriction(
                "no change",
                terms.all().stream()
                        .limit(model.breaking())
                        .map(terms::coefficient)
                        .toList()));
        return new BasketChange(
                data.date(periods.from(period) - 1),
                none.statistic(),
                none.df(),
                dateIsGiven ? none.p() : null,
                only(terms.anchors(), estimates),
                requireNonNull(estimates.get(Monitor.CONSTANT)),
                estimates.get(Monitor.FLEXIBILITY),
                only(terms.controls(), estimates));
    }

    private <T> Map<String, T> byParameter(Function<LinearForm, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        terms.parameters().forEach((name, parameter) -> values.put(name, value.apply(parameter)));
        return values;
    }

    private static Map<String, Estimate> only(List<String> names, Map<String, Estimate> estimates) {
        Map<String, Estimate> kept = new LinkedHashMap<>(estimates);
        kept.keySet().retainAll(names);
        return kept;
    }
}
