package dev.defacto.data.read;

import dev.defacto.data.Quote;
import org.jspecify.annotations.Nullable;

/**
 * What a file's header says about one series.
 *
 * @param provider who writes such headers, if they are recognised
 * @param factor what turns a value into a rate per one unit, as for a rate per 100 yen
 */
record Heading(String name, @Nullable Quote quote, @Nullable String provider, double factor) {
    static Heading plain(String name) {
        return new Heading(name, null, null, 1);
    }

    static Heading rate(String name, Quote quote, String provider) {
        return new Heading(name, quote, provider, 1);
    }
}
