package dev.defacto.study;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A difference between the baseline and the present results, in a reader's terms.
 *
 * @param period empty if the quantity belongs to the whole sample
 */
public record Change(String analysis, String country, String period, String quantity, String before, String now) {
    @Override
    public String toString() {
        String place = Stream.of(analysis, country, period)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place + ": " + quantity + " was " + before + ", is now " + now;
    }
}
