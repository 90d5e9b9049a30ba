package dev.defacto.stats.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.defacto.Fixture;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreaksTest {
    /** Three regressors and a constant, whose coefficients shift at 40% of the sample. */
    private static Regression regression(int n, double noiseBefore, double noiseAfter, long seed) {
        Random random = new Random(seed);
        List<double[]> x = Stream.concat(
                        Stream.of(Vectors.ones(n)),
                        Stream.generate(() -> Vectors.of(n, t -> 0.006 * random.nextGaussian()))
                                .limit(3))
                .toList();
        return new Regression(
                Vectors.of(
                        n,
                        t -> t < 0.4 * n
                                ? x.get(1)[t] + noiseBefore * random.nextGaussian()
                                : 0.6 * x.get(1)[t] + 0.4 * x.get(2)[t] + noiseAfter * random.nextGaussian()),
                x);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5e-3, 1e-4, 1e-6})
    void bothKernelsAgreeWithQrEvenOnANearExactPeg(double noise) {
        Regression data = regression(1500, noise, 3e-3, 1);
        SegmentSquares squares = new SegmentSquares(data);
        SegmentSquares.Block block = squares.block(300, 1000);
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int to = 300 + random.nextInt(1000);
            int from = random.nextInt(to - 20);
            double expected = LeastSquares.fit(data.slice(from, to)).ssr();
            assertThat(squares.ssr(from, to)).isCloseTo(expected, withinPercentage(1e-4));
            assertThat(block.from(from, to - 300, 1000)[to - 300]).isCloseTo(expected, withinPercentage(1e-4));
        }
    }

    @Test
    void anExactStretchHasNoSumOfSquares() {
        assertThat(new SegmentSquares(regression(1000, 0, 3e-3, 1)).ssr(50, 400))
                .isZero();
    }

    @Property(seed = "1", tries = 12)
    void partitionsAreTheBestOfAll(@ForAll long seed, @ForAll boolean segmentVariances) {
        int n = 48;
        int shortest = 8;
        Regression data = regression(n, 2e-3, 5e-3, seed);
        double[][] cost = new double[n + 1][n + 1];
        for (int from = 0; from < n; from++) {
            for (int to = from + shortest; to <= n; to++) {
                double ssr = LeastSquares.fit(data.slice(from, to)).ssr();
                cost[from][to] = segmentVariances ? (to - from) * Math.log(ssr / (to - from)) : ssr;
            }
        }
        BaiPerron search = new BaiPerron(data, shortest, 4, segmentVariances);
        for (int breaks = 0; breaks <= 4; breaks++) {
            Partition found = search.partition(breaks);
            double total = IntStream.range(0, found.segments())
                    .mapToDouble(s -> cost[found.from(s)][found.to(s)])
                    .sum();
            assertThat(total).isCloseTo(bruteForce(cost, 0, breaks, shortest), within(1e-12 + 1e-10 * Math.abs(total)));
        }
    }

    private static double bruteForce(double[][] cost, int from, int breaks, int shortest) {
        int n = cost.length - 1;
        return breaks == 0
                ? cost[from][n]
                : IntStream.rangeClosed(from + shortest, n - breaks * shortest)
                        .mapToDouble(to -> cost[from][to] + bruteForce(cost, to, breaks - 1, shortest))
                        .min()
                        .orElseThrow();
    }

    @Test
    void blocksJoinUpInASampleLongerThanOne() {
        int n = 2 * SegmentSquares.Block.LENGTH + 300;
        Regression data = regression(n, 4e-3, 4e-3, 3);
        SegmentSquares squares = new SegmentSquares(data);
        double least = Double.POSITIVE_INFINITY;
        for (int first = 100; first < n; first++) {
            for (int second = first + 100; second <= n - 100; second++) {
                least = Math.min(least, squares.ssr(0, first) + squares.ssr(first, second) + squares.ssr(second, n));
            }
        }
        BaiPerron search = new BaiPerron(data, 100, 3, false);
        assertThat(search.ssr(search.partition(2))).isCloseTo(least, withinPercentage(1e-9));
    }

    /** Samples long enough for starts to be skipped, and as awkward for the bounds as real ones get. */
    @ParameterizedTest
    @ValueSource(strings = {"stable", "outliers", "exact peg", "near peg", "frozen anchor", "twin anchors"})
    void skippingStartsLosesNoPartition(String kind) {
        int n = SegmentSquares.Block.LENGTH + 400;
        int shortest = 100;
        Regression data = awkward(kind, n);
        SegmentSquares squares = new SegmentSquares(data);
        BaiPerron search = new BaiPerron(data, shortest, 5, false);
        double[] least = Vectors.of(n + 1, end -> end < shortest ? Double.POSITIVE_INFINITY : squares.ssr(0, end));
        for (int breaks = 1; breaks <= 5; breaks++) {
            double[] fewer = least;
            least = Vectors.of(
                    n + 1,
                    end -> IntStream.rangeClosed(shortest, end - shortest)
                            .mapToDouble(start -> fewer[start] + squares.ssr(start, end))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
            assertThat(search.ssr(search.partition(breaks))).isCloseTo(least[n], withinPercentage(1e-8));
        }
    }

    private static Regression awkward(String kind, int n) {
        Regression data = regression(
                n, kind.equals("exact peg") ? 0 : kind.equals("near peg") ? 1e-6 : 4e-3, 4e-3, kind.length());
        for (int t = 0; t < n; t++) {
            boolean within = t > 300 && t < 1000;
            switch (kind) {
                case "stable" -> data.y()[t] = data.x().get(3)[(t + 7) % n];
                case "outliers" -> data.y()[t] += t % 173 == 0 ? 0.3 : 0;
                case "frozen anchor" -> data.x().get(2)[t] *= within ? 0 : 1;
                case "twin anchors" ->
                    data.x().get(3)[t] = within
                            ? data.x().get(2)[t] + 1e-4 * data.x().get(3)[t]
                            : data.x().get(3)[t];
                default -> {}
            }
        }
        return data;
    }

    /** Bai and Perron's critical values at 15% trimming come from 10,000 simulations, hence the 15% tolerance. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.05, 0, 8.58",
        "1, 0.05, 1, 10.13",
        "1, 0.05, 2, 11.14",
        "4, 0.05, 0, 16.19",
        "4, 0.05, 1, 18.11",
        "4, 0.05, 2, 18.93",
        "4, 0.01, 0, 20.23",
        "4, 0.01, 1, 21.97",
        "4, 0.01, 2, 22.80"
    })
    void pValuesMatchBaiAndPerronsTable(int q, double level, int breaks, double critical) {
        assertThat(1 - Math.pow(1 - SupWald.tail(critical, q, 0.15), breaks + 1))
                .isCloseTo(level, withinPercentage(15));
    }

    @Test
    void theSupWaldTailMatchesASimulationAtAnotherTrimming() {
        Random random = new Random(4);
        int larger = 0;
        int trials = 4000;
        for (int trial = 0; trial < trials; trial++) {
            double[] squared = new double[1000];
            for (int dimension = 0; dimension < 2; dimension++) {
                double[] steps = Vectors.centred(Fixture.normals(1000, random));
                double bridge = 0;
                for (int t = 1; t <= 950; t++) {
                    bridge += steps[t - 1];
                    squared[t] += t < 50 ? 0 : bridge * bridge / (t * (1 - t / 1000.0));
                }
            }
            larger += StatUtils.max(squared) > 9 ? 1 : 0;
        }
        assertThat(SupWald.tail(9, 2, 0.05)).isCloseTo((double) larger / trials, within(0.02));
    }

    @Test
    void theSymmetricBreakDistributionHasBaisQuantiles() {
        // Bai (1997): 7.7 and 11.0 cut off 5% and 2.5%.
        assertThat(BreakInterval.beyond(7.7, 1)).isCloseTo(0.05, within(5e-4));
        assertThat(BreakInterval.beyond(11.0, 1)).isCloseTo(0.025, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUninformativeIntervalSpansBothSegmentsAndNoMore(boolean segmentVariances) {
        // Three copies of the same data differ in nothing, so the break could be anywhere.
        Regression part = regression(50, 2e-3, 2e-3, 1);
        UnaryOperator<double[]> thrice = column -> Vectors.of(150, t -> column[t % 50]);
        Regression longer = new Regression(
                thrice.apply(part.y()), part.x().stream().map(thrice).toList());
        BreakInterval reach = BreakInterval.between(part, longer, StandardErrors.HC1, segmentVariances);
        assertThat(50 - reach.after()).isEqualTo(1);
        assertThat(50 + reach.before()).isEqualTo(199);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void breakIntervalsCoverTheTrueDate(boolean segmentVariances) {
        int covered = 0;
        for (int seed = 0; seed < 200; seed++) {
            Regression data = regression(400, 2e-3, 3e-3, seed);
            int found =
                    new BaiPerron(data, 40, 1, segmentVariances).partition(1).to(0);
            BreakInterval reach = BreakInterval.between(
                    data.slice(0, found), data.slice(found, 400), StandardErrors.HC1, segmentVariances);
            covered += found - reach.after() <= 160 && 160 <= found + reach.before() ? 1 : 0;
        }
        assertThat(covered).isBetween(182, 199);
    }
}
