package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.SampleInfo;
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

    static List<String> facets(Section<Result> section) {
        if (!section.first().sample().hasDates()) {
            return List.of();
        }
        Section<Result> unpooled = section.where(result -> result.subject().isCurrency());
        List<String> countries =
                (unpooled.isEmpty() ? section : unpooled).distinct(result -> section.countryAlone(result.currency()));
        SampleInfo sample = section.first().sample();
        return List.of(
                countries.size() > MOST_COUNTRIES ? countries.size() + " currencies" : Words.list(countries),
                section.each(result -> result.sample().frequency()),
                "in " + section.each(result -> requireNonNullElse(result.numeraire(), "no numeraire")),
                sample.from().getYear() + "–" + sample.to().getYear());
    }

    static List<Chapter> distinct(List<Chapter> chapters) {
        Map<String, List<Chapter>> users = new HashMap<>();
        chapters.forEach(chapter -> chapter.exhibits()
                .forEach(placed -> users.computeIfAbsent(name(placed), name -> new ArrayList<>())
                        .add(chapter)));
        return chapters.stream()
                .map(chapter ->
                        chapter.with(placed -> distinct(placed, chapter, requireNonNull(users.get(name(placed))))))
                .toList();
    }

    private static Chapter.Placed distinct(Chapter.Placed placed, Chapter chapter, List<Chapter> users) {
        Placement old = placed.placement();
        List<Chapter> rivals =
                users.stream().filter(other -> !other.id().equals(chapter.id())).toList();
        if (rivals.isEmpty() || !old.caption().equals(placed.usualCaption())) {
            return placed;
        }
        int place = users.stream().map(Chapter::id).toList().indexOf(chapter.id()) + 1;
        String caption = old.caption() + ": " + apart(chapter, rivals, place);
        return placed.at(new Placement(old.id(), old.number(), caption, old.label(), old.notes()));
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
