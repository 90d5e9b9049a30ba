package dev.defacto.report;

import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.FigureLayout;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableLayout;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.Templates;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A table or figure in each of its formats.
 *
 * @param spansPages whether it is a table of several pages
 */
record RenderedExhibit(Chapter chapter, Chapter.Placed placed, Map<Format, String> bodies, boolean spansPages) {
    static RenderedExhibit of(Chapter chapter, Chapter.Placed placed, Templates templates) {
        Exhibit exhibit = placed.exhibit();
        Placement placement = placed.placement();
        Map<Format, String> bodies = new EnumMap<>(Format.class);
        boolean spansPages = false;
        for (Format format : exhibit instanceof Table ? List.of(Format.values()) : List.of(Format.LATEX, Format.HTML)) {
            Record view = exhibit instanceof Table table
                    ? TableLayout.of(table, placement, chapter.style(), format)
                    : FigureLayout.of((Figure) exhibit, placement, chapter.style(), format);
            spansPages |= view instanceof TableView printed && printed.pages().size() > 1;
            bodies.put(format, templates.render(placed.kind(), placement.id(), format, view));
        }
        return new RenderedExhibit(chapter, placed, bodies, spansPages);
    }

    boolean isTable() {
        return placed.exhibit() instanceof Table;
    }
}
