package dev.defacto.crawlingband;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Band;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Summary;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fit of a crawling band.
 *
 * @param observations the number of dates
 * @param zones by the word of their {@link Zone}
 * @param spells every unbroken stay in a zone
 * @param phases the same with brief visits absorbed
 * @param drift a year
 * @param reversion a step
 * @param crawl the parity's growth a year, as a log change, realignments included
 * @param reversionShare the pull at a limit over the mean absolute return
 * @param simulatedReturns the median of each statistic over paths simulated at the estimate
 */
public record CrawlingBandResult(
        String currency,
        String against,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        CrawlingBandOptions.Solver solver,
        CrawlingBandOptions.Model model,
        Map<String, ZoneFit> zones,
        double volatility,
        List<Spell> spells,
        List<Spell> phases,
        double drift,
        double reversion,
        double loss,
        boolean driftOnBound,
        boolean reversionOnBound,
        double crawl,
        double reversionShare,
        Summary observedReturns,
        Summary simulatedReturns,
        @Detail Surface surface,
        @Detail Histogram observedPositions,
        @Detail Histogram fittedPositions,
        @Detail Band band)
        implements Result {

    /** A zone; its volatility is absent if fewer than two returns end in it. */
    public record ZoneFit(int days, double share, @Nullable Double volatility, double fittedShare) {}

    /** A stay in a zone. */
    public record Spell(
            LocalDate from,
            LocalDate to,
            Zone zone,
            int days,
            double share,
            @Nullable Double volatility) {}

    /** The loss at each reversion (a row) and drift. */
    public record Surface(double[] drifts, double[] reversions, List<double[]> losses) {}

    public ZoneFit zone(Zone zone) {
        return requireNonNull(zones.get(zone.word()));
    }

    @Override
    public String summary() {
        return Words.format(
                "%s, drift %.2f%% a year, reversion %.5f",
                Words.count(observations, "observation"), 100 * drift, reversion);
    }
}
