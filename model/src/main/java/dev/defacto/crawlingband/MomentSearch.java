package dev.defacto.crawlingband;

import static java.util.Objects.requireNonNull;

import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the drift and reversion whose zone shares are closest to the observed ones. It works on the unit square, whose
 * second side is stretched near zero, where a daily reversion lies.
 */
final class MomentSearch {
    private static final int DRIFT_POINTS = 13;
    private static final int REVERSION_POINTS = 9;
    private static final int STRETCH = 5;
    /** The share of a simulated loss within which two trials cannot be told apart. */
    private static final double SIMULATION_NOISE = 0.005;

    private static final int ZOOMS = 6;
    private static final int ZOOM_POINTS_A_SIDE = 3;
    private static final int MOST_SIMPLEX_STEPS = 150;
    private static final double NEGLIGIBLE_LOSS = 1e-8;

    /** Those of the search by grids, which alone is slow enough to be watched. */
    private static final int USUAL_TRIALS =
            DRIFT_POINTS * REVERSION_POINTS + ZOOMS * (2 * ZOOM_POINTS_A_SIDE + 1) * (2 * ZOOM_POINTS_A_SIDE + 1);

    /** The bounds of a parameter. */
    record Range(double min, double max) {
        boolean isFree() {
            return max > min;
        }

        double at(double share) {
            return share >= 1 ? max : min + share * (max - min);
        }
    }

    /**
     * A pair of parameters tried.
     *
     * @param excess by how much the widest gap in a share passes the tolerance, or 0
     */
    record Trial(
            double u,
            double v,
            double drift,
            double reversion,
            double[] occupancy,
            double loss,
            double widestGap,
            double excess) {
        double score() {
            return loss + 100 * excess;
        }
    }

    private final Diffusion.Solver solver;
    private final Map<Zone, Double> observed;
    private final Range drift;
    private final Range reversion;
    private final double tolerance;
    private final Map<List<Double>, Trial> tried = new LinkedHashMap<>();

    MomentSearch(Diffusion.Solver solver, Map<Zone, Double> observed, Range drift, Range reversion, double tolerance) {
        this.solver = solver;
        this.observed = observed;
        this.drift = drift;
        this.reversion = reversion;
        this.tolerance = tolerance;
    }

    private Trial trial(double first, double second) {
        double u = drift.isFree() ? Math.max(0, Math.min(1, first)) : 0;
        double v = reversion.isFree() ? Math.max(0, Math.min(1, second)) : 0;
        return tried.computeIfAbsent(List.of(u, v), key -> {
            double a = drift.at(u);
            double c = reversion.at(Math.pow(v, STRETCH));
            double[] occupancy =
                    WorkDone.part(Math.min(tried.size(), USUAL_TRIALS - 2), USUAL_TRIALS, () -> solver.occupancy(a, c));
            double[] gaps = Arrays.stream(Zone.values())
                    .mapToDouble(
                            zone -> Math.abs(Diffusion.share(occupancy, zone) - requireNonNull(observed.get(zone))))
                    .toArray();
            return new Trial(
                    u,
                    v,
                    a,
                    c,
                    occupancy,
                    Vectors.dot(gaps, gaps),
                    StatUtils.max(gaps),
                    Math.max(0, StatUtils.max(gaps) - tolerance));
        });
    }

    private Trial best() {
        return Collections.min(tried.values(), Comparator.comparingDouble(Trial::score));
    }

    /** The loss on a grid over the bounds. Both searches start from its lowest point. */
    CrawlingBandResult.Surface surface() {
        int across = drift.isFree() ? DRIFT_POINTS : 1;
        int down = reversion.isFree() ? REVERSION_POINTS : 1;
        List<List<Trial>> rows = IntStream.range(0, down)
                .mapToObj(j -> IntStream.range(0, across)
                        .mapToObj(i -> trial(i / (DRIFT_POINTS - 1.0), j / (REVERSION_POINTS - 1.0)))
                        .toList())
                .toList();
        return new CrawlingBandResult.Surface(
                rows.get(0).stream().mapToDouble(Trial::drift).toArray(),
                rows.stream().mapToDouble(row -> row.get(0).reversion()).toArray(),
                rows.stream()
                        .map(row -> row.stream().mapToDouble(Trial::loss).toArray())
                        .toList());
    }

    /** The paper's grid search, on ever finer grids. It needs no smoothness, which a simulated loss lacks. */
    Trial byGrids() {
        double shrink = 1;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            Trial centre = best();
            shrink /= 2.5;
            for (int i = -ZOOM_POINTS_A_SIDE; i <= ZOOM_POINTS_A_SIDE; i++) {
                for (int j = -ZOOM_POINTS_A_SIDE; j <= ZOOM_POINTS_A_SIDE; j++) {
                    trial(
                            centre.u() + i * shrink / (DRIFT_POINTS - 1),
                            centre.v() + j * shrink / (REVERSION_POINTS - 1));
                }
            }
        }
        return snappedToBounds(SIMULATION_NOISE * best().loss() + NEGLIGIBLE_LOSS);
    }

    /** Nelder and Mead's simplex, for a smooth loss. Outside the square it meets a slope that leads back. */
    Trial bySimplex() {
        Trial start = best();
        new SimplexOptimizer(new SimpleValueChecker(1e-6, 1e-10, MOST_SIMPLEX_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {start.u(), start.v()}),
                        new NelderMeadSimplex(new double[] {
                            (start.u() > 0.5 ? -0.5 : 0.5) / DRIFT_POINTS,
                            (start.v() > 0.5 ? -0.5 : 0.5) / REVERSION_POINTS
                        }),
                        new ObjectiveFunction(point -> {
                            Trial trial = trial(point[0], point[1]);
                            return trial.score()
                                    + 0.01 * (Math.pow(point[0] - trial.u(), 2) + Math.pow(point[1] - trial.v(), 2));
                        }));
        return snappedToBounds(NEGLIGIBLE_LOSS);
    }

    /** A minimum that a bound would match is reported on that bound. */
    private Trial snappedToBounds(double slack) {
        Trial best = best();
        Trial onSide = trial(best.u(), Math.rint(best.v()));
        best = onSide.score() <= best.score() + slack ? onSide : best;
        Trial onEnd = trial(Math.rint(best.u()), best.v());
        return onEnd.score() <= best.score() + slack ? onEnd : best;
    }
}
