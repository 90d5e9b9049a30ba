package dev.defacto.report.exhibit;

import java.time.LocalDate;

/**
 * Something that is marked on a currency's timeline, over its regimes.
 *
 * @param name its kind, for the legend and the filter, such as "Currency crisis"
 * @param to the same as {@code from} if it has a date and no length
 * @param sentence what happened, in plain words
 */
public record Episode(String name, LocalDate from, LocalDate to, String sentence) {}
