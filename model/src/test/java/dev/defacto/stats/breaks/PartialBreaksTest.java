package dev.defacto.stats.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Brute force here is a least-squares fit by Commons Math of every admissible partition. */
class PartialBreaksTest {
    private static final int SIZE = 44;
    private static final int SHORTEST = 8;
    private static final int BREAKING = 2;

    /** A constant and a slope that break, and two stable regressors, one of which trends and so competes with the breaks. */
    private static Regression sample(long seed, int size) {
        Random random = new Random(seed);
        double[] z = Fixture.normals(size, random);
        double[] trend = Vectors.of(size, t -> 4.0 * t / size + 0.3 * random.nextGaussian());
        double[] other = Vectors.of(size, t -> 0.7 * z[t] + random.nextGaussian());
        double shift = random.nextDouble();
        return new Regression(
                Vectors.of(
                        size,
                        t -> (3 * t < size ? 0 : shift)
                                + (3 * t < 2 * size ? 1 : 1 - shift) * z[t]
                                + trend[t]
                                - other[t]
                                + (2 * t < size ? 1 : 2) * random.nextGaussian()),
                List.of(Vectors.ones(size), z, trend, other));
    }

    private static Regression sample(long seed) {
        return sample(seed, SIZE);
    }

    private static BreakModel model(boolean variances, StandardErrors errors) {
        return new BreakModel(SHORTEST, variances, errors, BREAKING);
    }

    private static Stream<List<Integer>> allBounds(int from, int breaks) {
        return breaks == 0
                ? Stream.of(List.of(from, SIZE))
                : IntStream.rangeClosed(from + SHORTEST, SIZE - breaks * SHORTEST)
                        .boxed()
                        .flatMap(next -> allBounds(next, breaks - 1))
                        .map(rest ->
                                Stream.concat(Stream.of(from), rest.stream()).toList());
    }

    private static int segmentOf(List<Integer> bounds, int t) {
        return (int) bounds.stream().filter(bound -> bound <= t).count() - 1;
    }

    /** The stable regressors, the breaking ones, and those again from each break on. */
    private static double[][] design(Regression data, List<Integer> bounds) {
        double[][] rows = new double[SIZE][];
        Arrays.setAll(
                rows,
                t -> Vectors.of(
                        2 + BREAKING * (bounds.size() - 1),
                        j -> j < 2
                                ? data.x().get(BREAKING + j)[t]
                                : t >= bounds.get(j / 2 - 1) ? data.x().get(j % 2)[t] : 0));
        return rows;
    }

    private static OLSMultipleLinearRegression fit(double[] y, double[][] rows) {
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(y, rows);
        return fit;
    }

    private static double ssr(Regression data, List<Integer> bounds) {
        return fit(data.y(), design(data, bounds)).calculateResidualSumOfSquares();
    }

    /** −2 log L at its maximum, with a variance for each segment. */
    private static double deviance(Regression data, List<Integer> bounds) {
        double[] sd = Vectors.ones(bounds.size() - 1);
        double[][] rows = design(data, bounds);
        for (int round = 0; round < 40; round++) {
            double[] scale = Vectors.of(SIZE, t -> 1 / sd[segmentOf(bounds, t)]);
            double[][] scaled = new double[SIZE][];
            Arrays.setAll(scaled, t -> MathArrays.scale(scale[t], rows[t]));
            double[] residuals = MathArrays.ebeDivide(
                    fit(Vectors.times(data.y(), scale), scaled).estimateResiduals(), scale);
            Arrays.setAll(
                    sd,
                    s -> Math.sqrt(StatUtils.sumSq(residuals, bounds.get(s), bounds.get(s + 1) - bounds.get(s))
                            / (bounds.get(s + 1) - bounds.get(s))));
        }
        return IntStream.range(0, SIZE)
                .mapToDouble(t -> Math.log(2 * Math.PI * Math.pow(sd[segmentOf(bounds, t)], 2)) + 1)
                .sum();
    }

    private static List<Integer> cheapest(int breaks, ToDoubleFunction<List<Integer>> cost) {
        return allBounds(0, breaks)
                .map(bounds -> Map.entry(bounds, cost.applyAsDouble(bounds)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    @Test
    void theSearchFindsWhatBruteForceDoes() {
        for (int seed = 0; seed < 10; seed++) {
            Regression data = sample(seed);
            BestPartitions search = BreakDating.search(data, model(false, StandardErrors.CLASSICAL), 3);
            for (int breaks = 0; breaks <= 3; breaks++) {
                List<Integer> best = cheapest(breaks, bounds -> ssr(data, bounds));
                Partition found = search.partition(breaks);
                assertThat(found.bounds()).as("seed %d", seed).isEqualTo(best);
                assertThat(search.ssr(found)).isCloseTo(ssr(data, best), within(1e-9));
                int parameters = BREAKING * (breaks + 1) + 2 + 1 + breaks;
                assertThat(search.criteria(found).bic())
                        .isCloseTo(
                                SIZE * (Math.log(2 * Math.PI * ssr(data, best) / SIZE) + 1)
                                        + Math.log(SIZE) * parameters,
                                within(1e-8));
            }
        }
    }

    /** Too long for the grid to hold every date, so the iteration must do the work. Its fits were checked above. */
    @Test
    void inALongerSampleItFindsTheBestOfAllPairsOfDates() {
        int size = 300;
        BreakModel model = new BreakModel(30, false, StandardErrors.CLASSICAL, BREAKING);
        for (int seed = 0; seed < Integer.getInteger("series", 20); seed++) {
            Regression data = sample(seed, size);
            PartialSquares squares = new PartialSquares(data, model);
            double least = IntStream.rangeClosed(30, size - 60)
                    .mapToObj(first -> IntStream.rangeClosed(first + 30, size - 30)
                            .mapToDouble(second -> squares.fit(Partition.of(List.of(first, second), size))
                                    .ssr())
                            .min()
                            .orElseThrow())
                    .min(Double::compare)
                    .orElseThrow();
            BestPartitions search = BreakDating.search(data, model, 5);
            assertThat(search.ssr(search.partition(2))).as("seed %d", seed).isCloseTo(least, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withAVarianceForEachSegmentItMaximisesTheLikelihood(long seed) {
        Regression data = sample(seed);
        BreakModel model = model(true, StandardErrors.CLASSICAL);
        BestPartitions search = BreakDating.search(data, model, 2);
        List<Integer> best = cheapest(2, bounds -> deviance(data, bounds));
        Partition found = search.partition(2);
        assertThat(found.bounds()).isEqualTo(best);
        assertThat(search.criteria(found).bic() - Math.log(SIZE) * (3 * BREAKING + 2 + 3 + 2))
                .isCloseTo(deviance(data, best), within(1e-6));
        SegmentFits fits = new SegmentFits(found.slices(data), model);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(fits::residuals)
                        .mapToDouble(e -> e.length * (Math.log(2 * Math.PI * StatUtils.sumSq(e) / e.length) + 1))
                        .sum())
                .isCloseTo(deviance(data, best), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theClassicalStatisticsAreThoseOfTheSumsOfSquares(long seed) {
        Regression data = sample(seed);
        BreakModel model = model(false, StandardErrors.CLASSICAL);
        BestPartitions search = BreakDating.search(data, model, 2);
        WaldStatistics wald = new WaldStatistics(data, model, search);
        IntToDoubleFunction expected = breaks -> {
            double least = ssr(data, cheapest(breaks, bounds -> ssr(data, bounds)));
            return (ssr(data, List.of(0, SIZE)) - least) / breaks / (least / (SIZE - (breaks + 1) * BREAKING - 2));
        };
        assertThat(wald.ofOneBreak(List.of(0, SIZE))).isCloseTo(expected.applyAsDouble(1), within(1e-8));
        assertThat(wald.of(search.partition(2))).isCloseTo(expected.applyAsDouble(2), within(1e-8));
        assertThat(new WildBootstrap(data, model, 1, null)
                        .ofOneBreak(List.of(0, SIZE), 1, Fixture.random(1))
                        .observed()[0])
                .isCloseTo(expected.applyAsDouble(1), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void copiesInBatchesAreThoseDrawnOneByOne(int run) {
        WildBootstrap bootstrap = new WildBootstrap(sample(1), model(false, StandardErrors.CLASSICAL), run, null);
        UniformRandomProvider random = Fixture.random(1);
        assertThat(bootstrap
                        .ofOneBreak(List.of(0, SIZE), 330, Fixture.random(1))
                        .copies())
                .hasSize(330)
                .allSatisfy(copy -> assertThat(copy)
                        .isEqualTo(bootstrap
                                .ofOneBreak(List.of(0, SIZE), 1, random)
                                .copies()
                                .get(0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void theRobustStatisticIsTheSandwichWrittenOutInTheDataAndInABatch(int lags) {
        Regression data = sample(4);
        double[][] rows = design(data, cheapest(1, bounds -> ssr(data, bounds)));
        OLSMultipleLinearRegression fit = fit(data.y(), rows);
        double[] e = fit.estimateResiduals();
        RealMatrix errors = new Array2DRowRealMatrix(SIZE, SIZE);
        for (int t = 0; t < SIZE; t++) {
            for (int u = 0; u < SIZE; u++) {
                errors.setEntry(t, u, e[t] * e[u] * Math.max(0, 1 - Math.abs(t - u) / (lags + 1.0)));
            }
        }
        RealMatrix influence = new Array2DRowRealMatrix(fit.estimateRegressionParametersVariance())
                .multiply(new Array2DRowRealMatrix(rows).transpose());
        double[] change = Arrays.copyOfRange(fit.estimateRegressionParameters(), 4, 6);
        double expected = Vectors.dot(
                        change,
                        MatrixUtils.inverse(influence
                                        .multiply(errors)
                                        .multiply(influence.transpose())
                                        .getSubMatrix(4, 5, 4, 5))
                                .operate(change))
                * (SIZE - 6)
                / SIZE;

        BreakModel model = model(false, StandardErrors.neweyWest(lags));
        assertThat(new WaldStatistics(data, model, BreakDating.search(data, model, 0)).ofOneBreak(List.of(0, SIZE)))
                .isCloseTo(expected, within(1e-8));
        List<double[]> basis = Vectors.orthonormal(data.x());
        assertThat(new OneBreakScan(basis, model, model.shortest(), basis.get(0).length - model.shortest())
                        .robustWald(ResidualBatch.of(data.y(), basis))
                        .get(0)[0])
                .isCloseTo(expected, within(1e-8));
    }

    @Test
    void aBatchGivesEachSampleTheStatisticsOfItsOwnExactSearch() {
        List<double[]> x = sample(1).x();
        List<double[]> samples =
                LongStream.range(0, 5).mapToObj(seed -> sample(seed).y()).toList();
        double[][] rows = new double[SIZE][];
        Arrays.setAll(rows, t -> Vectors.of(samples.size(), r -> samples.get(r)[t]));
        List<double[]> basis = Vectors.orthonormal(x);
        ResidualBatch batch = new ResidualBatch(rows, basis);
        BreakModel model = new BreakModel(SHORTEST, false, StandardErrors.HC0, x.size());
        List<double[]> several = new GridScan(basis, model, DateGrid.of(SIZE, SHORTEST, 3)).supF(batch);
        List<double[]> robust = new OneBreakScan(basis, model, model.shortest(), basis.get(0).length - model.shortest())
                .robustWald(batch);
        for (int r = 0; r < samples.size(); r++) {
            Regression data = new Regression(samples.get(r), x);
            BaiPerron search = new BaiPerron(data, SHORTEST, 3, false);
            assertThat(several.get(r))
                    .containsExactly(
                            Vectors.of(3, k -> {
                                double least = search.ssr(search.partition(k + 1));
                                return (search.ssr(search.partition(0)) - least)
                                        / (k + 1)
                                        / (least / (SIZE - (k + 2) * x.size()));
                            }),
                            within(1e-7));
            assertThat(robust.get(r)[0])
                    .isCloseTo(new WaldStatistics(data, model, search).ofOneBreak(List.of(0, SIZE)), within(1e-6));
        }
    }
}
