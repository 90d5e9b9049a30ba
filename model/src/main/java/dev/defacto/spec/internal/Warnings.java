package dev.defacto.spec.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A list of {@link Warning}s that reads as their sentences, which is how the public records offer them. Copy it with
 * {@link #of}, since a copy made by the JDK keeps only the sentences.
 */
public final class Warnings extends AbstractList<String> {
    private final List<Warning> warnings;

    public Warnings() {
        this(List.of());
    }

    public Warnings(Collection<Warning> warnings) {
        this.warnings = new ArrayList<>(warnings);
    }

    /** A copy of a record's warnings, to add to. */
    public static Warnings of(List<String> sentences) {
        return new Warnings(in(sentences));
    }

    /** The warnings behind a record's sentences. */
    public static List<Warning> in(List<String> sentences) {
        return sentences instanceof Warnings typed
                ? List.copyOf(typed.warnings)
                : sentences.stream().map(Warning.Plain.SENTENCE::of).toList();
    }

    /** Adds a warning, unless it is there already. */
    public void warn(Warning warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public void include(List<String> others) {
        in(others).forEach(this::warn);
    }

    @Override
    public String get(int index) {
        return warnings.get(index).text();
    }

    @Override
    public int size() {
        return warnings.size();
    }
}
