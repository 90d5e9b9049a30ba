package dev.defacto.regimes;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.stats.DickeyFuller;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Describes one period, and gives it the paper's verdict and the calibrated one. */
final class PeriodTests {
    private static final int FEWEST_FOR_A_FIT = 10;

    private final double origin;
    private final double[] levels;
    private final double[] changes;
    private final Piece piece;
    private final CodeLength code;
    private final RegimeOptions options;

    /** Takes the period's deviations, from the one before its first return. */
    PeriodTests(double[] deviation, Piece piece, CodeLength code, RegimeOptions options) {
        origin = deviation[0];
        levels = Vectors.of(deviation.length, t -> deviation[t] - deviation[0]);
        changes = Vectors.differences(deviation);
        this.piece = piece;
        this.code = code;
        this.options = options;
    }

    /** Its verdict is the calibrated regime if there is no evidence of its scale. */
    RegimeResult.Segment classify(
            LocalDate from,
            LocalDate to,
            int fittedEnds,
            List<ClassifyResult.Segment> evidence,
            UniformRandomProvider random) {
        double low = piece.low() - origin;
        double high = piece.high() - origin;
        double band = piece.hasThresholds() ? Math.max(Math.abs(low), Math.abs(high)) : Double.POSITIVE_INFINITY;
        double[] inside = pick(changes, x -> Math.abs(x) <= band);
        double[] outside = pick(changes, x -> Math.abs(x) > band);
        Double ratio = outside.length > 1 && Vectors.variance(inside) > 0
                ? Vectors.variance(outside) / Vectors.variance(inside)
                : null;
        Double pUnitRoot = unitRootP(piece.hasThresholds() ? x -> x > low && x <= high : x -> true);
        Calibration tests =
                Calibration.of(changes, fittedEnds, code, options.calibration().replicates(), random);

        RegimeOptions.Thresholds limits = options.thresholds();
        double sd = Math.sqrt(Vectors.variance(levels));
        boolean fixed = sd < limits.fixed() || sd == 0;
        boolean damped = ratio != null && ratio < limits.varianceRatio();
        // The calibrated test finds three regimes, and the rate is calmer in the outer two.
        boolean isBand = damped && isSignificant(tests.pBand());
        Regime paper = fixed
                ? Regime.FIXED
                : pUnitRoot != null && pUnitRoot < limits.unitRoot()
                        ? Regime.MANAGED
                        : damped ? Regime.BBC : Regime.FLOATING;
        Regime calibrated = fixed
                ? Regime.FIXED
                : isBand ? Regime.BBC : isSignificant(tests.pReversion()) ? Regime.MANAGED : Regime.FLOATING;
        Optional<ClassifyResult.Segment> scale = Verdicts.deciding(from, to, evidence);
        return new RegimeResult.Segment(
                from,
                to,
                changes.length,
                paper,
                calibrated,
                scale.map(main -> Verdicts.verdict(main, isBand)).orElse(calibrated),
                scale.map(ClassifyResult.Segment::relativeVolatility).orElse(null),
                tests.pBand(),
                tests.pReversion(),
                pUnitRoot,
                sd,
                origin,
                piece.hasThresholds() ? List.of(low, high) : null,
                piece.hasThresholds() ? band : null,
                ratio,
                ratio == null ? null : 1 - Math.sqrt(ratio),
                new RegimeResult.Fits(
                        autoregression(x -> x < -band),
                        autoregression(x -> Math.abs(x) <= band),
                        autoregression(x -> x > band)));
    }

    private boolean isSignificant(@Nullable Double p) {
        return p != null && p <= options.calibration().level() + 1e-12;
    }

    /** The values at the pairs whose lagged deviation passes a test. */
    private double[] pick(double[] values, DoublePredicate lagged) {
        return IntStream.range(0, changes.length)
                .filter(t -> lagged.test(levels[t]))
                .mapToDouble(t -> values[t])
                .toArray();
    }

    private Optional<LeastSquares> regression(DoublePredicate lagged) {
        double[] x = pick(levels, lagged);
        if (x.length < Math.min(FEWEST_FOR_A_FIT, Math.max(4, code.minRegime() - 1))
                || Math.sqrt(Vectors.variance(x)) <= 1e-9 * Math.abs(x[0])) {
            return Optional.empty();
        }
        return Optional.of(LeastSquares.fit(pick(changes, lagged), List.of(Vectors.ones(x.length), x)));
    }

    private RegimeResult.@Nullable Fit autoregression(DoublePredicate lagged) {
        return regression(lagged)
                .map(fit ->
                        new RegimeResult.Fit(fit.coefficients()[0], 1 + fit.coefficients()[1], fit.residuals().length))
                .orElse(null);
    }

    private @Nullable Double unitRootP(DoublePredicate lagged) {
        return regression(lagged)
                .flatMap(fit ->
                        NotIdentified.attempt(() -> DickeyFuller.statistic(levels, options.unitRootLags(), lagged)))
                .map(DickeyFuller::p)
                .orElse(null);
    }
}
