package dev.defacto.report.format.html;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.format.csv.ShapedCsv;
import dev.defacto.report.layout.PrintedTable;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Style;
import dev.defacto.study.OutputFolder;
import dev.defacto.work.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables of each analysis for one country at a time, each with a key that places its numbers. That is the key of a
 * table of the study that holds them all. Where none does, the table is written under a key of its own, ID.CURRENCY.
 */
public final class CountryTables {
    /** For each key ID.CURRENCY, that of the table which holds its numbers. */
    private record Holders(Map<String, String> keys) {}

    /** A table on a country's page; {@code file} is its LaTeX if it has a key of its own, and otherwise empty. */
    private record Part(HtmlRenderer.Shown shown, String file) {}

    private record Parts(List<Part> all) {}

    /** One country's table with its entry, and the key of the table of all countries that has the same suffix. */
    private record Own(Table table, Report.Entry entry, String whole) {
        String id() {
            return entry.placement().id();
        }
    }

    private final Report report;
    private final Chapter chapter;
    private final List<Report.Entry> entries;
    private final List<Placement> placements;
    private final Lazy<Holders> holders;
    private final Map<String, List<Own>> tablesByCurrency = new ConcurrentHashMap<>();

    private CountryTables(Report report, Chapter chapter) {
        this.report = report;
        this.chapter = chapter;
        entries = report.entries().stream()
                .filter(entry -> entry.isTable() && entry.chapter().id().equals(chapter.id()))
                .toList();
        placements = entries.stream().map(Report.Entry::placement).toList();
        holders = new Lazy<>(() ->
                report.cache().step(Holders.class, "holders", chapter.key()).get(this::findHolders));
    }

    /** One for each chapter. The renderers share them, so that no table is made twice. */
    public static List<CountryTables> of(Report report) {
        return report.chapters().stream()
                .map(chapter -> new CountryTables(report, chapter))
                .toList();
    }

    Chapter chapter() {
        return chapter;
    }

    /** The keys of the tables that are written for one country. */
    public static List<String> keys(List<CountryTables> all) {
        return all.stream()
                .flatMap(tables -> tables.holders.get().keys().entrySet().stream())
                .filter(key -> key.getKey().equals(key.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** The table that is written for one country under this key. */
    public static Optional<Report.Entry> entry(List<CountryTables> all, String key) {
        return all.stream()
                .filter(tables -> key.equals(tables.holders.get().keys().get(key)))
                .flatMap(tables -> tables.chapter.findings().stream()
                        .filter(finding -> key.endsWith("." + finding.currency()))
                        .flatMap(finding -> tables.tablesOf(finding).stream()))
                .filter(own -> own.id().equals(key))
                .map(Own::entry)
                .findFirst();
    }

    private Holders findHolders() {
        Map<String, Set<Object>> cells = new LinkedHashMap<>();
        entries.forEach(entry -> cells.put(entry.placement().id(), cells((Table) entry.exhibit())));
        Map<String, String> keys = new TreeMap<>();
        for (Chapter.Finding finding : chapter.findings()) {
            for (Own own : tablesOf(finding)) {
                Set<Object> wanted = cells(own.table());
                keys.put(
                        own.id(),
                        Stream.concat(Stream.of(own.whole()), cells.keySet().stream())
                                .filter(key -> requireNonNull(cells.get(key)).containsAll(wanted))
                                .findFirst()
                                .orElse(own.id()));
            }
        }
        return new Holders(keys);
    }

    private static Set<Object> cells(Table table) {
        return table.cells()
                .filter(cell -> !cell.equals(Cell.BLANK))
                .map(Cell::content)
                .collect(Collectors.toSet());
    }

    private List<Own> tablesOf(Chapter.Finding finding) {
        return tablesByCurrency.computeIfAbsent(
                finding.currency(),
                currency -> chapter.composition().get().tablesOf().apply(currency).stream()
                        .filter(table -> table.lines().findAny().isPresent())
                        .flatMap(table -> entries.stream()
                                .filter(whole -> whole.placed().suffix().equals(table.suffix()))
                                .map(whole -> own(table, whole.placed(), finding)))
                        .toList());
    }

    private Own own(Table table, Chapter.Placed placed, Chapter.Finding finding) {
        Placement whole = placed.placement();
        Placement own = new Placement(
                whole.id() + "." + finding.currency(),
                whole.number(),
                table.caption() + ": " + finding.country(),
                whole.label() + ":" + finding.currency(),
                whole.notes());
        Lazy<PrintedTable> printed = new Lazy<>(() -> new PrintedTable(table, chapter.style()));
        return new Own(table, new Report.Entry(chapter, placed.at(own), printed), whole.id());
    }

    /** The main table first. Adds the files of those that have keys of their own. */
    List<HtmlRenderer.Shown> of(Chapter.Finding finding, OutputFolder.Sink sink) {
        List<Part> parts = report.cache()
                .step(Parts.class, List.of("country", chapter.key(), finding.currency(), placements))
                .get(() -> new Parts(tablesOf(finding).stream().map(this::part).toList()))
                .all();
        parts.stream()
                .filter(part -> !part.file().isEmpty())
                .forEach(part -> sink.addText("tables/" + part.shown().key() + ".tex", part.file()));
        return parts.stream().map(Part::shown).toList();
    }

    private Part part(Own own) {
        Report.Entry entry = own.entry();
        BiFunction<Format, Style, String> text = (format, style) -> report.templates()
                .render("table", own.whole(), format, entry.printed().get().on(entry.placement(), style, format));
        String key = requireNonNull(holders.get().keys().get(own.id()));
        boolean apart = key.equals(own.id());
        return new Part(
                new HtmlRenderer.Shown(
                        text.apply(Format.HTML, chapter.style()),
                        "table",
                        key,
                        own.id(),
                        !apart,
                        text.apply(Format.LATEX, HtmlRenderer.inArticle(chapter.style())),
                        ShapedCsv.of(own.table())),
                apart ? text.apply(Format.LATEX, chapter.style()) : "");
    }
}
