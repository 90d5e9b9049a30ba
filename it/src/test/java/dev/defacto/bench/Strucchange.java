package dev.defacto.bench;

import dev.defacto.basket.BasketData;
import dev.defacto.it.Tools;
import dev.defacto.spec.Words;
import dev.defacto.stats.Regression;
import dev.defacto.stats.breaks.BaiPerron;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** R's strucchange on the same regression, where it is installed. */
final class Strucchange {
    private static final int DAYS = 1500;
    private static final int BREAKS = 5;
    private static final int NOT_INSTALLED = 3;
    private static final String WORK = "R's strucchange, 1,500 days";
    private static final String SCRIPT = """
            if (!requireNamespace("strucchange", quietly = TRUE)) quit(status = %d)
            d <- read.csv("regression.csv", header = FALSE)
            time <- system.time(fit <- strucchange::breakpoints(V1 ~ 0 + ., data = d, h = 0.15, breaks = %d))
            cat(time[["elapsed"]], "\\n", sep = "")
            for (m in 1:%2$d) cat("[", toString(strucchange::breakpoints(fit, breaks = m)$breakpoints), "]\\n", sep = "")
            """.formatted(NOT_INSTALLED, BREAKS);

    private Strucchange() {}

    static void measure(Figures figures) throws IOException, InterruptedException {
        if (!Tools.isOnPath("Rscript")) {
            figures.add(WORK, "not run: R is not installed");
            return;
        }
        Regression data = ((BasketData) Workload.firstTask(Workload.onEcb("{method: basket, countries: [SGD]}"))
                        .data())
                .regression()
                .slice(0, DAYS);
        Workload.write(
                "regression.csv",
                IntStream.range(0, DAYS)
                        .mapToObj(t -> data.y()[t]
                                + data.x().stream()
                                        .map(column -> "," + column[t])
                                        .collect(Collectors.joining()) + "\n")
                        .collect(Collectors.joining()));
        Process r = new ProcessBuilder(
                        "Rscript", Workload.write("breaks.R", SCRIPT).toString())
                .directory(Workload.FOLDER.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (r.waitFor() != 0) {
            figures.add(WORK, r.exitValue() == NOT_INSTALLED ? "not run: strucchange is not installed" : "R failed");
            return;
        }

        boolean agree = partitions(data).equals(lines.subList(1, lines.size()));
        figures.add(
                WORK,
                Words.format(
                        "%.1f s against Defacto's %.4f s; the dates of 1 to %d breaks %s",
                        Double.parseDouble(lines.get(0)),
                        Figures.warmSeconds(() -> partitions(data)),
                        BREAKS,
                        agree ? "agree" : "differ"));
    }

    private static List<String> partitions(Regression data) {
        BaiPerron search = new BaiPerron(data, (int) (0.15 * DAYS), BREAKS, false);
        return IntStream.rangeClosed(1, BREAKS)
                .mapToObj(m -> search.partition(m).breaks().toString())
                .toList();
    }
}
