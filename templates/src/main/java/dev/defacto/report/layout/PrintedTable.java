package dev.defacto.report.layout;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Stars;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Style;
import java.util.ArrayList;
import java.util.List;

/** A table with its cells printed, which every format and size of page then shares. */
public final class PrintedTable {
    private final List<Grid> grids;
    private final List<String> notes;
    private final Style style;

    /** Takes the digits and stars from the style. */
    public PrintedTable(Table table, Style style) {
        this.style = style;
        grids = table.panels().stream().map(panel -> Grid.of(panel, style)).toList();
        boolean starred = !style.stars().isEmpty() && table.cells().anyMatch(Cell::mayHaveStars);
        boolean usesErrors = starred || table.cells().anyMatch(Cell::showsError);
        Notes all = table.remarks();
        notes = new ArrayList<>(all.with(
                        all.sentences().stream().filter(sentence -> usesErrors || !(sentence instanceof Notes.Errors)))
                .texts());
        if (starred) {
            notes.add(Stars.note(style));
        }
    }

    public String notes(Placement placement) {
        return placement.notesAfter(notes, style);
    }

    public TableView on(Placement placement, Style page, Format format) {
        return TableLayout.of(grids, notes(placement), placement, page, format, format.paged);
    }

    /** As wide as on paper but in one piece, for a program that breaks its own pages. */
    public TableView unbroken(Placement placement, Style page) {
        return TableLayout.of(grids, notes(placement), placement, page, Format.LATEX, false);
    }
}
