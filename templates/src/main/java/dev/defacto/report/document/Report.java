package dev.defacto.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.report.ReportView;
import dev.defacto.report.compose.Chapter;
import dev.defacto.report.compose.Chapters;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Exhibit.Place;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.layout.PrintedTable;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableView;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.cache.Cache;
import dev.defacto.work.Lazy;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study's results as tables and figures in the order of the report, which every renderer starts from.
 *
 * @param parts the summary, each analysis's findings, then the appendix
 * @param entries every table and figure, also those that the report leaves out
 */
public record Report(
        Outcome outcome,
        Templates templates,
        Cache cache,
        List<Chapter> chapters,
        List<Part> parts,
        List<Entry> entries) {
    public static final String APPENDIX = "appendix";

    private static final int MOST_COUNTRIES_IN_SUMMARY = 40;

    /** A section. */
    public record Part(String id, String title, List<Entry> entries, List<String> warnings) {}

    /**
     * A numbered table or figure.
     *
     * @param printed a table's cells, which are printed when the first format asks for them
     */
    public record Entry(Chapter chapter, Chapter.Placed placed, Supplier<PrintedTable> printed) {
        Entry(Chapter chapter, Chapter.Placed placed) {
            this(
                    chapter,
                    placed,
                    new Lazy<>(() ->
                            new PrintedTable((Table) chapter.composition().get().exhibit(placed), chapter.style())));
        }

        public Placement placement() {
            return placed.placement();
        }

        public boolean isTable() {
            return placed.table();
        }

        public String kind() {
            return placed.kind();
        }

        public String path() {
            return placed.path();
        }

        /** Its numbers. Asking for them builds the chapter, so a renderer does it within {@link Report#cached} if it can. */
        public Exhibit exhibit() {
            return chapter.composition().get().exhibit(placed);
        }

        /** The same exhibit, with the number that it has in a manuscript. */
        public Entry numbered(int number) {
            return new Entry(chapter, placed.at(placement().numbered(number)), printed);
        }

        public String name() {
            return (isTable() ? "Table " : "Figure ") + placement().number();
        }

        public String anchor() {
            return kind() + "-" + placement().id();
        }

        /** The inputs of a step that prints it. */
        public List<Object> key(String purpose) {
            return List.of(purpose, chapter.key(), kind(), placement());
        }

        /** What a table's template sees. */
        public TableView table(Format format) {
            return printed.get().on(placement(), chapter.style(), format);
        }

        /** What the template of a table or a figure sees. */
        public Record view(Format format, FigureLayout.Painter painter) {
            return isTable()
                    ? table(format)
                    : FigureLayout.of((Figure) exhibit(), placement(), chapter.style(), painter);
        }
    }

    /** The baseline is a missing node if there is none, or if the study makes no use of it. */
    public static Report of(Outcome outcome, JsonNode baseline, Templates templates, Cache cache, int threads) {
        List<Chapter> chapters = new Chapters(outcome, cache).make(baseline, threads);
        Numbering numbering = new Numbering();
        // Findings across countries come first, and then an exhibit that lists many countries waits for its own
        // chapter.
        List<Chapter> across = chapters.stream()
                .filter(chapter -> chapter.findings().isEmpty())
                .toList();
        List<Entry> summary = numbering.take(across, Place.SUMMARY);
        boolean hasOpening = !summary.isEmpty();
        BiPredicate<Chapter, Chapter.Placed> waits = (chapter, placed) -> hasOpening
                && chapter.findings().size() > MOST_COUNTRIES_IN_SUMMARY
                && (placed.rows() > MOST_COUNTRIES_IN_SUMMARY || placed.charts().size() > 1);
        // Otherwise a timeline of regimes is the headline, so figures lead the tables.
        summary.addAll(numbering.take(chapters, Place.SUMMARY, waits.negate().and((own, placed) -> !placed.table())));
        summary.addAll(numbering.take(chapters, Place.SUMMARY, waits.negate().and((own, placed) -> placed.rows() > 1)));
        List<Part> parts = new ArrayList<>(List.of(new Part("summary", "Summary", summary, List.of())));
        for (List<Chapter> same : chapters.stream()
                .collect(Collectors.groupingBy(Chapter::id, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Chapter own = same.get(0);
            List<Entry> entries = numbering.take(same, Place.SUMMARY, waits);
            entries.addAll(numbering.take(same, Place.BODY));
            parts.add(new Part(
                    "analysis-" + own.id(), own.title(), entries, own.synopsis().warnings()));
        }
        parts.add(new Part(APPENDIX, "Supporting tests", numbering.take(chapters, Place.APPENDIX), List.of()));
        // A summary of one row only repeats its analysis, but a manuscript may still place it.
        numbering.take(chapters, Place.SUMMARY);
        numbering.take(chapters, Place.UNPRINTED);
        parts.removeIf(part -> part.entries().isEmpty());
        return new Report(outcome, templates, cache, chapters, parts, List.copyOf(numbering.taken.values()));
    }

    /** Hands out each exhibit once, with the next number of its kind. */
    private static final class Numbering {
        private final Map<String, Entry> taken = new LinkedHashMap<>();
        private final Map<String, Integer> counts = new HashMap<>();

        List<Entry> take(List<Chapter> chapters, Place place) {
            return take(chapters, place, (chapter, placed) -> true);
        }

        List<Entry> take(List<Chapter> chapters, Place place, BiPredicate<Chapter, Chapter.Placed> wanted) {
            List<Entry> entries = new ArrayList<>();
            for (Chapter chapter : chapters) {
                for (Chapter.Placed placed : chapter.synopsis().exhibits()) {
                    if (placed.place() == place && !taken.containsKey(placed.path()) && wanted.test(chapter, placed)) {
                        Entry entry = new Entry(chapter, placed).numbered(counts.merge(placed.kind(), 1, Integer::sum));
                        taken.put(placed.path(), entry);
                        entries.add(entry);
                    }
                }
            }
            return entries;
        }
    }

    public Study study() {
        return outcome.plan().file().study();
    }

    public String title() {
        return requireNonNullElse(study().title(), outcome.plan().file().name());
    }

    /** Fills its template with a view, unless the last build did. */
    public String render(Entry entry, Format format, Supplier<Record> view) {
        return cached(
                entry,
                format.extension(),
                () -> templates.render(entry.kind(), entry.placement().id(), format, view.get()));
    }

    /** Text that depends on the exhibit alone, from the last build if that has not changed. */
    public String cached(Entry entry, String purpose, Supplier<String> make) {
        return cache.step(String.class, entry.key(purpose)).get(make);
    }

    /** A value that depends on the results of all chapters, from the last build if none has changed. */
    public <T> T cached(Class<T> type, String purpose, Supplier<T> make) {
        return cache.step(type, purpose, chapters.stream().map(Chapter::key).toList())
                .get(make);
    }

    /** A table with all the cells that its tidy CSV has. */
    public static Table tidy(Entry table) {
        Table main = table.chapter().composition().get().tidy();
        return main != null && table.placed().suffix().isEmpty() ? main : (Table) table.exhibit();
    }

    /** What the template of a report sees, with the exhibits for which there is an item. */
    public ReportView view(Function<Entry, Optional<ReportView.Item>> item, String style, String script) {
        Style page = study().presentation();
        return new ReportView(
                title(),
                parts.stream()
                        .map(part -> new ReportView.Part(
                                part.id(),
                                part.title(),
                                part.entries().stream()
                                        .flatMap(entry -> item.apply(entry).stream())
                                        .toList(),
                                !part.warnings().isEmpty(),
                                part.warnings()))
                        .toList(),
                credits(),
                style,
                script,
                "a4paper,centering,textwidth=" + Words.number(page.textWidth()) + "cm,textheight="
                        + Words.number(page.textHeight()) + "cm",
                requireNonNullElse(page.font(), ""));
    }

    public static ReportView.Item item(Entry entry, String body, boolean afterLongTable) {
        return new ReportView.Item(
                entry.name(), entry.anchor(), entry.placement().caption(), entry.path(), body, afterLongTable);
    }

    public List<ReportView.Credit> credits() {
        Map<String, SourceSpec> files = outcome.plan().file().dataFiles();
        return outcome.plan().sources().stream()
                .map(loaded -> {
                    SourceSpec spec = requireNonNull(files.get(loaded.source().id()));
                    String format = loaded.source().format();
                    String description = Stream.of(
                                    spec.citation(),
                                    spec.simulated() ? "Simulated data" : null,
                                    spec.file() == null
                                            ? null
                                            : "From " + spec.file().replaceFirst(".*[/\\\\]", ""),
                                    format.isEmpty() ? null : "Read as " + format)
                            .filter(Objects::nonNull)
                            .map(text -> text.endsWith(".") ? text : text + ".")
                            .collect(Collectors.joining(" "));
                    return new ReportView.Credit(loaded.source().id(), description, loaded.sha256());
                })
                .toList();
    }

    /** Writes a template's output as it is made. */
    public OutputFolder.Content filled(String template, Format format, Record... views) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            templates.write(template, "", format, writer, views);
            writer.flush();
        };
    }
}
