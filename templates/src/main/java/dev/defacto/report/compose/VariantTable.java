package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Variants;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one table that sets an analysis beside its variants. */
final class VariantTable {
    private VariantTable() {}

    /** The analysis itself comes first, and gives the countries their names. */
    static Table of(List<Contribution> all, boolean warnings) {
        Section<Result> everyone = Contribution.together(all);
        Map<String, Section<Result>> byHeading = new LinkedHashMap<>();
        all.forEach(part -> byHeading.put(part.heading(), part.section()));
        Table table = all.get(0).presenter() instanceof Variants.Abridger<Result> presenter
                ? presenter.abridged(new Variants<>(everyone, byHeading))
                : ComparisonComposer.table(everyone, all).map(panel -> panel.rows(List.of()));
        Notes notes =
                SharedNotes.of(table, all, warnings).addIf(everyone.hasSeveralNumeraires(), SharedNotes.numeraire(all));
        return new Table("variants", table.caption(), table.panels(), notes);
    }
}
