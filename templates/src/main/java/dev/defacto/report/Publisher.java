package dev.defacto.report;

import dev.defacto.report.internal.compose.Drafts;
import dev.defacto.report.internal.compose.Renderer;
import dev.defacto.report.internal.compose.Report;
import dev.defacto.report.internal.manuscript.ValuesRenderer;
import dev.defacto.report.internal.office.ExcelRenderer;
import dev.defacto.report.internal.office.StataRenderer;
import dev.defacto.report.internal.office.WordRenderer;
import dev.defacto.report.internal.text.CsvRenderer;
import dev.defacto.report.internal.text.HtmlRenderer;
import dev.defacto.report.internal.text.LatexRenderer;
import dev.defacto.report.internal.text.MarkdownRenderer;
import dev.defacto.report.internal.text.SvgRenderer;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Parallel;
import dev.defacto.study.StudyFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders every output file of a study. The same results always give the same bytes. */
public final class Publisher {
    /** Lists each table and figure with the analysis that makes it. */
    public static final String EXHIBITS = "exhibits.csv";

    /** The slowest come first, so that threads end together. */
    private static final List<Renderer> TEXT = List.of(
            new HtmlRenderer(),
            new LatexRenderer(),
            new CsvRenderer(),
            new ValuesRenderer(),
            new SvgRenderer(),
            new MarkdownRenderer());

    private Publisher() {}

    /** The study's templates; fails if its folder is absent or holds a misnamed one. */
    public static Templates templates(StudyFile file) {
        return new Templates(
                templateFolder(file).orElse(null), file.study().origin().at("templates"));
    }

    public static Optional<Path> templateFolder(StudyFile file) {
        return Optional.ofNullable(file.study().templates())
                .map(folder -> file.resolve(folder, file.study().origin().at("templates")));
    }

    /** Writes all files, the study's {@code exports} too, without holding them in memory. */
    public static void publish(Outcome outcome, int threads, OutputFolder folder) {
        publish(outcome, threads, folder, Drafts.none());
    }

    /**
     * The same, reusing what was rendered for the analyses that have not changed.
     *
     * @param cache a folder for this purpose alone
     * @param material a checksum of the code, the data files and the templates
     */
    public static void publish(Outcome outcome, int threads, OutputFolder folder, Path cache, String material) {
        Drafts drafts = Drafts.in(cache, material, outcome.plan().file().study());
        publish(outcome, threads, folder, drafts);
        drafts.prune();
    }

    private static void publish(Outcome outcome, int threads, OutputFolder folder, Drafts drafts) {
        List<Renderer> renderers = Stream.concat(
                        outcome.plan().file().study().exports().stream()
                                .distinct()
                                .map(Publisher::exporter),
                        TEXT.stream())
                .toList();
        folder.publishFrom(sink -> write(outcome, threads, drafts, renderers, sink));
    }

    private static Renderer exporter(Study.Export export) {
        return switch (export) {
            case DOCX -> new WordRenderer();
            case XLSX -> new ExcelRenderer();
            case DTA -> new StataRenderer();
        };
    }

    /** The text of each file, by its path in the study's output folder. Exports are not text, and are left out. */
    public static Map<String, String> render(Outcome outcome) {
        return render(outcome, 1);
    }

    /** The same files, on several threads. */
    public static Map<String, String> render(Outcome outcome, int threads) {
        Map<String, String> files = new ConcurrentSkipListMap<>();
        write(outcome, threads, Drafts.none(), TEXT, (name, content) -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                content.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            files.put(name, out.toString(StandardCharsets.UTF_8));
        });
        return new TreeMap<>(files);
    }

    private static void write(
            Outcome outcome, int threads, Drafts drafts, List<Renderer> renderers, OutputFolder.Sink sink) {
        Report report = Report.of(outcome, templates(outcome.plan().file()), drafts, threads);
        Parallel.run(
                renderers.stream()
                        .<Supplier<Renderer>>map(renderer -> () -> {
                            renderer.write(report, sink);
                            return renderer;
                        })
                        .toList(),
                threads);
    }
}
