package dev.defacto.report.internal.text;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.ReportView;
import dev.defacto.report.internal.compose.Overview;
import dev.defacto.report.internal.compose.Renderer;
import dev.defacto.report.internal.compose.Report;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Templates;
import dev.defacto.study.OutputFolder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A page for each table and figure, and the report as one file that works offline. */
public final class HtmlRenderer implements Renderer {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** What the report's template sees besides its {@link ReportView} and {@link Overview}. */
    record Site(
            List<View> views,
            List<Link> countries,
            Iterable<CountryPage> countryPages,
            String siteStyle,
            String siteScript) {}

    /** A section, shown as a page of its own. */
    record View(String id, String heading, List<String> cautions, boolean hasCautions, List<Shown> shown) {}

    /** A country with a page. */
    record Link(String currency, String country) {}

    /**
     * A table or figure with its manuscript key and, for a table, what its buttons give.
     *
     * @param file the name to save it under
     * @param excerpt whether it is one country's part of the table with that key
     */
    record Shown(String html, String kind, String key, String file, boolean excerpt, String latex, String csv) {}

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        String style = Templates.resource(UPLOT + "dist/uPlot.min.css") + "\n" + Templates.resource("report.css");
        String script = "/* uPlot\n" + Templates.resource(UPLOT + "LICENSE") + "*/\n"
                + Templates.resource(UPLOT + "dist/uPlot.iife.min.js") + Templates.resource("charts.js");
        Map<String, String> bodies = new HashMap<>();
        for (Report.Entry entry : report.entries()) {
            String body = report.render(entry, Format.HTML);
            bodies.put(entry.path(), body);
            sink.add(
                    entry.path() + ".html",
                    report.filled(
                            "page",
                            Format.HTML,
                            new ReportView.Page(
                                    entry.placement().caption(), body, style, entry.isTable() ? "" : script)));
        }
        Function<Report.Entry, String> body = entry -> requireNonNull(bodies.get(entry.path()));
        List<View> views = report.parts().stream()
                .map(part -> new View(
                        part.id(),
                        part.title(),
                        part.warnings(),
                        !part.warnings().isEmpty(),
                        part.entries().stream()
                                .map(entry -> shown(report, entry, body.apply(entry)))
                                .toList()))
                .toList();
        List<Link> countries = countries(report);
        sink.add(
                "report.html",
                report.filled(
                        "report",
                        Format.HTML,
                        report.view(entry -> Optional.of(Report.item(entry, body.apply(entry), false)), style, script),
                        Overview.of(report),
                        new Site(
                                views,
                                countries,
                                CountryPage.all(report, countries),
                                Templates.resource("site.css"),
                                Templates.resource("site.js") + Templates.resource("timeline.js"))));
    }

    private static Shown shown(Report report, Report.Entry entry, String html) {
        boolean table = entry.isTable();
        return new Shown(
                html,
                entry.kind(),
                entry.placement().id(),
                entry.placement().id(),
                false,
                table ? report.render(entry, Format.LATEX) : "",
                table ? report.csv(entry) : "");
    }

    private static List<Link> countries(Report report) {
        Map<String, Link> links = new TreeMap<>();
        report.chapters()
                .forEach(chapter -> chapter.findings()
                        .forEach(finding -> links.putIfAbsent(
                                finding.currency(), new Link(finding.currency(), finding.country()))));
        return links.values().stream()
                .sorted(Comparator.comparing(Link::country))
                .toList();
    }
}
