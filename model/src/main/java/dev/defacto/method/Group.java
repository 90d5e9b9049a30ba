package dev.defacto.method;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Some of the currencies that a result sums up.
 *
 * @param names its name in each grouping; empty in one that does not narrow it
 */
public record Group(List<String> names) {
    private static final String ALL = "All";

    public String label() {
        return orAll(names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", ")));
    }

    /** The subheading that it stands under, which is its name in the first of two groupings. */
    public String heading() {
        return names.size() < 2 ? "" : orAll(names.get(0));
    }

    /** What it is called under that heading. */
    public String row() {
        return names.isEmpty() ? ALL : orAll(names.get(names.size() - 1));
    }

    /** Whether it adds up other groups. */
    public boolean isTotal() {
        return names.contains("");
    }

    private static String orAll(String name) {
        return name.isEmpty() ? ALL : name;
    }
}
