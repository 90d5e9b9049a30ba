package dev.defacto.report.compose;

import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the names that two parts of a study would share. */
final class NameClashes {
    private NameClashes() {}

    static void check(List<Chapter> chapters, Study study, Problems problems) {
        Map<String, String> writers = new HashMap<>();
        Map<String, String> labelled = new HashMap<>();
        for (Chapter chapter : chapters) {
            // An analysis "a-breaks" would overwrite the table of breaks of an analysis "a".
            for (String file : files(chapter).toList()) {
                String other = writers.putIfAbsent(file.toLowerCase(Locale.ROOT), chapter.id());
                if (other != null) {
                    problems.add(
                            chapter.where(),
                            other.equals(chapter.id())
                                    ? "the analysis '" + other + "' already writes " + file
                                            + ". Give the figure another ID."
                                    : "'" + chapter.id() + "' and '" + other + "' would both write " + file
                                            + ". Rename one.");
                }
            }
            // LaTeX would let every reference point to the later one.
            for (Chapter.Placed placed : chapter.synopsis().exhibits()) {
                String label = placed.placement().label();
                String other = labelled.putIfAbsent(label, placed.path());
                if (other != null && !other.equals(placed.path())) {
                    problems.add(
                            chapter.where(),
                            other + " and " + placed.path() + " both have the label " + Words.quote(label)
                                    + ", so a reference could not tell them apart. Give one another 'label'.");
                }
            }
        }
        // A variant writes no file, but its ID must not be the key of one.
        study.analyses().forEach((id, analysis) -> {
            for (String name : analysis.variants().keySet()) {
                chapters.stream()
                        .flatMap(NameClashes::files)
                        .filter(file -> file.substring(file.indexOf('/') + 1).equalsIgnoreCase(id + "-" + name))
                        .findFirst()
                        .ifPresent(file -> problems.add(
                                analysis.origin().at("variants", name),
                                "this variant is the analysis '" + id + "-" + name
                                        + "', which is also the name of the output " + file + ". Rename the variant."));
            }
        });
    }

    private static Stream<String> files(Chapter chapter) {
        return Stream.concat(
                chapter.exhibits().map(Chapter.Placed::path),
                chapter.series().keySet().stream().map(chapter::seriesPath));
    }
}
