package dev.defacto.work;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when first asked for, and only once. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> make;
    private @Nullable T value;

    public Lazy(Supplier<T> make) {
        this.make = make;
    }

    /** A list that makes each item when it is read. */
    public static <T> List<T> list(List<Lazy<T>> items) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.get(index).get();
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = make.get();
        }
        return value;
    }
}
