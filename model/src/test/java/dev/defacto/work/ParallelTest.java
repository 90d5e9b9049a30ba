package dev.defacto.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void anIdleThreadHelpsWithThePartsOfAJob() {
        // Neither part can end until both have begun.
        CountDownLatch begun = new CountDownLatch(2);
        Supplier<Boolean> part = () -> {
            begun.countDown();
            try {
                return begun.await(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        assertThat(Parallel.<List<Boolean>>run(List.of(() -> Parallel.share(List.of(part, part))), 2))
                .containsExactly(List.of(true, true));
    }

    @Test
    void outcomesComeOnlyOnceEveryPartHasEnded() {
        Semaphore begun = new Semaphore(0);
        AtomicBoolean ended = new AtomicBoolean();
        Supplier<Boolean> job = () -> {
            Thread own = Thread.currentThread();
            // The job's own thread is done as soon as its helper has begun.
            Supplier<Boolean> part = () -> {
                if (Thread.currentThread().equals(own)) {
                    begun.acquireUninterruptibly();
                } else {
                    begun.release();
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
                    ended.set(true);
                }
                return true;
            };
            Parallel.outcomes(List.of(part, part));
            return ended.get();
        };
        assertThat(Parallel.run(List.of(job), 2)).containsExactly(true);
    }

    @Test
    void oneThreadDoesAllThePartsInOrder() {
        Supplier<List<Integer>> job = () -> WorkDone.parts(3, part -> part);
        assertThat(Parallel.run(List.of(job), 1)).containsExactly(List.of(0, 1, 2));
        assertThat(job.get()).containsExactly(0, 1, 2);
    }

    @Test
    void aFailureIsThrownOnlyOnceTheOtherJobsHaveEnded() {
        Semaphore begun = new Semaphore(0);
        AtomicBoolean ended = new AtomicBoolean();
        Supplier<Long> failing = () -> {
            begun.acquireUninterruptibly();
            throw new IllegalStateException("first");
        };
        Supplier<Long> goingOnAfterTheFailure = () -> {
            begun.release();
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
            long sum = new Random(1).ints(5_000_000).asLongStream().sum();
            ended.set(true);
            return sum;
        };
        assertThatThrownBy(() -> Parallel.run(List.of(failing, goingOnAfterTheFailure), 2))
                .hasMessage("first");
        assertThat(ended).isTrue();
    }

    @Test
    void anInterruptionStopsAnEstimateWhereItReportsProgress() {
        Thread builder = Thread.currentThread();
        AtomicLong reached = new AtomicLong();
        Supplier<Long> estimate = () -> {
            builder.interrupt();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            WorkDone.reached(1, 2);
            return reached.incrementAndGet();
        };
        assertThatThrownBy(() -> Parallel.run(List.of(estimate), 1)).hasMessage("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reached).hasValue(0);
    }
}
