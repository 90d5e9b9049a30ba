package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The words by which files are understood, which stand in named lists in {@code vocabulary.txt}. */
public final class Vocabulary {
    private static final Map<String, List<String>> LISTS = Lists.rows("vocabulary.txt").stream()
            .collect(Collectors.toMap(row -> row[0], row -> List.of(row).subList(1, row.length)));

    private Vocabulary() {}

    public static List<String> list(String name) {
        return requireNonNull(LISTS.get(name), name);
    }

    public static Set<String> set(String name) {
        return Set.copyOf(list(name));
    }

    /** A list whose entries are written KEY=VALUE. */
    public static Map<String, String> map(String name) {
        return list(name).stream()
                .map(entry -> entry.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
