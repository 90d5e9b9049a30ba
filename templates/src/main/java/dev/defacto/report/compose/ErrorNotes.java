package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Below;
import java.util.Optional;

/** The sentence that says what stands under a table's estimates. Presenters write it for standard errors. */
final class ErrorNotes {
    static final String UNNAMED = "standard errors";

    private static final String OPENING = "In parentheses are ";

    private ErrorNotes() {}

    /** The kind of errors that a note names, such as "classical standard errors", if it is that sentence. */
    static Optional<String> kindIn(String note) {
        return note.startsWith(OPENING)
                ? Optional.of(note.substring(OPENING.length(), note.length() - 1))
                : Optional.empty();
    }

    static <R extends Result> Optional<String> kindOf(Presenter<R> presenter, Section<R> section) {
        return presenter.notes(section.results()).stream()
                .flatMap(note -> kindIn(note).stream())
                .findFirst();
    }

    static String sentence(Below below, String errors) {
        String from = errors.equals(UNNAMED) ? "." : ", from " + errors + ".";
        return switch (below) {
            case SE -> OPENING + errors + ".";
            case T -> OPENING + "t-statistics" + from;
            case P -> "In brackets are p-values" + from;
            case CI -> "In brackets are 95% intervals of ±1.96 " + errors + ".";
            case NONE -> "The tests use " + errors + ".";
        };
    }
}
