package dev.defacto.report.render;

import dev.defacto.spec.Style;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** The built-in notes, unless the style turns them off, and then the user's, as one paragraph. */
    public String notesAfter(List<String> builtIn, Style style) {
        return Stream.concat(style.automaticNotes() ? builtIn.stream() : Stream.empty(), notes.stream())
                .collect(Collectors.joining(" "));
    }
}
