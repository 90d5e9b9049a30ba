package dev.defacto.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class InstrumentsTest {
    private static final int N = 300;

    /** y = x + error, where x is endogenous, the errors are heteroskedastic, and two instruments have this strength. */
    private record World(double[] y, double[] x, List<double[]> z) {
        static World of(double strength, long seed) {
            Random random = new Random(seed);
            List<double[]> z = List.of(Fixture.normals(N, random), Fixture.normals(N, random));
            double[] error = Vectors.of(N, t -> random.nextGaussian() * (0.5 + Math.abs(z.get(0)[t])));
            double[] x =
                    Vectors.of(N, t -> strength * (z.get(0)[t] + z.get(1)[t]) + 0.7 * error[t] + random.nextGaussian());
            return new World(Vectors.plus(x, 1, error), x, z);
        }

        List<double[]> regressors() {
            return List.of(x, Vectors.ones(N));
        }

        List<double[]> instruments() {
            return Vectors.join(List.of(Vectors.ones(N)), z);
        }

        ReducedForm reduced() {
            return new ReducedForm(y, List.of(x), List.of(Vectors.ones(N)), z);
        }

        IvFit fit() {
            return IvFit.twoStage(y, regressors(), instruments());
        }
    }

    @Test
    void estimatorsEqualTheTextbookMatrixFormulas() {
        World world = World.of(0.5, 1);
        RealMatrix zx = Vectors.products(world.instruments(), world.regressors());
        RealMatrix zy = Vectors.products(world.instruments(), List.of(world.y()));
        UnaryOperator<RealMatrix> map =
                weight -> MatrixUtils.inverse(zx.transpose().multiply(weight).multiply(zx))
                        .multiply(zx.transpose())
                        .multiply(weight);
        RealMatrix twoStage =
                map.apply(MatrixUtils.inverse(Vectors.products(world.instruments(), world.instruments())));
        RealMatrix moments = IvFit.moments(world.instruments(), world.fit().residuals());
        assertThat(world.fit().coefficients())
                .containsExactly(twoStage.multiply(zy).getColumn(0), within(1e-12));
        assertThat(world.fit().covariance().getEntry(0, 0))
                .isCloseTo(
                        twoStage.multiply(moments)
                                .multiply(twoStage.transpose())
                                .getEntry(0, 0),
                        within(1e-14));

        RealMatrix gmm = map.apply(MatrixUtils.inverse(moments)).multiply(zy);
        RealMatrix gap = zy.subtract(zx.multiply(gmm));
        assertThat(IvFit.gmm(world.y(), world.regressors(), world.instruments()).coefficients())
                .containsExactly(gmm.getColumn(0), within(1e-12));
        assertThat(IvFit.twoStage(world.y(), world.regressors(), world.instruments())
                        .hansenJ(IvFit.gmm(world.y(), world.regressors(), world.instruments()), world.instruments()))
                .isCloseTo(
                        gap.transpose()
                                .multiply(MatrixUtils.inverse(moments))
                                .multiply(gap)
                                .getEntry(0, 0),
                        within(1e-9));
    }

    @Test
    void withOneRegressorTheFirstStageIsAPlainWaldTest() {
        World world = World.of(0.2, 2);
        LeastSquares first = LeastSquares.fit(world.x(), world.instruments());
        assertThat(world.reduced().firstStageF())
                .isCloseTo(
                        Wald.ofLast(2, first.coefficients(), first.covariance(StandardErrors.HC1)) / 2, within(1e-9));
    }

    @Test
    void theAndersonRubinSetHoldsExactlyTheValuesThatTheTestAccepts() {
        Set<ConfidenceSet.Shape> shapes = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            World world = World.of(seed % 2 == 0 ? 0.5 : 0.04, seed);
            ConfidenceSet set = world.reduced().confidenceSet(0, world.fit());
            shapes.add(set.shape());
            for (double value : new double[] {-1e6, -20, -1, 0, 0.7, 0.9, 1, 1.2, 1.5, 2, 5, 1e6}) {
                LeastSquares fit = LeastSquares.fit(Vectors.plus(world.y(), -value, world.x()), world.instruments());
                boolean accepted = Distributions.chiSquaredTail(
                                Wald.ofLast(2, fit.coefficients(), fit.covariance(StandardErrors.HC0)), 2)
                        >= 0.05;
                assertThat(set.pieces().stream()
                                .anyMatch(piece -> (piece.lower() == null || piece.lower() <= value)
                                        && (piece.upper() == null || value <= piece.upper())))
                        .isEqualTo(accepted);
            }
        }
        assertThat(shapes).contains(ConfidenceSet.Shape.INTERVAL, ConfidenceSet.Shape.RAYS, ConfidenceSet.Shape.LINE);
    }

    @Test
    void theRankTestHasItsSizeWhenTwoRegressorsShareOneDirection() {
        long rejected = IntStream.range(0, 400)
                .filter(seed -> {
                    World world = World.of(0.6, seed);
                    double[] second = Vectors.plus(Fixture.normals(N, new Random(-1L - seed)), 0.5, world.x());
                    return new ReducedForm(world.y(), List.of(world.x(), second), List.of(Vectors.ones(N)), world.z())
                                    .underidentificationP()
                            < 0.05;
                })
                .count();
        assertThat(rejected).isBetween(8L, 36L);
    }

    @Test
    void hausmansTestHasItsSizeAndPower() {
        IntPredicate rejectsWhenExogenous = seed -> {
            World world = World.of(0.6, seed);
            double[] y = Vectors.plus(
                    world.x(), 1, Vectors.times(world.z().get(0), Fixture.normals(N, new Random(-1L - seed))));
            return IvFit.twoStage(y, world.regressors(), world.instruments())
                            .hausmanP(IvFit.twoStage(y, world.regressors(), world.regressors()), 1)
                    < 0.05;
        };
        assertThat(IntStream.range(0, 400).filter(rejectsWhenExogenous).count()).isBetween(8L, 36L);
        World world = World.of(0.6, 1);
        assertThat(world.fit().hausmanP(IvFit.twoStage(world.y(), world.regressors(), world.regressors()), 1))
                .isLessThan(0.001);
    }
}
