package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Names a chapter's tables and figures as its presentation says. */
final class Placements {
    private Placements() {}

    /** What a presentation calls an exhibit. */
    static String key(Exhibit exhibit) {
        return exhibit.suffix().isEmpty() ? "main" : exhibit.suffix();
    }

    static Optional<Presentation.Wording> wording(Exhibit exhibit, Presentation presentation) {
        return Optional.ofNullable(
                (exhibit instanceof Table ? presentation.tables() : presentation.figures()).get(key(exhibit)));
    }

    static List<Chapter.Placed> of(String chapter, List<Exhibit> exhibits, Presentation presentation) {
        List<Chapter.Placed> placed = new ArrayList<>();
        for (Exhibit exhibit : exhibits) {
            boolean main = exhibit.suffix().isEmpty();
            Optional<Presentation.Wording> usual =
                    main && exhibit instanceof Table ? Optional.of(presentation.main()) : Optional.empty();
            String id = main ? chapter : chapter + "-" + exhibit.suffix();
            placed.add(of(id, exhibit, wording(exhibit, presentation).or(() -> usual)));
        }
        return placed;
    }

    static Chapter.Placed of(String id, Exhibit exhibit, Optional<Presentation.Wording> wording) {
        String caption = wording.map(Presentation.Wording::caption).orElse(exhibit.caption());
        String label =
                wording.map(Presentation.Wording::label).orElse((exhibit instanceof Table ? "tab:" : "fig:") + id);
        List<String> notes = wording.map(Presentation.Wording::notes).orElse(List.of());
        return Chapter.Placed.of(exhibit, new Placement(id, "", caption, label, notes));
    }

    /** Refuses wording for a table or figure that there is not. */
    static void check(Presentation presentation, List<Exhibit> all, Problems problems) {
        checkKeys(presentation, "tables", presentation.tables().keySet(), keys(all, Table.class), problems);
        checkKeys(presentation, "figures", presentation.figures().keySet(), keys(all, Figure.class), problems);
    }

    private static List<String> keys(List<Exhibit> all, Class<? extends Exhibit> kind) {
        return all.stream().filter(kind::isInstance).map(Placements::key).toList();
    }

    static void checkKeys(
            Presentation presentation, String name, Collection<String> given, List<String> known, Problems problems) {
        given.stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> problems.add(
                        presentation.origin().at(name, key),
                        Words.quote(key) + " is not among this analysis's " + name + ". " + Words.suggest(key, known)));
    }
}
