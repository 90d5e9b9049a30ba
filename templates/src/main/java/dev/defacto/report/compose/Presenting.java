package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableOptions;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the {@code presentation} of an analysis, a comparison or an own table to its exhibits, and collects its faults. */
final class Presenting {
    final Problems problems = new Problems();
    final Labels labels;
    private final Presentation presentation;

    Presenting(Presentation presentation) {
        this.presentation = presentation;
        labels = new Labels(presentation.table());
    }

    /** What a presentation calls an exhibit. */
    private static String key(Exhibit exhibit) {
        return exhibit.suffix().isEmpty() ? "main" : exhibit.suffix();
    }

    /** What the study asks of this exhibit alone. */
    Presentation.@Nullable Wording wording(Exhibit exhibit) {
        Presentation.Wording own =
                (exhibit instanceof Table ? presentation.tables() : presentation.figures()).get(key(exhibit));
        return own == null && exhibit instanceof Table && exhibit.suffix().isEmpty() ? presentation.main() : own;
    }

    /** The keys of the rows that it asks of a main table; empty for the usual ones. */
    List<String> rows(Table main, Study study) {
        List<String> known =
                new ArrayList<>(main.lines().map(Panel.Line::key).distinct().toList());
        // "weights" stands for every anchor's row.
        List<String> anchors = known.stream()
                .filter(key -> key.matches("[A-Z]{3}") || study.baskets().containsKey(key))
                .toList();
        if (!anchors.isEmpty()) {
            known.add(0, "weights");
        }
        List<String> keys = requireNonNullElse(presentation.rows(), List.<String>of()).stream()
                .flatMap(key -> key.equals("weights") && !anchors.isEmpty()
                        ? anchors.stream()
                        : Stream.of(TableShaping.rowKey(key)))
                .distinct()
                .toList();
        check("rows", keys, known);
        return keys;
    }

    /** Takes what the study asks of this table alone, and the kind of its errors in case its notes do not name them. */
    Table shaped(Table table, @Nullable Below below, boolean transpose, String errors) {
        TableOptions usual = presentation.table();
        Table shaped = TableShaping.below(table, below != null ? below : usual.below(), errors)
                .map(labels::in);
        return transpose || (table.suffix().isEmpty() && usual.transpose())
                ? shaped.map(TableShaping::transposed)
                : shaped;
    }

    /** Names all the exhibits. Refuses wording or labels for what there is not, and all faults so far. */
    List<Chapter.Placed> placed(String id, List<Exhibit> all, List<String> sources) {
        Function<Class<?>, List<String>> keys = kind ->
                all.stream().filter(kind::isInstance).map(Presenting::key).toList();
        check("tables", presentation.tables().keySet(), keys.apply(Table.class));
        check("figures", presentation.figures().keySet(), keys.apply(Figure.class));
        labels.refuseUnused(problems);
        problems.refuseIfAny();
        return all.stream()
                .map(exhibit ->
                        Chapter.Placed.of(Chapter.name(id, exhibit.suffix()), exhibit, wording(exhibit), sources))
                .toList();
    }

    /** The chapter of a table that draws on several analyses. */
    Composition alone(String id, Table printed, Table tidy) {
        return Composition.alone(placed(id, List.of(printed), List.of()).get(0), printed, tidy);
    }

    private void check(String name, Collection<String> given, List<String> known) {
        given.stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> problems.add(
                        presentation.origin().at(name, key),
                        Words.quote(key) + " is not among this analysis's " + name + ". " + Words.suggest(key, known)));
    }
}
