package dev.defacto.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects faults so that the user sees all of them in one build. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** Notes something that the user should check, but that stops nothing. */
    public synchronized void warn(Location where, String message) {
        warnings.add(new Problem(where, message));
    }

    public synchronized List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized void add(Location where, String message) {
        found.add(new Problem(where, message));
    }

    public synchronized void add(Refusal refusal) {
        found.addAll(refusal.problems());
    }

    /** Reports a name of the study's that is not among those of its kind, such as "table". */
    public void addIfUnknown(Location where, String noun, String name, Collection<String> known) {
        if (!known.contains(name)) {
            add(where, "there is no " + noun + " " + Words.unknown(name, known));
        }
    }

    /** Runs a step that may refuse, and keeps its problems for later. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    public synchronized boolean any() {
        return !found.isEmpty();
    }

    public synchronized void refuseIfAny() {
        if (!found.isEmpty()) {
            throw new Refusal(found.stream()
                    .sorted(Comparator.comparing((Problem p) -> p.where().file())
                            .thenComparingInt(p -> p.where().line())
                            .thenComparing(Problem::message))
                    .toList());
        }
    }
}
