package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Result;
import dev.defacto.report.present.Section;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives exhibits that would share a built-in caption the words that tell their analyses apart. */
final class Captions {
    private static final int MOST_COUNTRIES = 2;

    private Captions() {}

    static <R extends Result> List<String> facets(Section<R> section) {
        List<String> countries = section.results().stream()
                .map(result -> section.country(result.currency()).replaceFirst(" \\(\\w+\\)$", ""))
                .distinct()
                .toList();
        return List.of(
                countries.size() > MOST_COUNTRIES ? countries.size() + " currencies" : Words.list(countries),
                Words.list(section.results().stream()
                        .map(result -> result.sample().frequency())
                        .distinct()
                        .toList()),
                "in "
                        + Words.list(section.results().stream()
                                .map(result -> requireNonNullElse(result.numeraire(), "no numeraire"))
                                .distinct()
                                .toList()),
                section.results().get(0).sample().from().getYear() + "–"
                        + section.results().get(0).sample().to().getYear());
    }

    static List<Chapter> distinct(List<Chapter> chapters) {
        Map<String, List<Chapter>> users = new HashMap<>();
        chapters.forEach(chapter -> chapter.exhibits()
                .forEach(placed -> users.computeIfAbsent(name(placed), name -> new ArrayList<>())
                        .add(chapter)));
        return chapters.stream()
                .map(chapter -> chapter.with(placed -> {
                    Placement old = placed.placement();
                    List<Chapter> rivals = requireNonNull(users.get(name(placed))).stream()
                            .filter(other -> !other.id().equals(chapter.id()))
                            .toList();
                    return rivals.isEmpty() || !old.caption().equals(placed.usualCaption())
                            ? placed
                            : placed.at(new Placement(
                                    old.id(),
                                    old.number(),
                                    old.caption() + ": "
                                            + apart(
                                                    chapter,
                                                    rivals,
                                                    requireNonNull(users.get(name(placed))).stream()
                                                                    .map(Chapter::id)
                                                                    .toList()
                                                                    .indexOf(chapter.id())
                                                            + 1),
                                    old.label(),
                                    old.notes()));
                }))
                .toList();
    }

    private static String name(Chapter.Placed placed) {
        return placed.kind() + placed.placement().caption();
    }

    /** The facets in their order, as far as each rules out a rival; its place among them as a last resort. */
    private static String apart(Chapter chapter, List<Chapter> rivals, int place) {
        List<String> words = new ArrayList<>();
        List<Chapter> left = new ArrayList<>(rivals);
        for (String facet : chapter.synopsis().facets()) {
            if (left.removeIf(rival -> !rival.synopsis().facets().contains(facet))) {
                words.add(facet);
            }
        }
        if (!left.isEmpty()) {
            words.add("specification " + place);
        }
        return String.join(", ", words);
    }
}
