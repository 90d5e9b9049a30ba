package dev.defacto.data;

import java.util.List;

/**
 * What the reader learnt about a series besides its values.
 *
 * @param datedAsWritten whether it is a rate that, if it is dated by its periods' first days, keeps them until it meets another calendar
 * @param trueMoves the epoch days on which, says the study, a leap is no change of unit
 */
public record Traits(
        Naming naming,
        Glimpse glimpse,
        Timing timing,
        boolean datedAsWritten,
        List<Caveat> caveats,
        List<Integer> trueMoves) {
    /**
     * How a study can point at the series.
     *
     * @param key what selects it under {@code columns}
     * @param texts all that the file calls it: codes, titles and the cells of its dimensions
     * @param filters the choices of {@code where} between it and others of its name; empty if there are none
     * @param unrecognised whether it may be an exchange rate whose currency could not be told
     */
    public record Naming(String key, List<String> texts, List<String> filters, boolean unrecognised) {}

    /**
     * One value from the middle of the series, which is known even if the series has a fault.
     *
     * @param currency the one that the series is named by, or empty
     * @param value for a single unit of that currency
     */
    public record Glimpse(String currency, double value, int day) {}

    public static Traits of(String name) {
        return new Traits(
                new Naming(name, List.of(name), List.of(), false),
                new Glimpse("", Double.NaN, 0),
                Timing.UNKNOWN,
                false,
                List.of(),
                List.of());
    }

    public Traits with(List<Caveat> otherCaveats, List<Integer> otherMoves) {
        return new Traits(naming, glimpse, timing, datedAsWritten, otherCaveats, otherMoves);
    }
}
