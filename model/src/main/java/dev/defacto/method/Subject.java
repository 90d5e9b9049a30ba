package dev.defacto.method;

import org.jspecify.annotations.Nullable;

/**
 * What a result is about.
 *
 * @param name its {@code currency} in results.json, and what stands in the brackets of a manuscript's key
 * @param label what tables call it, unless it is a currency, which takes the name of its country
 */
public record Subject(String name, @Nullable String label) {
    public static Subject currency(String code) {
        return new Subject(code, null);
    }

    public boolean isCurrency() {
        return label == null;
    }
}
