package dev.defacto.stats;

/** The data cannot tell some coefficients apart. */
public final class NotIdentified extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotIdentified(String message) {
        super(message);
    }
}
