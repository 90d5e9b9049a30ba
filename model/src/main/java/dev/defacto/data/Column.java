package dev.defacto.data;

import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One series of a source, as the file gives it.
 *
 * @param quote its direction, if it is an exchange rate
 * @param fault what makes it unusable. Downloads hold many series, so this stops only a study that needs this one.
 * @param traits meant for Defacto's own use
 */
public record Column(
        String name,
        @Nullable Quote quote,
        Series series,
        @Nullable Problem fault,
        Traits traits) {
    /** A series of which only the name is known. */
    public Column(String name, @Nullable Quote quote, Series series, @Nullable Problem fault) {
        this(name, quote, series, fault, Traits.of(name));
    }

    /** The series, or its fault as a refusal. */
    public Series checked() {
        if (fault != null) {
            throw new Refusal(List.of(fault));
        }
        return series;
    }

    /** Column names match whatever their case and spacing. */
    public static String fold(String name) {
        return name.replaceAll("[\\s\\p{Z}]+", " ").strip().toLowerCase(Locale.ROOT);
    }
}
