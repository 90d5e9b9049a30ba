package dev.defacto.bench;

import dev.defacto.basket.BasketData;
import dev.defacto.method.Result;
import dev.defacto.method.Task;
import dev.defacto.spec.Words;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.SegmentSquares;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The break kernel against scalar Givens updates, and a whole estimate with segment variances, under JMH. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class Kernels {

    private Regression regression;
    private int shortest;
    private Task variances;

    static void measure(Figures figures) {
        Kernels kernels = new Kernels();
        kernels.prepare();
        if (Math.abs(kernels.blocks() / kernels.givens() - 1) > 1e-9) {
            throw new IllegalStateException("the kernel and its baseline disagree");
        }
        double unit = unit();
        double blocks = seconds("blocks");
        double variances = seconds("segmentVariances");
        figures.add(
                Words.format("The unit: Givens updates, %,d returns", kernels.regression.size()),
                Words.format("%.3f s", unit));
        figures.add("Break kernel, one thread", Words.format("%.3f s, %.1f times faster", blocks, unit / blocks));
        figures.add(
                Words.format(
                        "Yuan with segment variances and no bootstrap, %,d returns, warm, one thread",
                        Workload.estimate(kernels.variances).observations()),
                Words.format("%.3f s", variances));
    }

    /** The seconds that the Givens updates take just now. */
    static double unit() {
        return seconds("givens");
    }

    private static double seconds(String benchmark) {
        try {
            return new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                            .include(Kernels.class.getName() + "." + benchmark)
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    @Setup
    public void prepare() {
        regression = ((BasketData) Workload.firstTask(Workload.onEcb("{method: basket, countries: [AUD]}"))
                        .data())
                .regression();
        shortest = (int) (0.15 * regression.size());
        variances = Workload.firstTask(
                Workload.study(
                        "{method: basket, countries: [CNY], numeraires: [CHF], sumToOne: false, sample: {from: 2005-07-25, to: 2009-07-31}, breaks: {select: lwz, test: asymptotic, variance: segment, minSegment: 20, max: 10}}"));
    }

    /** The total of the sums of squares of all segments, each start taking in its rows one rotation at a time. */
    @Benchmark
    public double givens() {
        int n = regression.size();
        int k = regression.coefficients();
        double[][] rows = new double[n][];
        Arrays.setAll(
                rows,
                t -> Vectors.of(
                        k + 1,
                        c -> c < k ? regression.x().get(c)[t] : regression.y()[t]));
        double[] row = new double[k + 1];
        double total = 0;
        for (int start = 0; start + shortest <= n; start++) {
            double[][] triangle = new double[k][k + 1];
            double ssr = 0;
            for (int t = start; t < n; t++) {
                System.arraycopy(rows[t], 0, row, 0, k + 1);
                for (int c = 0; c < k; c++) {
                    rotate(triangle[c], row, c);
                }
                ssr += row[k] * row[k];
                total += t + 1 - start >= shortest ? ssr : 0;
            }
        }
        return total;
    }

    private static void rotate(double[] pivot, double[] row, int column) {
        double radius = Math.sqrt(pivot[column] * pivot[column] + row[column] * row[column]);
        if (radius == 0) {
            return;
        }
        double cos = pivot[column] / radius;
        double sin = row[column] / radius;
        pivot[column] = radius;
        for (int c = column + 1; c < row.length; c++) {
            double above = pivot[c];
            pivot[c] = cos * above + sin * row[c];
            row[c] = cos * row[c] - sin * above;
        }
    }

    /** The same total from the product's kernel. */
    @Benchmark
    public double blocks() {
        SegmentSquares squares = new SegmentSquares(regression);
        double total = 0;
        for (int firstEnd = shortest; firstEnd <= squares.size(); firstEnd += SegmentSquares.Block.LENGTH) {
            int count = Math.min(SegmentSquares.Block.LENGTH, squares.size() + 1 - firstEnd);
            SegmentSquares.Block block = squares.block(firstEnd, count);
            double[] byEnd = new double[count];
            for (int start = 0; start + shortest < firstEnd + count; start++) {
                int first = Math.max(0, start + shortest - firstEnd);
                double[] ssr = block.from(start, first, count);
                for (int j = first; j < count; j++) {
                    byEnd[j] += ssr[j];
                }
            }
            total += Arrays.stream(byEnd).sum();
        }
        return total;
    }

    @Benchmark
    public Result segmentVariances() {
        return Workload.estimate(variances);
    }
}
