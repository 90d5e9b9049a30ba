package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Location;
import dev.defacto.spec.Style;
import dev.defacto.study.OutputFolder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The output of one analysis or comparison.
 *
 * @param key a checksum of its part of the study, and of the results that it prints
 * @param composition builds its exhibits, which a build that has all their text in the cache never asks for
 * @param series data files by suffix
 */
public record Chapter(
        String id,
        String key,
        Style style,
        Synopsis synopsis,
        Supplier<Composition> composition,
        Map<String, OutputFolder.Content> series,
        Location where) {

    /**
     * Enough to number, name and link its exhibits.
     *
     * @param summary the exhibits that open the report
     * @param body the main table, then the others
     * @param sources the IDs of those that the results rest on
     * @param dataFree the suffixes of the figures and series from which no rate can be had back
     * @param supporting the suffixes of the exhibits that go in the appendix
     * @param unprinted the suffixes of the tables that are written, but left out of the reports
     * @param facets what may tell it from another of its method, such as its countries
     */
    public record Synopsis(
            List<Placed> summary,
            List<Placed> body,
            List<String> warnings,
            Set<String> sources,
            Set<String> dataFree,
            Set<String> supporting,
            Set<String> unprinted,
            List<Finding> findings,
            List<String> facets) {}

    /**
     * An exhibit's names and size.
     *
     * @param usualCaption what it is called unless the study says otherwise
     * @param rows of a table
     * @param charts the titles in a figure
     */
    public record Placed(
            boolean table, String suffix, String usualCaption, int rows, List<String> charts, Placement placement) {
        public static Placed of(Exhibit exhibit, Placement placement) {
            return new Placed(
                    exhibit instanceof Table,
                    exhibit.suffix(),
                    exhibit.caption(),
                    exhibit instanceof Table table
                            ? table.panels().stream()
                                    .mapToInt(panel -> panel.lines().size())
                                    .sum()
                            : 0,
                    exhibit instanceof Figure figure
                            ? figure.charts().stream().map(Chart::title).toList()
                            : List.of(),
                    placement);
        }

        public Placed at(Placement other) {
            return new Placed(table, suffix, usualCaption, rows, charts, other);
        }

        public String kind() {
            return table ? "table" : "figure";
        }

        /** Within the study's output folder, without an extension. */
        public String path() {
            return kind() + "s/" + placement.id();
        }
    }

    /**
     * What the analysis found for one currency.
     *
     * @param history that of its first numeraire
     */
    public record Finding(
            String currency, String country, List<Spell> history, List<Episode> episodes, List<String> warnings) {}

    public boolean prints(Placed placed) {
        return !placed.table() || !synopsis.unprinted().contains(placed.suffix());
    }

    public String title() {
        return synopsis.body().get(0).placement().caption();
    }

    public List<Finding> findings() {
        return synopsis.findings();
    }

    /** Like {@link Placed#path}, for a data file. */
    public String seriesPath(String suffix) {
        return "series/" + id + (suffix.isEmpty() ? "" : "-" + suffix);
    }

    public Stream<Placed> exhibits() {
        return Stream.concat(synopsis.summary().stream(), synopsis.body().stream());
    }

    public Chapter with(UnaryOperator<Placed> change) {
        Synopsis changed = new Synopsis(
                synopsis.summary().stream().map(change).toList(),
                synopsis.body().stream().map(change).toList(),
                synopsis.warnings(),
                synopsis.sources(),
                synopsis.dataFree(),
                synopsis.supporting(),
                synopsis.unprinted(),
                synopsis.findings(),
                synopsis.facets());
        return new Chapter(id, key, style, changed, composition, series, where);
    }
}
