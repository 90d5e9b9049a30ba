package dev.defacto.stats;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a series and tests of its dynamics. What the series is too short or too constant for is absent.
 *
 * @param meanP of a zero mean by Student's t. Like the p-values of the higher moments, it takes the values for independent
 *     and normal, so a level has none
 * @param variance with divisor n - 1
 * @param skewness and {@code excessKurtosis} are the plain moment ratios
 * @param ljungBox Q(10), of the values and then of their squares
 * @param arch Engle's LM statistic with five lags
 */
public record Summary(
        int observations,
        double mean,
        @PValue @Nullable Double meanP,
        double variance,
        @Nullable Double skewness,
        @PValue @Nullable Double skewnessP,
        @Nullable Double excessKurtosis,
        @PValue @Nullable Double excessKurtosisP,
        @Nullable Double dickeyFuller,
        @PValue @Nullable Double dickeyFullerP,
        @Nullable Double ljungBox,
        @PValue @Nullable Double ljungBoxP,
        @Nullable Double ljungBoxSquared,
        @PValue @Nullable Double ljungBoxSquaredP,
        @Nullable Double arch,
        @PValue @Nullable Double archP) {

    public static final int LJUNG_BOX_LAGS = 10;
    public static final int ARCH_LAGS = 5;

    /** Moments and the unit root test only. A NaN is a break in the series. */
    public static Summary ofLevels(double[] values, int lags) {
        return of(values, lags, false);
    }

    public static Summary ofReturns(double[] values, int lags) {
        return of(values, lags, true);
    }

    /** Whether the values can have autocorrelations up to the Ljung-Box lag. */
    public static boolean hasAutocorrelations(double[] values) {
        return values.length > LJUNG_BOX_LAGS && !Vectors.isConstant(values);
    }

    private static Summary of(double[] series, int lags, boolean serial) {
        double[] values =
                Arrays.stream(series).filter(value -> !Double.isNaN(value)).toArray();
        boolean varies = !Vectors.isConstant(values);
        double[] centred = Vectors.centred(values);
        double[] second = Vectors.times(centred, centred);
        double spread = Vectors.mean(second);
        double[] squares = Vectors.times(values, values);
        Double unitRoot = varies ? ifIdentified(() -> DickeyFuller.statistic(series, lags)) : null;
        Double q = serial && hasAutocorrelations(values) ? Autocorrelation.ljungBox(values, LJUNG_BOX_LAGS) : null;
        Double qSquared =
                serial && hasAutocorrelations(squares) ? Autocorrelation.ljungBox(squares, LJUNG_BOX_LAGS) : null;
        Double arch = serial && varies && values.length > ARCH_LAGS
                ? ifIdentified(() -> Autocorrelation.arch(values, ARCH_LAGS))
                : null;
        return tested(
                values.length,
                Vectors.mean(values),
                varies ? Vectors.variance(values) : 0,
                varies ? Vectors.dot(second, centred) / values.length / Math.pow(spread, 1.5) : null,
                varies ? Vectors.dot(second, second) / values.length / (spread * spread) - 3 : null,
                unitRoot,
                q,
                qSquared,
                arch,
                serial);
    }

    /** Each statistic's median over several series of returns of one length, with the p-value of that median. */
    public static Summary median(List<Summary> all) {
        Function<Function<Summary, @Nullable Double>, @Nullable Double> middle = part -> {
            List<Double> values =
                    all.stream().map(part).filter(Objects::nonNull).sorted().toList();
            return values.isEmpty() ? null : values.get(values.size() / 2);
        };
        return tested(
                all.get(0).observations(),
                requireNonNull(middle.apply(Summary::mean)),
                requireNonNull(middle.apply(Summary::variance)),
                middle.apply(Summary::skewness),
                middle.apply(Summary::excessKurtosis),
                middle.apply(Summary::dickeyFuller),
                middle.apply(Summary::ljungBox),
                middle.apply(Summary::ljungBoxSquared),
                middle.apply(Summary::arch),
                true);
    }

    private static Summary tested(
            int n,
            double mean,
            double variance,
            @Nullable Double skewness,
            @Nullable Double kurtosis,
            @Nullable Double unitRoot,
            @Nullable Double q,
            @Nullable Double qSquared,
            @Nullable Double arch,
            boolean ofReturns) {
        return new Summary(
                n,
                mean,
                ofReturns ? Estimate.student(mean, variance / n, n - 1).p() : null,
                variance,
                skewness,
                ofReturns && skewness != null
                        ? Estimate.normal(skewness, 6.0 / n, 0).p()
                        : null,
                kurtosis,
                ofReturns && kurtosis != null
                        ? Estimate.normal(kurtosis, 24.0 / n, 0).p()
                        : null,
                unitRoot,
                unitRoot == null ? null : DickeyFuller.p(unitRoot),
                q,
                tail(q, LJUNG_BOX_LAGS),
                qSquared,
                tail(qSquared, LJUNG_BOX_LAGS),
                arch,
                tail(arch, ARCH_LAGS));
    }

    private static @Nullable Double tail(@Nullable Double statistic, int degrees) {
        return statistic == null ? null : Distributions.chiSquaredTail(statistic, degrees);
    }

    private static @Nullable Double ifIdentified(Supplier<Double> statistic) {
        return NotIdentified.attempt(statistic).orElse(null);
    }
}
