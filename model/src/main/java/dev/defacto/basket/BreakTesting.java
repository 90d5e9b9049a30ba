package dev.defacto.basket;

import dev.defacto.method.Streams;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.breaks.AsymptoticBreakTests;
import dev.defacto.stats.breaks.BestPartitions;
import dev.defacto.stats.breaks.BootstrapBreakTests;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.BreakTests;
import dev.defacto.stats.breaks.Permutations;
import dev.defacto.stats.breaks.Resampling;
import dev.defacto.stats.breaks.WaldStatistics;
import dev.defacto.stats.breaks.WildBootstrap;
import java.util.function.Function;

/**
 * Which tests for breaks suit a sample. The limit distributions hold only if every period is long, and how long that is
 * depends on the test: UDmax and WDmax take the largest statistic of many short periods, whose robust covariances are
 * noisy. The lengths were chosen so that a 5% test rejects no more than 7% of simulated stable samples.
 */
record BreakTesting(Regression data, BreakOptions options, StandardErrors errors) {
    /** The returns that the shortest period needs, for each coefficient and for each Newey-West lag. */
    private record Length(int perCoefficient, int perLag) {}

    /** Below this, a robust covariance is too noisy even for a bootstrap of the statistic that it enters. */
    private static final Length FOR_WALD = new Length(25, 8);

    private static final Length FOR_SEQUENTIAL_LIMIT = new Length(42, 100);
    private static final Length FOR_DOUBLE_MAX_LIMIT = new Length(175, 400);

    private boolean variances() {
        return options.variance() == BreakOptions.Variance.SEGMENT;
    }

    private boolean isShorterThan(Length needed) {
        // The classical statistic has one variance for the whole sample, and so reaches its limit early.
        Length length = errors.robust() || variances() ? needed : FOR_WALD;
        return options.shortest(data.size())
                < length.perCoefficient() * data.coefficients() + length.perLag() * errors.lags();
    }

    private BreakOptions.Test source(Length needed) {
        if (options.test() != BreakOptions.Test.AUTO) {
            return options.test();
        }
        return isShorterThan(needed) ? BreakOptions.Test.BOOTSTRAP : BreakOptions.Test.ASYMPTOTIC;
    }

    BreakOptions.Test sequentialSource() {
        return source(FOR_SEQUENTIAL_LIMIT);
    }

    BreakOptions.Test doubleMaxSource() {
        return source(FOR_DOUBLE_MAX_LIMIT);
    }

    /** Whether the limits fail for a test that decides the number of breaks. */
    boolean selectionNeedsBootstrap() {
        return options.selectsByTests()
                && isShorterThan(
                        options.select() == BreakOptions.Selection.SEQUENTIAL
                                ? FOR_SEQUENTIAL_LIMIT
                                : FOR_DOUBLE_MAX_LIMIT);
    }

    boolean selectsByBootstrap() {
        return options.test() == BreakOptions.Test.AUTO
                ? selectionNeedsBootstrap()
                : options.test() == BreakOptions.Test.BOOTSTRAP && options.selectsByTests();
    }

    /** Whether a bootstrap is taken only for its p-values, in a sample that is long enough for the Wald statistic. */
    private boolean isLong() {
        return options.test() == BreakOptions.Test.AUTO && !isShorterThan(FOR_WALD);
    }

    /** The name of the sequential test's statistic. */
    String statistic() {
        if (sequentialSource() == BreakOptions.Test.ASYMPTOTIC || (isLong() && !variances())) {
            return "sup-Wald";
        }
        return variances() ? "sup-LR" : "sup-F";
    }

    /** The tests with each source of p-values. */
    Function<BreakOptions.Test, BreakTests> tests(BreakModel model, BestPartitions search, Streams streams) {
        WaldStatistics wald = new WaldStatistics(data, model, search);
        int run = errors.lags() + 1;
        // A run's copies lose the correlation across its ends, so a long sample takes longer ones. For the
        // variance they must span a cluster of volatility, as the lags of its Wald test do.
        Resampling resampling = variances()
                ? new Permutations(data, model, isLong() ? Math.max(run, (int) Math.sqrt(data.size())) : run)
                : isLong()
                        ? new WildBootstrap(data, model, run + 2 * errors.lags(), wald)
                        : new WildBootstrap(data, model, run, null);
        return source -> source == BreakOptions.Test.BOOTSTRAP
                ? new BootstrapBreakTests(resampling, model, options.draws(), streams::stream)
                : new AsymptoticBreakTests(wald, model, data.size());
    }
}
