package dev.defacto.stats;

import java.util.Optional;
import java.util.function.Supplier;

/** The data cannot tell some coefficients apart. */
public final class NotIdentified extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotIdentified(String message) {
        super(message);
    }

    /** The value of a calculation that is optional, or nothing if the data do not identify it. */
    public static <T> Optional<T> attempt(Supplier<T> calculation) {
        try {
            return Optional.of(calculation.get());
        } catch (NotIdentified e) {
            return Optional.empty();
        }
    }
}
