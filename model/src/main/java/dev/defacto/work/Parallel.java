package dev.defacto.work;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs independent jobs on a pool of its own, so that builds in one JVM do not share threads. */
public final class Parallel {
    /** The pool that this thread works for. */
    private static final ThreadLocal<Executor> POOL = ThreadLocal.withInitial(() -> job -> {});

    private Parallel() {}

    /**
     * The jobs' results, in the jobs' order. If several fail, the first one's failure is thrown. No job is still running
     * when this returns or throws.
     */
    public static <T> List<T> run(List<Supplier<T>> jobs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, threads));
        try {
            List<Future<T>> futures = jobs.stream()
                    .map(job -> pool.submit(() -> {
                        POOL.set(pool);
                        return job.get();
                    }))
                    .toList();
            return futures.stream().map(Parallel::result).toList();
        } finally {
            stop(pool);
        }
    }

    /** The results of the parts of a job. This thread works through them, helped by any of its pool that are idle. */
    public static <T> List<T> share(List<Supplier<T>> parts) {
        return outcomes(parts).stream().map(Supplier::get).toList();
    }

    /** The same, where some parts may fail. It waits for all, and each outcome gives its part's result or throws its failure. */
    public static <T> List<Supplier<T>> outcomes(List<Supplier<T>> parts) {
        List<FutureTask<T>> tasks =
                parts.stream().map(part -> new FutureTask<>(part::get)).toList();
        tasks.forEach(POOL.get()::execute);
        // A task that another thread has begun does not run again.
        tasks.forEach(FutureTask::run);
        return tasks.stream().map(Parallel::outcome).toList();
    }

    private static <T> Supplier<T> outcome(Future<T> part) {
        try {
            T result = result(part);
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }

    private static <T> T result(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** Drops the jobs that have not begun, and waits for the others even if this thread is interrupted. */
    static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
