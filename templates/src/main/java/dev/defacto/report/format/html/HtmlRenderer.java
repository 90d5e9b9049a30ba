package dev.defacto.report.format.html;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.ReportView;
import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.format.csv.ShapedCsv;
import dev.defacto.report.format.svg.SvgPicture;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Style;
import dev.defacto.study.OutputFolder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A page for each table and figure, and the report as one file that works offline. */
public record HtmlRenderer(List<CountryTables> countryTables) implements Renderer {

    /** A chart other than a map is drawn by the page's script. */
    private static final FigureLayout.Painter PAINTER =
            new FigureLayout.Painter(false, SvgPicture::swatch, SvgPicture::inline, frame -> List.of(), ChartJson::of);

    /** The text of LaTeX's plain article, in cm. */
    private static final double ARTICLE_WIDTH = 12.1;

    private static final double ARTICLE_HEIGHT = 19.3;

    /** What the report's template sees besides its {@link ReportView} and {@link Overview}. */
    record Site(
            String plainTitle,
            List<View> views,
            List<SearchEntry> countries,
            List<SearchEntry> yardsticks,
            List<CountryPage> countryPages,
            String map,
            String siteStyle,
            String siteScript) {}

    /** The parts of the site that are made from the results themselves, which take long to read in a large study. */
    private record FromResults(List<SearchEntry> pageless, String map) {}

    /** A section, shown as a page of its own. */
    record View(String id, String heading, List<String> cautions, boolean hasCautions, List<Shown> shown) {}

    /**
     * A table or figure with its manuscript key and, for a table, what its buttons give.
     *
     * @param file the name to save it under
     * @param excerpt whether it is one country's part of the table with that key
     */
    record Shown(String html, String kind, String key, String file, boolean excerpt, String latex, String csv) {}

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        String style = PageAssets.style();
        String script = PageAssets.chartScript();
        Map<String, String> bodies = new HashMap<>();
        for (Report.Entry entry : report.entries()) {
            String body = body(report, entry);
            bodies.put(entry.path(), body);
            String title = RichText.plain(entry.placement().caption());
            ReportView.Page page = new ReportView.Page(title, body, style, entry.isTable() ? "" : script);
            sink.add(entry.path() + ".html", report.filled("page", Format.HTML, page));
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
        List<SearchEntry> countries = SearchEntry.countries(report);
        Overview overview = Overview.of(report);
        FromResults found = report.cached(
                FromResults.class,
                "site",
                () -> new FromResults(SearchEntry.pageless(report, countries), MapJson.of(report, overview)));
        Site site = new Site(
                RichText.plain(report.title()),
                views,
                countries,
                found.pageless(),
                CountryPage.all(report, countryTables, countries, sink),
                found.map(),
                Templates.resource("site.css") + Templates.resource("map.css"),
                PageAssets.siteScript());
        ReportView view =
                report.view(entry -> Optional.of(Report.item(entry, body.apply(entry), false)), style, script);
        sink.add("report.html", report.filled("report", Format.HTML, view, overview, site));
    }

    /** A table or figure, without a page around it. */
    static String body(Report report, Report.Entry entry) {
        return report.render(entry, Format.HTML, () -> entry.view(Format.HTML, PAINTER));
    }

    private static Shown shown(Report report, Report.Entry entry, String html) {
        String id = entry.placement().id();
        if (!entry.isTable()) {
            return new Shown(html, entry.kind(), id, id, false, "", "");
        }
        Style page = inArticle(entry.chapter().style());
        Supplier<TableView> view = () -> entry.printed().get().on(entry.placement(), page, Format.LATEX);
        String latex =
                report.cached(entry, "article", () -> report.templates().render("table", id, Format.LATEX, view.get()));
        String csv = report.cached(entry, "shaped", () -> ShapedCsv.of((Table) entry.exhibit()));
        return new Shown(html, entry.kind(), id, id, false, latex, csv);
    }

    /** A table that a reader copies must fit a document of which the study knows nothing. */
    static Style inArticle(Style style) {
        return style.on(
                style.landscape(),
                Math.min(style.textWidth(), ARTICLE_WIDTH),
                Math.min(style.textHeight(), ARTICLE_HEIGHT));
    }
}
