package dev.defacto.report.render;

import java.util.List;

/**
 * An exhibit's names in the output, after the study's wording is applied.
 *
 * @param number its place among the report's tables or figures
 * @param notes the user's sentences, printed after the built-in ones
 */
public record Placement(String id, String number, String caption, String label, List<String> notes) {
    public Placement numbered(int other) {
        return new Placement(id, String.valueOf(other), caption, label, notes);
    }
}
