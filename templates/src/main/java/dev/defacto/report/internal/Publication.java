package dev.defacto.report.internal;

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
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.Study;
import dev.defacto.spec.internal.OwnExhibits;
import dev.defacto.study.Fingerprint;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Parallel;
import dev.defacto.study.internal.Cache;
import dev.defacto.study.internal.FileSums;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a study's output files, reusing the text that the last build rendered for what has not changed. */
public final class Publication {
    /** The slowest come first, so that threads end together. */
    private static final List<Renderer> TEXT = List.of(
            new HtmlRenderer(),
            new LatexRenderer(),
            new CsvRenderer(),
            new ValuesRenderer(),
            new SvgRenderer(),
            new MarkdownRenderer());

    private final Outcome outcome;
    private final Templates templates;
    private final int threads;

    public Publication(Outcome outcome, Templates templates, int threads) {
        this.outcome = outcome;
        this.templates = templates;
        this.threads = threads;
    }

    /**
     * Writes all files, the study's exports too.
     *
     * @param cache a folder for this purpose alone, or none
     * @param code a checksum of the code that renders
     */
    public void publish(OutputFolder folder, @Nullable Path cache, String code) {
        Study study = outcome.plan().file().study();
        // Each step adds the analyses that it prints to these inputs.
        Cache rendered = new Cache(
                cache,
                Fingerprint.ofWritten(
                        Set.of(Analysis.class, Comparison.class, OwnExhibits.class), code, templates.checksum(), study),
                new FileSums());
        List<Renderer> renderers = Stream.concat(
                        study.exports().stream().distinct().map(Publication::exporter), TEXT.stream())
                .toList();
        folder.publishFrom(sink -> write(rendered, renderers, sink));
        // Text is large and quickly made, so only the last build's is kept.
        rendered.evictUnusedFor(Duration.ZERO);
    }

    /** Writes the files that are text. */
    public void writeText(OutputFolder.Sink sink) {
        write(Cache.none(), TEXT, sink);
    }

    private static Renderer exporter(Study.Export export) {
        return switch (export) {
            case DOCX -> new WordRenderer();
            case XLSX -> new ExcelRenderer();
            case DTA -> new StataRenderer();
        };
    }

    private void write(Cache cache, List<Renderer> renderers, OutputFolder.Sink sink) {
        Report report = Report.of(outcome, templates, cache, threads);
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
