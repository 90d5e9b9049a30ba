package dev.defacto.spec;

/** A fault in the user's input: where it is, its cause, and how to fix it. */
public record Problem(Location where, String message) {
    @Override
    public String toString() {
        return where + ": " + message;
    }
}
