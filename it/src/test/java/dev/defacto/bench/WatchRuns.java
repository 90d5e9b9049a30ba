package dev.defacto.bench;

import dev.defacto.it.Project;
import dev.defacto.it.Watching;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** What an author waits for under {@code defacto:watch}, and whether its memory grows. */
final class WatchRuns {
    private static final int WARMING_EDITS = 20;
    private static final int EDITS = 200;

    private WatchRuns() {}

    /** Takes an edit that saves a new caption and returns it. */
    static void measure(Figures figures, Project paper, Supplier<String> recaption, DoubleSupplier emptyRun)
            throws Exception {
        Path report = paper.root().resolve("target/defacto/paper/report.html");
        try (Watching watch = new Watching(paper, "-Ddefacto.pdf.required")) {
            watch.await(() -> watch.builds() == 1);
            add(
                    figures,
                    "report.html",
                    Contest.inTurns(
                            emptyRun,
                            () -> unchecked(() -> {
                                long builds = watch.builds();
                                Object written = Files.getLastModifiedTime(report);
                                long start = System.nanoTime();
                                String caption = recaption.get();
                                watch.await(
                                        () -> !Files.getLastModifiedTime(report).equals(written));
                                double seconds = (System.nanoTime() - start) / 1e9;
                                watch.await(() -> watch.builds() > builds
                                        && Files.readString(report).contains(caption));
                                return seconds;
                            })));
            add(
                    figures,
                    "PDF",
                    Contest.inTurns(
                            emptyRun,
                            () -> unchecked(() -> {
                                long start = System.nanoTime();
                                watch.after(recaption::get);
                                return (System.nanoTime() - start) / 1e9;
                            })));
            if (watch.log().contains("[ERROR]")) {
                throw new IllegalStateException(watch.log());
            }
        }
        try (Watching watch = new Watching(paper, "-Ddefacto.pdf.skip")) {
            watch.await(() -> watch.builds() == 1);
            double before = liveMegabytesAfter(WARMING_EDITS, watch, recaption);
            figures.add(
                    "Memory in use under watch, before and after " + EDITS + " more edits",
                    Words.format("%.1f MB and %.1f MB", before, liveMegabytesAfter(EDITS, watch, recaption)));
        }
    }

    private static void add(Figures figures, String file, Contest median) {
        figures.add(
                "Under watch, from saving a caption to the example's " + file,
                Words.format("%.2f s, %.2f times an empty Maven run", median.slow(), median.ratio()));
    }

    private static double liveMegabytesAfter(int edits, Watching watch, Supplier<String> recaption) throws Exception {
        for (int edit = 0; edit < edits; edit++) {
            watch.after(recaption::get);
        }
        return liveBytes(watch.process().pid()) / 1e6;
    }

    /** The histogram follows a full collection, and its last number is the total. */
    private static long liveBytes(long pid) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try (InputStream out = new ProcessBuilder(jcmd, String.valueOf(pid), "GC.class_histogram")
                .start()
                .getInputStream()) {
            String histogram = new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
            return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
        }
    }

    private static double unchecked(Callable<Double> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
