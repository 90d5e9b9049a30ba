package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Location;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Style;
import dev.defacto.study.OutputFolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The output of one analysis, comparison or own table. An author's figure of one is a further chapter with its ID, so that an edit
 * of either leaves the other's text in the cache.
 *
 * @param key a checksum of its part of the study, and of the results that it prints
 * @param composition builds its exhibits, which a build that has all their text in the cache never asks for
 * @param series data files by suffix
 *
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
     * @param exhibits those that open the report, then the main table, then the others
     * @param series the IDs of the sources whose data can be had back from each data file, by its suffix
     * @param facets what may tell it from another of its method, such as its countries
     */
    public record Synopsis(
            List<Placed> exhibits,
            List<String> warnings,
            Map<String, List<String>> series,
            List<Finding> findings,
            List<String> facets) {}

    /**
     * An exhibit's names, place and size.
     *
     * @param usualCaption what it is called unless the study says otherwise
     * @param bears the IDs of the sources whose data can be had back from it
     * @param rows of a table
     * @param charts the currency of each chart in a figure; empty for a chart of no one country
     */
    public record Placed(
            boolean table,
            String suffix,
            String usualCaption,
            Exhibit.Place place,
            List<String> bears,
            long rows,
            List<String> charts,
            Placement placement) {
        /** Takes the sources that its chapter rests on. */
        static Placed of(String id, Exhibit exhibit, Presentation.@Nullable Wording wording, List<String> sources) {
            Optional<Presentation.Wording> own = Optional.ofNullable(wording);
            Placement names = new Placement(
                    id,
                    "",
                    own.map(Presentation.Wording::caption).orElse(exhibit.caption()),
                    own.map(Presentation.Wording::label).orElse((exhibit instanceof Table ? "tab:" : "fig:") + id),
                    own.map(Presentation.Wording::notes).orElse(List.of()));
            List<Chart> charts = exhibit instanceof Figure figure ? figure.charts() : List.of();
            return new Placed(
                    exhibit instanceof Table,
                    exhibit.suffix(),
                    exhibit.caption(),
                    exhibit.place(),
                    exhibit instanceof Figure figure && !figure.dataFree() ? sources : List.of(),
                    exhibit instanceof Table table ? table.lines().count() : 0,
                    charts.stream().map(chart -> chart.heading().currency()).toList(),
                    names);
        }

        public Placed at(Placement other) {
            return new Placed(table, suffix, usualCaption, place, bears, rows, charts, other);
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

    public String title() {
        Placed main = exhibits()
                .filter(placed -> placed.place() == Exhibit.Place.BODY)
                .findFirst()
                .orElseThrow();
        return main.placement().caption();
    }

    public List<Finding> findings() {
        return synopsis.findings();
    }

    /** Like {@link Placed#path}, for a data file. */
    public String seriesPath(String suffix) {
        return "series/" + name(id, suffix);
    }

    /** That of one of a chapter's files. */
    static String name(String id, String suffix) {
        return id + (suffix.isEmpty() ? "" : "-" + suffix);
    }

    public Stream<Placed> exhibits() {
        return synopsis.exhibits().stream();
    }

    Chapter with(UnaryOperator<Placed> change) {
        Synopsis changed = new Synopsis(
                exhibits().map(change).toList(), synopsis.warnings(), synopsis.series(), findings(), synopsis.facets());
        return new Chapter(id, key, style, changed, composition, series, where);
    }

    Chapter with(String otherKey, Supplier<Composition> other) {
        return new Chapter(id, otherKey, style, synopsis, other, series, where);
    }
}
