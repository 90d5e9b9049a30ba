package dev.defacto.crawlingband;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Band;
import dev.defacto.method.BandData;
import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Summary;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Fits the drift and the reversion of a {@link Diffusion} to a rate's history. */
final class CrawlingBandEstimator {
    private static final int FEWEST_DATES = 20;
    private static final int PATHS_FOR_STATISTICS = 101;

    private final BandData data;
    private final CrawlingBandOptions options;
    private final Band band;
    private final ZoneHistory history;
    private final double volatility;
    private final double width;
    private final double crawl;
    private final MomentSearch.Range drift;
    private final MomentSearch.Range reversion;

    CrawlingBandEstimator(BandData data, CrawlingBandOptions options) {
        this.data = data;
        this.options = options;
        band = data.band();
        history = new ZoneHistory(band);
        volatility = requireNonNullElse(history.volatility(t -> true), 0.0);
        int last = band.size() - 1;
        width = Vectors.mean(Vectors.of(band.size(), t -> (band.upper()[t] - band.lower()[t]) / band.parity()[t]));
        crawl = Math.log(band.parity()[last] / band.parity()[0])
                / ((band.days()[last] - band.days()[0]) / ZoneHistory.DAYS_A_YEAR);
        drift = range("drift", options.drift(), crawl - width, crawl + width);
        reversion = options.model() == CrawlingBandOptions.Model.FULL
                ? range("reversion", options.reversion(), 0, 1)
                : new MomentSearch.Range(0, 0);
    }

    private MomentSearch.Range range(String key, CrawlingBandOptions.Bounds bounds, double usualMin, double usualMax) {
        double min = requireNonNullElse(bounds.min(), usualMin);
        double max = requireNonNullElse(bounds.max(), usualMax);
        if (min > max) {
            throw new Refusal(
                    options.origin().at(key),
                    "the bounds of '" + key + "' are in the wrong order: 'min' (" + Words.number(min)
                            + ") is above 'max' (" + Words.number(max) + "). State both.");
        }
        return new MomentSearch.Range(min, max);
    }

    void check(Location country) {
        String currency = data.currency();
        if (band.size() < FEWEST_DATES) {
            throw new Refusal(
                    country,
                    currency + " has " + Words.count(band.size(), "observation") + ", and the crawling band needs "
                            + FEWEST_DATES + ". Widen 'sample'.");
        }
        if (volatility < 1e-9) {
            throw new Refusal(
                    country,
                    currency
                            + " does not fluctuate within its band, so there is no diffusion to fit. The method 'basket' suits a hard peg.");
        }

        boolean exact = options.solver() == CrawlingBandOptions.Solver.EXACT;
        if (exact && ForwardSolver.nodesInAQuarter(diffusion()) > ForwardSolver.MOST_NODES_IN_A_QUARTER) {
            throw new Refusal(
                    country,
                    "the moves of " + currency
                            + " are too small for the exact solver to resolve within so wide a band. Set 'solver: simulate'.");
        }
    }

    private boolean hasOwnVolatility(Zone zone) {
        return options.model() != CrawlingBandOptions.Model.ONE_VOLATILITY
                && requireNonNullElse(history.volatility(zone), 0.0) > 1e-9;
    }

    private Diffusion diffusion() {
        ToDoubleFunction<Zone> of =
                zone -> hasOwnVolatility(zone) ? requireNonNull(history.volatility(zone)) : volatility;
        return new Diffusion(
                band,
                history.years(),
                of.applyAsDouble(Zone.UPPER),
                of.applyAsDouble(Zone.MIDDLE),
                of.applyAsDouble(Zone.LOWER));
    }

    public CrawlingBandResult estimate(Streams streams) {
        Diffusion diffusion = diffusion();
        boolean exact = options.solver() == CrawlingBandOptions.Solver.EXACT;
        Map<Zone, Double> observed = new EnumMap<>(Zone.class);
        Arrays.stream(Zone.values()).forEach(zone -> observed.put(zone, (double) history.days(zone) / band.size()));
        MomentSearch search = new MomentSearch(
                exact
                        ? new ForwardSolver(diffusion)
                        : new PathSolver(diffusion, options.paths(), () -> streams.stream("moments")),
                observed,
                drift,
                reversion,
                requireNonNullElse(options.tolerance(), 1.0));
        CrawlingBandResult.Surface surface = search.surface();
        MomentSearch.Trial best = exact ? search.bySimplex() : search.byGrids();

        Map<String, CrawlingBandResult.ZoneFit> zones = new LinkedHashMap<>();
        observed.forEach((zone, share) -> zones.put(
                zone.word(),
                new CrawlingBandResult.ZoneFit(
                        history.days(zone), share, history.volatility(zone), Diffusion.share(best.occupancy(), zone))));
        double[] returns = Arrays.stream(history.returns(t -> true))
                .map(change -> 100 * change)
                .toArray();
        double meanMove = Arrays.stream(returns).map(Math::abs).average().orElseThrow() / 100;
        int[] withinBand = Vectors.where(0, band.size() - 1, t -> band.hasMove(t + 1));
        List<Summary> simulated = new PathSolver(diffusion, PATHS_FOR_STATISTICS, () -> streams.stream("statistics"))
                .returns(best.drift(), best.reversion()).stream()
                        .map(path -> Summary.ofReturns(Vectors.pick(path, withinBand), 0))
                        .toList();
        return new CrawlingBandResult(
                data.currency(),
                band.against(),
                band.size(),
                data.sample(),
                warnings(best),
                options.solver(),
                options.model(),
                zones,
                volatility,
                history.spells(),
                history.phases(),
                best.drift(),
                best.reversion(),
                best.loss(),
                isOnBound(drift, best.drift()),
                isOnBound(reversion, best.reversion()),
                crawl,
                best.reversion() * width / 2 / meanMove,
                Summary.ofReturns(returns, 0),
                Summary.median(simulated),
                surface,
                Histogram.of(Vectors.of(band.size(), band::position), 0, 1, Diffusion.BINS),
                new Histogram(0, 1, best.occupancy()),
                band);
    }

    private static boolean isOnBound(MomentSearch.Range range, double value) {
        return range.isFree() && (value == range.min() || value == range.max());
    }

    private List<Warning> warnings(MomentSearch.Trial best) {
        Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
        for (Zone zone : Zone.values()) {
            if (options.model() != CrawlingBandOptions.Model.ONE_VOLATILITY && !hasOwnVolatility(zone)) {
                warnings.add(CrawlingBandWarning.EMPTY_ZONE.of("Too few moves end in the " + zone.word()
                        + " zone to give it a volatility, so the model uses the whole sample's."));
            }
        }
        if (isOnBound(drift, best.drift())) {
            warnings.add(CrawlingBandWarning.DRIFT_ON_BOUND.of(
                    "The drift lies on a bound of its search, " + Words.percent(best.drift()) + ".", "Widen 'drift'."));
        }
        if (isOnBound(reversion, best.reversion())) {
            warnings.add(CrawlingBandWarning.REVERSION_ON_BOUND.of(
                    "The reversion lies on a bound of its search, " + Words.number(best.reversion())
                            + (best.reversion() == 0 ? ": the zone shares show no pull towards parity." : "."),
                    best.reversion() == 0 ? "" : "Widen 'reversion' if you can."));
        }
        if (best.excess() > 1e-6) {
            warnings.add(CrawlingBandWarning.TOLERANCE_MISSED.of(
                    "No parameters within the bounds meet the tolerance; these come closest.",
                    "A 'tolerance' of " + Words.percent(Math.ceil(1000 * best.widestGap()) / 1000) + " would be met."));
        }
        return List.copyOf(warnings);
    }
}
