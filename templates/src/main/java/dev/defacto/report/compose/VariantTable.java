package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.VariantPanels;
import dev.defacto.spec.Below;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The one table that sets an analysis beside its variants. */
final class VariantTable {
    static final String SUFFIX = "variants";
    static final String BASELINE = "Baseline";

    private VariantTable() {}

    /** The analysis itself comes first, and gives the countries their names. */
    static <R extends Result> Table of(List<Contribution<R>> all, boolean warnings) {
        Contribution<R> parent = all.get(0);
        Map<String, String> names = new HashMap<>();
        all.forEach(part -> part.section().labels().forEach(names::putIfAbsent));
        Section<R> everyone = new Section<>(
                all.stream().flatMap(part -> part.section().results().stream()).toList(),
                names,
                parent.section().sources());
        Map<String, Section<R>> byHeading = new LinkedHashMap<>();
        all.forEach(part -> byHeading.put(part.heading(), part.section()));
        Table table = VariantPanels.of(parent.presenter(), everyone, byHeading)
                .orElseGet(() -> new Table(
                        "",
                        parent.presenter().title() + ": robustness",
                        ComparisonComposer.usualRows(ComparisonComposer.panels(everyone, all), parent.presenter()),
                        parent.presenter().notes(everyone.results()).stream()
                                .filter(note ->
                                        ErrorNotes.kindIn(note).isEmpty() && !note.startsWith(TableNotes.WARNING))
                                .toList()));
        List<Contribution<?>> parts = List.copyOf(all);
        List<String> notes = new ArrayList<>(table.notes());
        if (TableShaping.cells(table).anyMatch(Cell.Coefficient.class::isInstance)) {
            notes.add(ErrorNotes.sentence(Below.SE, SharedNotes.errors(parts)));
        }
        SharedNotes.numeraires(parts).ifPresent(notes::add);
        notes.addAll(SharedNotes.samples(parts));
        notes.addAll(warnings ? SharedNotes.warnings(parts, part -> Set.of("")) : List.of());
        return new Table(SUFFIX, table.caption(), table.panels(), notes);
    }
}
