package dev.defacto.bench;

import java.nio.file.Files;
import java.util.List;

/** Runs the benchmarks and writes their table. See docs/performance.md. */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("author", "runs", "heap", "own", "threads", "searches", "sampler", "solvers", "scaling", "peers");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        String only = System.getProperty("benchmark.only", "");
        List<String> parts = only.isEmpty() ? PARTS : List.of(only.split(",", -1));
        if (!only.equals("kernels") && !PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("benchmark.only must be 'kernels' or a list from " + PARTS);
        }
        Figures figures = new Figures();
        Kernels.measure(figures);
        for (String part : parts) {
            switch (part) {
                case "runs" -> WholeRuns.measure(figures);
                case "author" -> AuthorRuns.measure(figures);
                case "heap" -> WholeRuns.heap(figures);
                case "own" -> HandWritten.measure(figures);
                case "threads" -> Threads.measure(figures);
                case "searches" -> Searches.measure(figures);
                case "sampler" -> Samplers.measure(figures);
                case "solvers" -> Solvers.measure(figures);
                case "scaling" -> Scaling.measure(figures);
                case "peers" -> Peers.measure(figures);
                default -> {}
            }
        }
        System.out.println(
                "The table is in " + Files.writeString(Workload.FOLDER.resolve("figures.md"), figures.table()));
    }
}
