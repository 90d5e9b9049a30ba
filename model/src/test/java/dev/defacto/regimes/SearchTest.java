package dev.defacto.regimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SearchTest {
    /** Equations 12 and 14, written out plainly. */
    private static double regimeBits(double[] x, int[] dates, boolean paysForThreshold) {
        int n = dates.length;
        double[] lagged = Vectors.centred(Vectors.pick(x, dates));
        double[] next = Vectors.centred(Vectors.of(n, i -> x[dates[i] + 1]));
        double spread = Vectors.dot(lagged, lagged);
        double[] residuals = Vectors.plus(next, spread < 1e-25 ? 0 : -Vectors.dot(lagged, next) / spread, lagged);
        double variance = Math.max(1e-12, Vectors.dot(residuals, residuals) / n);
        return n / 2.0
                + (n / 2.0 * Math.log(2 * Math.PI * variance) + (paysForThreshold ? 2 : 1.5) * Math.log(n))
                        / Math.log(2);
    }

    private static double bruteForceThresholds(double[] x, int from, int to, int minRegime) {
        int[] order = IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> x[t]))
                .mapToInt(Integer::intValue)
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        for (int a = minRegime; a < order.length; a++) {
            for (int b = a + minRegime; b <= order.length - minRegime; b++) {
                if (x[order[a]] != x[order[a - 1]] && x[order[b]] != x[order[b - 1]]) {
                    best = Math.min(
                            best,
                            regimeBits(x, Arrays.copyOf(order, a), true)
                                    + regimeBits(x, Arrays.copyOfRange(order, a, b), true)
                                    + regimeBits(x, Arrays.copyOfRange(order, b, order.length), false));
                }
            }
        }
        return best;
    }

    private static double bruteForceBreaks(double[][] bits, int from, int breaks, int minSegment) {
        int n = bits.length - 1;
        double best = bits[from][n] + Math.log(Math.max(breaks, 1)) / Math.log(2);
        for (int to = from + minSegment; to <= n - minSegment; to++) {
            best = Math.min(
                    best,
                    bits[from][to] + Math.log(to) / Math.log(2) + bruteForceBreaks(bits, to, breaks + 1, minSegment));
        }
        return best;
    }

    /** A walk whose volatility takes each value in turn, rounded to a tick if that is positive. */
    private static double[] walk(int n, long seed, double tick, double... sds) {
        Random random = new Random(seed);
        double[] x = new double[n + 1];
        for (int t = 0; t < n; t++) {
            double step = sds[t * sds.length / n] * random.nextGaussian();
            x[t + 1] = tick > 0 ? tick * Math.rint((x[t] + step) / tick) : x[t] + step;
        }
        return x;
    }

    @Property(seed = "1", tries = 6)
    void branchAndBoundFindsTheBestThresholdsWithTiesToo(@ForAll long seed, @ForAll boolean ties) {
        double[] x = walk(260, seed, ties ? 0x1p-11 : 0, 0.004, 0.008);
        assertThat(new Pairs(x, 60, 12).best(0, 260).bits())
                .isCloseTo(bruteForceThresholds(x, 0, 260, 12), within(1e-6));
    }

    @Property(seed = "2", tries = 4)
    void onSmallSeriesTheSearchEqualsBruteForce(@ForAll long seed) {
        int n = 72;
        double[] x = walk(n, seed, 0, 0.0005, 0.02, 0.001);
        double[][] bits = new double[n + 1][n + 1];
        IntStream.range(0, n)
                .forEach(from -> IntStream.rangeClosed(from + 18, n)
                        .forEach(to -> bits[from][to] = bruteForceThresholds(x, from, to, 5)));
        List<Piece> found = DynamicSearch.run(new Pairs(x, 18, 5));
        assertThat(found).hasSizeGreaterThan(1);
        assertThat(Piece.descriptionLength(found)).isCloseTo(bruteForceBreaks(bits, 0, 0, 18), within(1e-6));
    }

    @Property(seed = "3", tries = 10)
    void aLimitHidesOnlyTheThresholdsThatDoNotBeatIt(@ForAll long seed, @ForAll boolean ties) {
        double[] x = walk(150, seed, ties ? 0x1p-11 : 0, 0.004, 0.008);
        double[] lagged = Arrays.copyOf(x, 150);
        RunningSums sums = new RunningSums(150);
        sums.loadSorted(lagged, Vectors.differences(x), Vectors.ascendingOrder(lagged), 150);
        ThresholdSearch cuts = new ThresholdSearch(new CodeLength(150, 12), sums);
        double best = bruteForceThresholds(x, 0, 150, 12);
        for (double limit : new double[] {best - 5, best - 0.001, best + 0.001, best + 5, Double.POSITIVE_INFINITY}) {
            assertThat(cuts.threeRegimesUpTo(limit)).isCloseTo(Math.min(best, limit), within(1e-6));
        }
    }

    @Property(seed = "4", tries = 10)
    void heldThresholdsPriceEveryEndAsItsOwnRegressionDoes(@ForAll long seed) {
        double[] x = walk(400, seed, 0, 0.004);
        double[] levels = Arrays.stream(x).sorted().toArray();
        double[] limits = {Double.NEGATIVE_INFINITY, levels[130], levels[270], Double.POSITIVE_INFINITY};
        int[] dates = IntStream.rangeClosed(0, 80).map(d -> 5 * d).toArray();
        HeldThresholds held = new HeldThresholds(new Pairs(x, 60, 12), limits[1], limits[2], dates);
        for (int regime = 0; regime < 3; regime++) {
            double low = limits[regime];
            double high = limits[regime + 1];
            double[] bits = new double[dates.length];
            held.fill(regime, 3, 15, bits);
            for (int end = 15; end < dates.length; end++) {
                int[] inside = IntStream.range(dates[3], dates[end])
                        .filter(t -> x[t] > low && x[t] <= high)
                        .toArray();
                assertThat(bits[end])
                        .isCloseTo(
                                inside.length < 12 ? Double.POSITIVE_INFINITY : regimeBits(x, inside, regime < 2),
                                within(1e-6));
            }
        }
    }

    /** Splitting a piece neither costs nor saves much, so that the code for the number of breaks often decides. */
    @Property(seed = "5", tries = 200)
    void theShortestWayThroughTheDatesEqualsBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int last = 10;
        DateGraph graph = new DateGraph(IntStream.rangeClosed(0, last).toArray());
        double[][] bits = new double[last + 1][last + 1];
        for (int from = 0; from < last; from++) {
            for (int to = from + 1; to <= last; to++) {
                bits[from][to] = 5 * (to - from) - 3 + 6 * random.nextDouble();
                graph.offer(from, to, bits[from][to]);
            }
        }
        List<Integer> bounds = graph.shortest();
        List<Piece> pieces = IntStream.range(1, bounds.size())
                .mapToObj(
                        i -> new Piece(bounds.get(i - 1), bounds.get(i), 0, 0, bits[bounds.get(i - 1)][bounds.get(i)]))
                .toList();
        assertThat(Piece.descriptionLength(pieces)).isCloseTo(bruteForceBreaks(bits, 0, 0, 1), within(1e-6));
    }

    @Test
    void theNearestDateIsTheEarlierOfTwoEquallyNear() {
        DateGraph graph = new DateGraph(new int[] {10, 20, 50});
        assertThat(IntStream.of(0, 10, 15, 16, 20, 35, 36, 50, 99).map(graph::nearest))
                .containsExactly(0, 0, 0, 1, 1, 1, 2, 2, 2);
    }

    @Test
    void onLongSeriesNeitherTheTrueBreaksNorTheGeneticSearchDoBetter() {
        double[] x = walk(1500, 3, 0, 0.002, 0.008, 0.003);
        List<Piece> dynamic = DynamicSearch.run(new Pairs(x, 120, 20));
        Pairs pairs = new Pairs(x, 120, 20);
        assertThat(Piece.descriptionLength(dynamic))
                .isLessThanOrEqualTo(Piece.descriptionLength(
                        List.of(pairs.best(0, 500), pairs.best(500, 1000), pairs.best(1000, 1500))));

        Supplier<List<Piece>> genetic = () -> GeneticSearch.run(
                new Pairs(x, 120, 20),
                new RegimeOptions.Genetic(4, 20, 100),
                Fixture.random(1),
                generation -> generation < 100);
        assertThat(genetic.get()).isEqualTo(genetic.get());
        double behind = Piece.descriptionLength(genetic.get()) - Piece.descriptionLength(dynamic);
        assertThat(behind).isGreaterThanOrEqualTo(-1e-6);
        // No theory bounds a genetic search's shortfall, so this only notices one that gets worse.
        assertThat(behind)
                .as("snapshot of the bits that the genetic search loses")
                .isLessThanOrEqualTo(40);
    }

    @Test
    void theFastLogarithmIsAccurate() {
        new Random(1)
                .doubles(10_000, -200, 200)
                .forEach(
                        power -> assertThat(CodeLength.log2(Math.pow(2, power))).isCloseTo(power, within(1e-11)));
    }
}
