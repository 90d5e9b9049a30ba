package dev.defacto.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.FigureLayout;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableCsv;
import dev.defacto.report.render.TableLayout;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders every output file of a study. The same results always give the same bytes. */
public final class Publisher {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** Lists each table and figure with the analysis that makes it. */
    public static final String EXHIBITS = "exhibits.csv";

    private final Outcome outcome;
    private final Study study;
    private final Templates templates;
    private final Map<String, String> files = new TreeMap<>();
    private final Map<Format, List<ReportView.Part>> parts = new EnumMap<>(Format.class);
    private final Csv index = new Csv("kind", "key", "file", "analysis", "caption");
    private final String style =
            Templates.resource(UPLOT + "dist/uPlot.min.css") + "\n" + Templates.resource("report.css");
    private final String script = "/* uPlot\n" + Templates.resource(UPLOT + "LICENSE") + "*/\n"
            + Templates.resource(UPLOT + "dist/uPlot.iife.min.js") + Templates.resource("charts.js");
    private int tables;
    private int figures;
    private boolean longTablePending;

    private Publisher(Outcome outcome) {
        this.outcome = outcome;
        study = outcome.plan().file().study();
        templates = templates(outcome.plan().file());
    }

    /** The study's templates; fails if its folder is absent or holds a misnamed one. */
    public static Templates templates(StudyFile file) {
        return new Templates(
                templateFolder(file).orElse(null), file.study().origin().at("templates"));
    }

    public static Optional<Path> templateFolder(StudyFile file) {
        return Optional.ofNullable(file.study().templates())
                .map(folder -> file.resolve(folder, file.study().origin().at("templates")));
    }

    /** The text of each file, by its path in the study's output folder. */
    public static Map<String, String> render(Outcome outcome) {
        return new Publisher(outcome).render();
    }

    private Map<String, String> render() {
        List<Chapter> chapters = Chapters.of(outcome);
        // A timeline of regimes is the headline, so figures lead the summary.
        List<Map.Entry<Chapter, Chapter.Placed>> summary = chapters.stream()
                .flatMap(chapter -> chapter.summary().stream().map(placed -> Map.entry(chapter, placed)))
                .sorted(Comparator.comparing(entry -> entry.getValue().exhibit() instanceof Table))
                .toList();
        addPart("summary", "Summary", summary, List.of());
        for (Chapter chapter : chapters) {
            addPart(
                    "analysis-" + chapter.id(),
                    chapter.title(),
                    chapter.body().stream()
                            .map(placed -> Map.entry(chapter, placed))
                            .toList(),
                    chapter.warnings());
            chapter.series()
                    .forEach((suffix, csv) -> files.put(
                            "series/" + chapter.id() + (suffix.isEmpty() ? "" : "-" + suffix) + ".csv",
                            csv.toString()));
        }
        String title = requireNonNullElse(study.title(), outcome.plan().file().name());
        String margins = "a4paper,centering,textwidth="
                + Words.number(study.presentation().textWidth()) + "cm,textheight="
                + Words.number(study.presentation().textHeight()) + "cm";
        parts.forEach((format, sections) -> files.put(
                "report." + format.extension(),
                templates.render(
                        "report", "", format, new ReportView(title, sections, credits(), style, script, margins))));
        ObjectNode results = ResultsJson.tree(outcome);
        files.put("results.json", ResultsJson.pretty(results));
        ManuscriptValues values = ManuscriptValues.of(results, chapters);
        files.put("defacto.tex", templates.render("defacto", "", Format.LATEX, values));
        files.put(ManuscriptValues.FILE, values.csv());
        files.put(EXHIBITS, index.toString());
        return files;
    }

    private void addPart(
            String id, String title, List<Map.Entry<Chapter, Chapter.Placed>> exhibits, List<String> warnings) {
        Map<Format, List<ReportView.Item>> items = new EnumMap<>(Format.class);
        longTablePending = false;
        for (Map.Entry<Chapter, Chapter.Placed> entry : exhibits) {
            add(entry.getKey(), entry.getValue(), items);
        }
        for (Format format : Format.values()) {
            parts.computeIfAbsent(format, f -> new ArrayList<>())
                    .add(new ReportView.Part(
                            id, title, items.getOrDefault(format, List.of()), !warnings.isEmpty(), warnings));
        }
    }

    private void add(Chapter chapter, Chapter.Placed placed, Map<Format, List<ReportView.Item>> items) {
        Exhibit exhibit = placed.exhibit();
        boolean isTable = exhibit instanceof Table;
        Placement placement = placed.placement().numbered(isTable ? ++tables : ++figures);
        String kind = isTable ? "table" : "figure";
        String path = kind + "s/" + placement.id();
        for (Format format : isTable ? List.of(Format.values()) : List.of(Format.LATEX, Format.HTML)) {
            Record view = exhibit instanceof Table table
                    ? TableLayout.of(table, placement, chapter.style(), format)
                    : FigureLayout.of((Figure) exhibit, placement, chapter.style(), format);
            longTablePending |=
                    view instanceof TableView printed && printed.pages().size() > 1;
            String body = templates.render(kind, placement.id(), format, view);
            files.put(
                    path + "." + format.extension(),
                    format != Format.HTML
                            ? body
                            : templates.render(
                                    "page",
                                    "",
                                    format,
                                    new ReportView.Page(placement.caption(), body, style, isTable ? "" : script)));
            items.computeIfAbsent(format, f -> new ArrayList<>())
                    .add(new ReportView.Item(
                            (isTable ? "Table " : "Figure ") + placement.number(),
                            kind + "-" + placement.id(),
                            placement.caption(),
                            path,
                            body,
                            !isTable && longTablePending));
        }
        if (exhibit instanceof Table table) {
            files.put(path + ".csv", TableCsv.of(table));
        }
        longTablePending &= isTable;
        index.row(kind, placement.id(), path + ".tex", chapter.id(), placement.caption());
    }

    private List<ReportView.Credit> credits() {
        return outcome.plan().sources().stream()
                .map(loaded -> {
                    SourceSpec spec =
                            requireNonNull(study.data().get(loaded.source().id()));
                    String description = Stream.of(
                                    spec.citation(),
                                    spec.simulated() ? "Simulated data" : null,
                                    "Read as " + loaded.source().format())
                            .filter(Objects::nonNull)
                            .map(text -> text.endsWith(".") ? text : text + ".")
                            .collect(Collectors.joining(" "));
                    return new ReportView.Credit(loaded.source().id(), description, loaded.sha256());
                })
                .toList();
    }
}
