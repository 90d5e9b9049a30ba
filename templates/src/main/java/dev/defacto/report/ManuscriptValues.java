package dev.defacto.report;

import java.util.List;

/**
 * Everything that a manuscript can place by key; the template of {@code defacto.tex} sees this.
 *
 * @param study what a key starts with, before a colon, to name this study
 * @param results each name of each result, such as {@code weights[AUD]}, with the full name that it stands for
 */
public record ManuscriptValues(
        String study,
        List<Alias> results,
        List<Value> values,
        List<Period> periods,
        List<String> tables,
        List<String> figures) {
    /** Lists every key with its printed text. */
    public static final String FILE = "values.csv";

    /**
     * The periods of one result, for a key that picks one by its name or a date.
     *
     * @param names each of the study's names with the place of its period
     * @param days for each period, in braces, its place and the first and last day that it holds, written as 20150807
     */
    public record Period(String result, List<Alias> names, String days) {}

    /** A result's short and full names. */
    public record Alias(String name, String full) {}

    /**
     * One value.
     *
     * @param number its digits for TeX's arithmetic; empty for text and dates
     */
    public record Value(String key, String text, String number) {}
}
