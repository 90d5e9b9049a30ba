package dev.defacto.bench;

import dev.defacto.basket.BasketData;
import dev.defacto.basket.BasketResult;
import dev.defacto.method.Task;
import dev.defacto.spec.Words;
import dev.defacto.stats.Regression;
import dev.defacto.stats.breaks.BaiPerron;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Other programs on the same regression, where they are installed. Each prints its seconds and then its answer. */
final class Peers {
    private static final int DAYS = 1500;
    private static final int SHORTEST = 225;
    private static final int BREAKS = 5;
    private static final int WINDOW = 250;

    /** The Python on the PATH may be conda's, and Debian's packages serve only its own. */
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    private static final String STRUCCHANGE = """
            d <- read.csv("regression.csv", header = FALSE)
            time <- system.time(fit <- strucchange::breakpoints(V1 ~ 0 + ., data = d, h = %d, breaks = %d))
            cat(time[["elapsed"]], "\\n", sep = "")
            for (m in 1:%2$d) cat("[", toString(strucchange::breakpoints(fit, breaks = m)$breakpoints), "]\\n", sep = "")
            """.formatted(SHORTEST, BREAKS);
    private static final String RUPTURES = """
            import numpy, ruptures, time
            d = numpy.loadtxt("regression.csv", delimiter=",")
            start = time.perf_counter()
            search = ruptures.Dynp(model="linear", min_size=%d, jump=1).fit(d)
            found = [search.predict(m + 1)[:-1] for m in range(%d)]
            print(time.perf_counter() - start, *found, sep="\\n")
            """.formatted(SHORTEST, BREAKS);
    private static final String STATSMODELS = """
            import numpy, time
            from statsmodels.regression.rolling import RollingOLS
            d = numpy.loadtxt("regression.csv", delimiter=",")
            start = time.perf_counter()
            errors = RollingOLS(d[:, 0], d[:, 1:], window=%d).fit(cov_type="HCCM").bse
            print(time.perf_counter() - start, *errors[%1$d - 1:, 1], sep="\\n")
            """.formatted(WINDOW);

    private record Peer(String work, List<String> programs, String script) {}

    private Peers() {}

    static void measure(Figures figures) throws InterruptedException {
        Task task = Workload.firstTask(Workload.onEcb(
                "{method: basket, countries: [SGD], errors: hc0, leadsAndLags: 0, breaks: {max: 0}, sample: {outliers: keep}, rolling: "
                        + WINDOW + "}"));
        Regression planned = ((BasketData) task.data()).regression();
        Regression whole = planned.rows(planned.completeRows());

        Regression data = whole.slice(0, DAYS);
        write(data);
        double dating = Contest.warmSeconds(() -> partitions(data));
        String work = Words.format(", 1 to %d breaks in %,d days", BREAKS, DAYS);
        for (Peer peer : List.of(
                new Peer("R's strucchange" + work, List.of("Rscript"), STRUCCHANGE),
                new Peer("Python's ruptures" + work, PYTHONS, RUPTURES))) {
            compare(figures, peer, dating, partitions(data)::equals);
        }

        write(whole);
        double[] errors = ((BasketResult) Workload.estimate(task))
                .rolling()
                .runs()
                .get(0)
                .terms()
                .get("USD")
                .errors();
        compare(
                figures,
                new Peer(
                        Words.format("statsmodels' RollingOLS, %,d windows with robust errors", errors.length),
                        PYTHONS,
                        STATSMODELS),
                Contest.warmSeconds(() -> Workload.estimate(task)),
                lines -> lines.size() == errors.length
                        && IntStream.range(0, errors.length)
                                .allMatch(w -> Math.abs(Double.parseDouble(lines.get(w)) / errors[w] - 1) < 1e-6));
    }

    private static void write(Regression data) {
        Workload.write(
                "regression.csv",
                IntStream.range(0, data.size())
                        .mapToObj(t -> data.y()[t]
                                + data.x().stream()
                                        .map(column -> "," + column[t])
                                        .collect(Collectors.joining()) + "\n")
                        .collect(Collectors.joining()));
    }

    private static void compare(Figures figures, Peer peer, double own, Predicate<List<String>> agrees)
            throws InterruptedException {
        for (String program : peer.programs()) {
            List<String> lines = output(program, peer.script());
            if (!lines.isEmpty()) {
                figures.add(
                        peer.work(),
                        Words.format(
                                "%.2f s against Defacto's %.4f s; the answers %s",
                                Double.parseDouble(lines.get(0)),
                                own,
                                agrees.test(lines.subList(1, lines.size())) ? "agree" : "differ"));
                return;
            }
        }
        figures.add(peer.work(), "not run: it is not installed, or failed");
    }

    /** Empty if the program is missing or fails. */
    private static List<String> output(String program, String script) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(
                            program, Workload.write("peer", script).toString())
                    .directory(Workload.FOLDER.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? text.lines().toList() : List.of();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static List<String> partitions(Regression data) {
        BaiPerron search = new BaiPerron(data, SHORTEST, BREAKS, false);
        return IntStream.rangeClosed(1, BREAKS)
                .mapToObj(m -> search.partition(m).breaks().toString())
                .toList();
    }
}
