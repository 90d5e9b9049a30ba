package dev.defacto.work;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Says how far the work has come, at growing intervals so that a long run does not fill the log. */
public final class Ticker implements AutoCloseable {
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    public Ticker(Duration firstPause, Runnable tick) {
        thread.execute(() -> {
            try {
                for (long pause = firstPause.toMillis(); ; pause = Math.min(2 * pause, LONGEST_PAUSE.toMillis())) {
                    Thread.sleep(pause);
                    tick.run();
                }
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
    }

    @Override
    public void close() {
        Parallel.stop(thread);
    }
}
