package dev.defacto.report.internal.text;

import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.internal.compose.Chapter;
import dev.defacto.report.internal.compose.Overview;
import dev.defacto.report.internal.compose.Report;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableCsv;
import dev.defacto.report.render.TableLayout;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that any analysis found for one country, as the report's template sees it. */
record CountryPage(String currency, String country, List<Account> accounts) {
    /**
     * One analysis's part.
     *
     * @param tables its main table, with {@code cautions} under it; the {@code others} follow
     */
    record Account(
            String analysis,
            String heading,
            List<Overview.Bar> periods,
            List<Excerpt> figures,
            List<HtmlRenderer.Shown> tables,
            List<String> cautions,
            List<HtmlRenderer.Shown> others,
            boolean hasOthers) {}

    /** The charts of a figure, by index, that the script copies here. */
    record Excerpt(String anchor, String charts) {}

    /** One country's part of each of a chapter's tables. */
    private record OwnTables(List<HtmlRenderer.Shown> tables) {}

    /** In the order of the names; each is made only as it is written. */
    static Iterable<CountryPage> all(Report report, List<HtmlRenderer.Link> countries) {
        return () -> countries.stream()
                .map(link -> new CountryPage(
                        link.currency(),
                        link.country(),
                        report.chapters().stream()
                                .flatMap(chapter -> chapter.findings().stream()
                                        .filter(finding -> finding.currency().equals(link.currency()))
                                        .map(finding -> account(report, chapter, finding)))
                                .toList()))
                .iterator();
    }

    private static Account account(Report report, Chapter chapter, Chapter.Finding finding) {
        List<Report.Entry> entries = report.entries().stream()
                .filter(entry -> entry.chapter().id().equals(chapter.id()))
                .toList();
        List<Object> key = List.of(
                "country",
                chapter.key(),
                finding.currency(),
                entries.stream().map(Report.Entry::placement).toList());
        List<HtmlRenderer.Shown> tables = report.cache()
                .step(OwnTables.class, key)
                .get(() -> new OwnTables(excerpts(report, chapter, entries, finding)))
                .tables();
        List<Spell> history = finding.history();
        int main = Math.min(1, tables.size());
        return new Account(
                chapter.id(),
                chapter.title(),
                history.stream()
                        .map(spell -> Overview.bar(
                                spell,
                                history.get(0).from(),
                                history.get(history.size() - 1).to()))
                        .toList(),
                entries.stream()
                        .map(entry -> new Excerpt(
                                entry.anchor(), chartsOf(entry.placed().charts(), finding.country())))
                        .filter(excerpt -> !excerpt.charts().isEmpty())
                        .toList(),
                tables.subList(0, main),
                finding.warnings(),
                tables.subList(main, tables.size()),
                tables.size() > main);
    }

    /** A chart's title is its country's name, perhaps with more after a comma or colon. */
    private static String chartsOf(List<String> titles, String country) {
        Pattern own = Pattern.compile(Pattern.quote(country) + "([,:] .*)?", Pattern.DOTALL);
        return IntStream.range(0, titles.size())
                .filter(i -> own.matcher(titles.get(i)).matches())
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    }

    private static List<HtmlRenderer.Shown> excerpts(
            Report report, Chapter chapter, List<Report.Entry> entries, Chapter.Finding finding) {
        return chapter.composition().get().tablesOf().apply(finding.currency()).stream()
                .filter(table ->
                        table.panels().stream().anyMatch(panel -> !panel.lines().isEmpty()))
                .flatMap(table -> entries.stream()
                        .filter(entry ->
                                entry.isTable() && entry.placed().suffix().equals(table.suffix()))
                        .map(whole -> excerpt(report, whole, table, finding)))
                .toList();
    }

    private static HtmlRenderer.Shown excerpt(Report report, Report.Entry whole, Table table, Chapter.Finding finding) {
        Placement of = whole.placement();
        String id = of.id() + "." + finding.currency();
        Placement own = new Placement(
                id,
                of.number(),
                table.caption() + ": " + finding.country(),
                of.label() + ":" + finding.currency(),
                of.notes());
        Function<Format, String> text = format -> report.templates()
                .render(
                        "table",
                        of.id(),
                        format,
                        TableLayout.of(table, own, whole.chapter().style(), format));
        return new HtmlRenderer.Shown(
                text.apply(Format.HTML), "table", of.id(), id, true, text.apply(Format.LATEX), TableCsv.of(table));
    }
}
