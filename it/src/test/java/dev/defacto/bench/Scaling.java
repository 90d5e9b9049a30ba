package dev.defacto.bench;

import com.sun.management.ThreadMXBean;
import dev.defacto.method.Task;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** How time and memory grow with the currencies and the days, on random walks. */
final class Scaling {

    private Scaling() {}

    static void measure(Figures figures) {
        for (String method : List.of("basket", "regimes", "classify")) {
            Runnable small = estimates(method, 5, 2000);
            double wide = Contest.between(small, estimates(method, 50, 2000)).ratio();
            Runnable longer = estimates(method, 5, 20_000);
            double time = Contest.between(small, longer).ratio();
            double memory = bytes(longer) / bytes(small);
            figures.add("`" + method + "`, 50 currencies against 5", Words.format("%.1f times the time", wide));
            figures.add(
                    "`" + method + "`, 20,000 days against 2,000",
                    Words.format("%.0f times the time, %.1f times the memory allocated", time, memory));
        }
    }

    private static Runnable estimates(String method, int currencies, int days) {
        List<String> codes = IntStream.range(0, currencies)
                .mapToObj(c -> "Z" + (char) ('A' + c / 10) + (char) ('N' + c % 10))
                .toList();
        StringBuilder csv = new StringBuilder("date,EUR,JPY,GBP," + String.join(",", codes) + "\n");
        Random random = new Random(1);
        double[] rates = Vectors.ones(currencies + 3);
        for (int t = 0; t <= days; t++) {
            csv.append(LocalDate.of(1960, 1, 1).plusDays(t));
            for (int c = 0; c < rates.length; c++) {
                rates[c] *= Math.exp(0.005 * random.nextGaussian());
                csv.append(',').append((float) rates[c]);
            }
            csv.append('\n');
        }
        Workload.write("walks.csv", csv.toString());
        List<Task> tasks = Workload.plan("data: {own: {file: walks.csv, per: USD}}\ncountries: " + codes
                        + "\nanalyses: {a: {method: " + method + "}}")
                .steps()
                .get(0)
                .mainTasks();
        return () -> tasks.forEach(Workload::estimate);
    }

    /** All that the work allocates, which bounds what it holds at once. */
    private static double bytes(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }
}
