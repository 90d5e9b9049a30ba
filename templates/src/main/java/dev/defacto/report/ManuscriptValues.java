package dev.defacto.report;

import java.util.List;

/**
 * Everything that a manuscript can place by key; the template of {@code defacto.tex} sees this.
 *
 * @param study what a key starts with, before a colon, to name this study
 * @param results each name of each result, such as {@code weights[AUD]}, with the full name that it stands for
 */
public record ManuscriptValues(
        String study, List<Alias> results, List<Value> values, List<String> tables, List<String> figures) {
    /** Lists every key with its printed text. */
    public static final String FILE = "values.csv";

    /** A result's short and full names. */
    public record Alias(String name, String full) {}

    /**
     * One value.
     *
     * @param number its digits for TeX's arithmetic; empty for text and dates
     */
    public record Value(String key, String text, String number) {}
}
