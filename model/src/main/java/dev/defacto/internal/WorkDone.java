package dev.defacto.internal;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Lets a long estimate say how far it has come, without knowing who listens. */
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
        DoubleConsumer whole = LISTENER.get();
        T result = watching(share -> whole.accept((index + share) / count), work);
        whole.accept((index + 1.0) / count);
        return result;
    }

    public static void reached(int done, int total) {
        LISTENER.get().accept((double) done / total);
    }
}
