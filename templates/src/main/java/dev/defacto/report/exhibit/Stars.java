package dev.defacto.report.exhibit;

import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The stars that a p-value earns: one for each of the style's levels that it is below. */
public final class Stars {
    private Stars() {}

    static String of(double p, Style style) {
        return "*".repeat((int)
                Set.copyOf(style.stars()).stream().filter(level -> p < level).count());
    }

    /** The sentence that explains them. */
    public static String note(Style style) {
        StringJoiner note = new StringJoiner(", ", "", ".");
        String stars = "";
        for (double level : new TreeSet<>(style.stars()).descendingSet()) {
            stars += "*";
            note.add(stars + "\u00a0p\u00a0<\u00a0" + Words.number(level));
        }
        return note.toString();
    }
}
