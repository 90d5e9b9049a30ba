package dev.defacto.bench;

import dev.defacto.spec.Words;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * What each piece of hand-written code saves a user. A study is read and estimated in a new JVM, as it stands and with
 * a library's routine compiled in place of that piece.
 */
public final class HandWritten {
    private static final Path SOURCES = Path.of("model/src/main/java/dev/defacto");

    /** Replaces the first match of a pattern in one source file. */
    private record Swap(String name, String file, String pattern, String library, String work, String analysis) {}

    private static final List<Swap> SWAPS = List.of(
            new Swap(
                    "`Householder`",
                    "stats/LeastSquares.java",
                    "(?s)Householder reduced =.*?triangle\\(\\)\\);",
                    """
            var x = new org.apache.commons.math3.linear.Array2DRowRealMatrix(data.x().toArray(double[][]::new), false);
            var qr = new org.apache.commons.math3.linear.QRDecomposition(x.transpose(), 1e-14);
            if (!qr.getSolver().isNonSingular()) throw new NotIdentified("collinear");
            return new LeastSquares(data, qr.getSolver().solve(new org.apache.commons.math3.linear.ArrayRealVector(data.y(), false)).toArray(), qr.getR().getSubMatrix(0, k - 1, 0, k - 1));
            """,
                    "`basket` with two steps and `rolling: 500`",
                    "{method: basket, countries: [KRW, MYR, SGD, THB], anchors: [USD, EUR, JPY, CNY], orthogonalize: CNY, sample: {from: 2006}, rolling: 500}"),
            new Swap(
                    "`CodeLength.log2`",
                    "regimes/CodeLength.java",
                    "double log2\\(double value\\) \\{",
                    "$0 if (true) return Math.log(value) * BITS_PER_NAT;",
                    "`regimes`",
                    "{method: regimes}"),
            new Swap(
                    "`Tails.cdf`",
                    "softzone/Tails.java",
                    "double cdf\\(double z\\) \\{",
                    "$0 if (true) return Distributions.normalCdf(z);",
                    "`soft-zone`",
                    Workload.HONG_KONG));

    private HandWritten() {}

    public static void main(String[] study) throws IOException {
        Workload.run(Workload.plan(Files.readString(Path.of(study[0]))), 2);
    }

    static void measure(Figures figures) throws IOException {
        String classes = System.getProperty("java.class.path");
        for (Swap swap : SWAPS) {
            Path folder = Files.createTempDirectory(Workload.FOLDER, "swap");
            String own = Files.readString(SOURCES.resolve(swap.file()));
            String swapped = own.replaceFirst(swap.pattern(), swap.library());
            Path source = Files.writeString(folder.resolve(Path.of(swap.file()).getFileName()), swapped);
            if (swapped.equals(own)
                    || ToolProvider.getSystemJavaCompiler()
                                    .run(
                                            null,
                                            null,
                                            null,
                                            "-proc:none",
                                            "-encoding",
                                            "UTF-8",
                                            "-cp",
                                            classes,
                                            "-d",
                                            folder.toString(),
                                            source.toString())
                            != 0) {
                throw new IllegalStateException("cannot swap " + swap.name());
            }
            Path study = Files.writeString(folder.resolve("timed.yaml"), Workload.onEcb(swap.analysis()));
            Contest median = Contest.inTurns(
                    () -> seconds(classes, study), () -> seconds(folder + File.pathSeparator + classes, study));
            figures.add(
                    swap.name() + " against the library, in a new JVM that runs " + swap.work(),
                    Words.format("%.1f s against %.1f s", median.quick(), median.slow()));
        }
    }

    private static double seconds(String classes, Path study) {
        return Figures.seconds(() -> {
            try {
                if (new ProcessBuilder(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-Dbenchmark.folder=" + Workload.FOLDER,
                                        "-cp",
                                        classes,
                                        HandWritten.class.getName(),
                                        study.toString())
                                .inheritIO()
                                .start()
                                .waitFor()
                        != 0) {
                    throw new IllegalStateException("the study failed");
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
