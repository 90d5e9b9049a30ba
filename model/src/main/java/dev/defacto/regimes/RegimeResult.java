package dev.defacto.regimes;

import dev.defacto.basket.BasketResult;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.PValue;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A currency's regime in each period.
 *
 * @param descriptionLength of the piecewise threshold autoregression, in bits
 * @param deviation the running sum of the basket's residuals, on the date of each return
 */
public record RegimeResult(
        String currency,
        String numeraire,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        BasketResult basket,
        double descriptionLength,
        List<Segment> segments,
        @Detail Series deviation)
        implements Result {

    /** The choices that a table must state. */
    public record Settings(
            RegimeOptions.Thresholds thresholds,
            RegimeOptions.Calibrating calibration,
            RegimeOptions.Search search,
            int minSegment,
            int minRegime,
            int unitRootLags) {}

    /**
     * One period. Its deviation is shifted to start at zero. What it is too constant to yield is absent.
     *
     * @param regime by the paper's rule
     * @param verdict fixed, floating or the middle by the method classify; in the middle, a band if the tests find one
     * @param relativeVolatility that of the period of classify which decided the verdict
     * @param origin the unshifted deviation at its start
     * @param pUnitRoot of the paper's Dickey-Fuller test, between the thresholds
     * @param band the larger absolute threshold
     * @param varianceRatio of changes outside the band to those inside
     */
    public record Segment(
            LocalDate from,
            LocalDate to,
            int observations,
            Regime regime,
            Regime calibratedRegime,
            Regime verdict,
            @Nullable Double relativeVolatility,
            @PValue @Nullable Double pBand,
            @PValue @Nullable Double pReversion,
            @PValue @Nullable Double pUnitRoot,
            double sd,
            double origin,
            @Nullable List<Double> thresholds,
            @Nullable Double band,
            @Nullable Double varianceRatio,
            @Nullable Double intensity,
            Fits ar) {}

    /** The autoregressions below, inside and above the band. */
    public record Fits(
            @Nullable Fit low,
            @Nullable Fit middle,
            @Nullable Fit high) {}

    /** {@code X(t) = constant + slope X(t-1)}. */
    public record Fit(double constant, double slope, int observations) {}

    @Override
    public String summary() {
        return Words.count(observations, "return") + ", " + Words.count(segments.size(), "period") + ", last "
                + segments.get(segments.size() - 1).verdict().word();
    }
}
