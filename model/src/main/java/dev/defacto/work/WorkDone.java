package dev.defacto.work;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Lets a long estimate say how far it has come, without knowing who listens. If its thread has been interrupted, it is
 * stopped there with a {@link CancellationException}.
 */
public final class WorkDone {
    private static final ThreadLocal<DoubleConsumer> LISTENER = ThreadLocal.withInitial(() -> share -> {});

    private WorkDone() {}

    /** Does the work on this thread, and passes on what it reports. */
    public static <T> T watching(DoubleConsumer listener, Supplier<T> work) {
        DoubleConsumer outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    /** Does one of several equal parts of the current work. */
    public static <T> T part(int index, int count, Supplier<T> work) {
        return stretch(index, index + 1, count, work);
    }

    /** Does the part of the current work that lies between two points of its whole length. */
    public static <T> T stretch(int from, int to, int length, Supplier<T> work) {
        DoubleConsumer whole = LISTENER.get();
        T result = watching(share -> whole.accept((from + share * (to - from)) / length), work);
        reached(to, length);
        return result;
    }

    /** Does equal parts of the current work, {@linkplain Parallel#share side by side} where threads are idle. */
    public static <T> List<T> parts(int count, IntFunction<T> part) {
        DoubleConsumer whole = LISTENER.get();
        double[] shares = new double[count];
        IntFunction<DoubleConsumer> listener = index -> share -> {
            synchronized (shares) {
                shares[index] = share;
                whole.accept(StatUtils.mean(shares));
            }
        };
        return Parallel.share(IntStream.range(0, count)
                .<Supplier<T>>mapToObj(index -> () -> watching(listener.apply(index), () -> part.apply(index)))
                .toList());
    }

    public static void reached(long done, long total) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        LISTENER.get().accept((double) done / total);
    }
}
