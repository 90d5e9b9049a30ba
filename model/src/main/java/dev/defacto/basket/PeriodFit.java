package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.stats.Distributions;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.SegmentFits;
import dev.defacto.stats.breaks.SegmentSquares;
import dev.defacto.work.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    private final boolean smallSample;
    private final Lazy<SegmentFits> cautious;
    private final Lazy<SegmentFits> placebo;

    PeriodFit(BasketData data, Partition periods, BreakModel model, boolean smallSample) {
        this.data = data;
        this.periods = periods;
        this.model = model;
        this.smallSample = smallSample;
        terms = data.terms();
        regressions = periods.map((from, to) -> TwoSteps.regression(data, from, to));
        fits = new SegmentFits(regressions, model);
        cautious = new Lazy<>(() -> new SegmentFits(regressions, model.with(StandardErrors.Correction.LEVERAGE)));
        placebo = new Lazy<>(() -> new SegmentFits(periods.map((from, to) -> TwoSteps.placebo(data, from, to)), model));
    }

    /** The returns from {@code from} up to but excluding {@code to}, as period 0. No other return has a say. */
    static PeriodFit alone(BasketData data, BasketOptions options, int from, int to) {
        BreakModel model = new BreakModel(
                to - from,
                false,
                options.standardErrors(data, to - from),
                data.regression().coefficients());
        return new PeriodFit(data, new Partition(List.of(from, to)), model, options.smallSample());
    }

    static boolean isExact(double[] residuals) {
        return isExact(Vectors.dot(residuals, residuals), residuals.length);
    }

    static boolean isExact(double ssr, int returns) {
        return ssr < SegmentSquares.EXACT_VARIANCE * returns;
    }

    /** A period's residuals, which are zero in an exact peg. */
    double[] residuals(int period) {
        double[] residuals = fits.residuals(period);
        return isExact(residuals) ? new double[residuals.length] : residuals;
    }

    /** Every parameter in a period, and any placebo. */
    Map<String, Estimate> estimates(int period) {
        Map<String, Estimate> estimates = byParameter(coefficients(fits, period)::estimate);
        if (terms.hasPlacebo()) {
            estimates.put(
                    Rolling.PLACEBO,
                    coefficients(placebo.get(), period)
                            .estimate(requireNonNull(terms.parameters().get(terms.orthogonalized()))));
        }
        return estimates;
    }

    /**
     * The statistic is from the period's own covariance. Its χ² limit rejects too often in a few dozen returns, so the
     * p-value is from the same statistic with errors corrected for leverage, and from the F distribution.
     */
    private RestrictionTest test(Restriction restriction, Function<SegmentFits, Coefficients> tested, int returns) {
        RestrictionTest limit = tested.apply(fits).test(restriction);
        if (!smallSample || tested.apply(fits).exact()) {
            return limit;
        }
        Coefficients corrected = tested.apply(cautious.get());
        int q = limit.df();
        double wald = requireNonNull(corrected.test(restriction).statistic());
        double degrees = degrees(corrected, returns);
        // With lags the covariance is itself noisy enough to call for Hotelling's form of the statistic.
        double left = model.errors().lags() == 0 ? degrees : Math.max(1, degrees - q + 1);
        return new RestrictionTest(
                limit.hypothesis(), limit.statistic(), q, Distributions.fTail(wald * left / degrees / q, q, left));
    }

    /** A covariance with lags is about as noisy as one from a return for each run of lags + 1. */
    private double degrees(Coefficients coefficients, int returns) {
        return Math.min(
                coefficients.degrees(), (double) returns / (model.errors().lags() + 1));
    }

    private static Coefficients coefficients(SegmentFits fits, int period) {
        return new Coefficients(
                fits.coefficients(period),
                fits.covariance(period, period),
                fits.bread(period),
                fits.degreesOfFreedom(period),
                isExact(fits.residuals(period)));
    }

    /** A period with its covariance and tests. */
    BasketResult.Segment segment(int period, List<Restriction> restrictions) {
        Coefficients coefficients = coefficients(fits, period);
        Map<String, Estimate> estimates = estimates(period);
        int n = regressions.get(period).size();
        double ssr = StatUtils.sumSq(residuals(period));
        double rSquared =
                explained(ssr, Vectors.variance(regressions.get(period).y()), n);
        // The periods share the stable coefficients in proportion to their lengths.
        double degrees = n - model.breaking() - (double) model.stable(data.regression()) * n / data.size();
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
                only(terms.names(Term.Kind.CONTROL), estimates),
                byParameter(first -> byParameter(second -> coefficients.covariance(first, second))),
                restrictions.stream()
                        .map(restriction -> test(restriction, of -> coefficients(of, period), n))
                        .toList(),
                estimates.get(Rolling.PLACEBO));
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

    private Coefficients difference(SegmentFits of, int period) {
        Coefficients before = coefficients(of, period - 1);
        Coefficients after = coefficients(of, period);
        RealMatrix shared = of.covariance(period - 1, period);
        return new Coefficients(
                Vectors.plus(after.values(), -1, before.values()),
                after.covariance().subtract(shared).add(before.covariance().subtract(shared.transpose())),
                after.bread().add(before.bread()),
                // One period may have nearly all the error, so only the shorter one's degrees of freedom are sure.
                smallSample || model.stable(data.regression()) > 0
                        ? Math.min(before.degrees(), after.degrees())
                        : before.degrees() + after.degrees(),
                before.exact() && after.exact());
    }

    /** A period less the one before it. */
    BasketChange change(int period, boolean dateIsGiven) {
        Coefficients change = difference(fits, period);
        int returns = 2
                * Math.min(
                        regressions.get(period - 1).size(),
                        regressions.get(period).size());
        Function<List<LinearForm>, RestrictionTest> test = forms -> dateIsGiven
                ? test(new Restriction("no change", forms), of -> difference(of, period), returns)
                : change.test(new Restriction("no change", forms));
        Map<String, Estimate> estimates = byParameter(parameter -> {
            // A stable coefficient does not change, not even by rounding.
            LinearForm form = new LinearForm(
                    0,
                    Vectors.of(
                            parameter.factors().length,
                            j -> j < model.breaking() ? parameter.factors()[j] : 0));
            Estimate estimate = change.estimate(form);
            if (!dateIsGiven || estimate.p() == null) {
                return new Estimate(estimate.estimate(), estimate.se(), null);
            }
            return smallSample
                    ? new Estimate(
                            estimate.estimate(),
                            estimate.se(),
                            test.apply(List.of(form)).p())
                    : estimate;
        });
        RestrictionTest none = test.apply(terms.all().stream()
                .limit(model.breaking())
                .map(term -> term.among(terms.all()))
                .toList());
        return new BasketChange(
                data.date(periods.from(period) - 1),
                none.statistic(),
                none.df(),
                dateIsGiven ? none.p() : null,
                only(terms.anchors(), estimates),
                requireNonNull(estimates.get(Monitor.CONSTANT)),
                estimates.get(Monitor.FLEXIBILITY),
                only(terms.names(Term.Kind.CONTROL), estimates));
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
