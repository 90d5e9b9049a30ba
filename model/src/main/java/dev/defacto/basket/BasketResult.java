package dev.defacto.basket;

import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.SequentialTest;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A currency's basket in each period between breaks.
 *
 * @param breaks the last date of each earlier segment
 * @param breakIntervals a 95% interval for each break; none for given dates
 * @param partitions the best partition with each number of breaks from 0
 * @param sequential the test of each number of breaks against one more
 * @param doubleMax the tests of no break against any number; absent if none fits, or a period's anchors are collinear
 * @param changes how the coefficients change at each break
 * @param recentBreak absent unless that test was made
 * @param lateQuotes present if quotes fixed at different hours bias the weights, as the study gives too few leads and lags
 */
public record BasketResult(
        String currency,
        String numeraire,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        List<LocalDate> breaks,
        List<Interval> breakIntervals,
        List<Candidate> partitions,
        List<SequentialTest> sequential,
        List<Segment> segments,
        @Nullable DoubleMax doubleMax,
        @Nullable RecentBreak recentBreak,
        @Nullable LateQuotes lateQuotes,
        @Nullable Rolling rolling,
        @Nullable Monitor monitor,
        List<BasketChange> changes)
        implements Result {
    /**
     * The choices that a table must state, with defaults worked out for this sample.
     *
     * @param recentLevel the part of {@code level} that goes to the test for a recent break
     * @param test where the sequential test's p-values come from: asymptotic or bootstrap
     * @param replicates of the bootstrap, or 0
     * @param doubleMaxTest where those of UDmax and WDmax come from
     * @param statistic that of the sequential test: "sup-Wald", "sup-F" or "sup-LR"
     * @param controls how each control enters
     * @param orthogonalize the anchor whose weight is estimated in two steps
     * @param stable the coefficients that do not break
     * @param smallSample whether the p-values of tests and changes allow for short periods
     */
    public record Settings(
            boolean sumToOne,
            BasketOptions.Errors errors,
            int lags,
            String selection,
            double level,
            double recentLevel,
            int minSegment,
            BreakOptions.Variance variance,
            BreakOptions.Test test,
            int replicates,
            int leadsAndLags,
            BreakOptions.Test doubleMaxTest,
            String statistic,
            Map<String, ControlSpec.Transform> controls,
            @Nullable String orthogonalize,
            List<String> stable,
            boolean smallSample) {}

    /** A span of dates, both included. */
    public record Interval(LocalDate from, LocalDate to) {}

    /** The best partition with some number of breaks. */
    public record Candidate(List<LocalDate> breaks, double ssr, double bic, double lwz) {}

    /**
     * One period, from its first return to its last.
     *
     * @param constant the trend of the currency's value in each return, as a fraction
     * @param rSquared of the regression as it is run, which depends on the anchor that the constraint subtracts
     * @param residualSd the standard error of the regression
     * @param pooledRSquared one less the residual variance over the mean variance of the currency's returns against each
     *     anchor, whatever their order. Without the constraint it is {@code rSquared}
     * @param covariance of every pair among the weights, the constant, the flexibility and the controls
     * @param tests of the study's restrictions
     * @param placebo the weight that the published two steps give the anchor when its own moves are set to zero
     */
    public record Segment(
            LocalDate from,
            LocalDate to,
            int observations,
            Map<String, Estimate> weights,
            Estimate constant,
            @Nullable Estimate flexibility,
            double rSquared,
            double residualSd,
            boolean exactPeg,
            double pooledRSquared,
            Map<String, Estimate> controls,
            Map<String, Map<String, Double>> covariance,
            List<RestrictionTest> tests,
            @Nullable Estimate placebo) {
        /** The anchor with the largest weight. */
        public String mainAnchor() {
            return Collections.max(
                            weights.entrySet(),
                            Comparator.comparingDouble(entry -> entry.getValue().estimate()))
                    .getKey();
        }
    }

    @Override
    public String summary() {
        return Words.count(observations, "return") + ", " + Words.count(breaks.size(), "break")
                + (monitor == null ? "" : monitor.alarm() == null ? ", no alarm" : ", alarm on " + monitor.alarm());
    }
}
