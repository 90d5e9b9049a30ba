package dev.defacto.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.format.csv.CsvRenderer;
import dev.defacto.report.format.html.CountryTables;
import dev.defacto.report.format.html.HtmlRenderer;
import dev.defacto.report.format.html.ProseHtml;
import dev.defacto.report.format.latex.LatexRenderer;
import dev.defacto.report.format.latex.ProseLatex;
import dev.defacto.report.format.markdown.MarkdownRenderer;
import dev.defacto.report.format.office.ExcelRenderer;
import dev.defacto.report.format.office.HouseStyle;
import dev.defacto.report.format.office.StataRenderer;
import dev.defacto.report.format.office.WordRenderer;
import dev.defacto.report.format.svg.SvgRenderer;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.report.manuscript.ValuesRenderer;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Incidental;
import dev.defacto.spec.Location;
import dev.defacto.spec.OwnExhibits;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.work.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a study's output files, reusing the text that the last build rendered for what has not changed. */
public final class Publication {
    private final Outcome outcome;
    private final StudyFile file;
    private final Templates templates;
    private final SourceLoader.FileBytes files;
    private final @Nullable Path baseline;
    private final int threads;

    /** A manuscript's faults wait until all else is written, since the author looks up its keys there. */
    private final Problems manuscriptFaults = new Problems();

    private boolean keepsLastManuscript;

    /**
     * Takes all that the files are made of.
     *
     * @param files reads the Markdown manuscript, the house style and the baseline
     * @param baseline where accepted results would be, if that is known
     */
    public Publication(
            Outcome outcome, Templates templates, SourceLoader.FileBytes files, @Nullable Path baseline, int threads) {
        this.outcome = outcome;
        this.templates = templates;
        this.files = files;
        this.baseline = baseline;
        this.threads = threads;
        file = outcome.plan().file();
    }

    /** The Word file that the study names as its house style. */
    public static Optional<Path> wordStyles(StudyFile file) {
        Location where = file.study().origin().at("presentation", "wordStyles");
        return Optional.ofNullable(file.study().presentation().wordStyles())
                .map(name -> file.resolve(name, where))
                .map(path -> {
                    if (!Files.isRegularFile(path)) {
                        throw new Refusal(
                                where, "there is no Word file at " + path + ". Paths are relative to the study.");
                    }
                    return path;
                });
    }

    /** The names of the files that a Markdown manuscript may give. */
    public static List<String> manuscriptOutputs(StudyFile file) {
        String name = FileNames.stem(Manuscript.of(file).orElseThrow());
        return List.of(name + ".html", name + ".tex", name + ".docx");
    }

    /** Has a Markdown manuscript with faults leave its earlier files in place, which would otherwise be removed as outdated. */
    public void keepLastGoodManuscript() {
        keepsLastManuscript = true;
    }

    /**
     * Writes all files, the study's exports too, and returns the faults of a Markdown manuscript.
     *
     * @param cache a folder for this purpose alone, or none
     * @param code a checksum of the code that renders
     */
    public Problems publish(OutputFolder folder, @Nullable Path cache, String code) {
        // Each step adds the analyses that it prints to these inputs.
        Cache rendered = new Cache(
                cache,
                Fingerprint.ofWritten(
                        Set.of(Incidental.class, Analysis.class, Comparison.class, OwnExhibits.class),
                        code,
                        templates.checksum(),
                        file.study()),
                new FileSums());
        folder.publishFrom(sink -> {
            write(rendered, file.study().exports(), sink);
            if (keepsLastManuscript && manuscriptFaults.any()) {
                manuscriptOutputs(file).stream()
                        .filter(folder.files()::contains)
                        .forEach(old ->
                                sink.add(old, out -> Files.copy(folder.root().resolve(old), out)));
            }
        });
        // Text is large and quickly made, so only the last build's is kept.
        rendered.evictUnusedFor(Duration.ZERO);
        return manuscriptFaults;
    }

    /** Writes the files that are text. */
    void writeText(OutputFolder.Sink sink) {
        write(Cache.none(), List.of(), sink);
        manuscriptFaults.refuseIfAny();
    }

    private void write(Cache cache, List<Study.Export> exports, OutputFolder.Sink sink) {
        Report report = Report.of(outcome, accepted(), templates, cache, threads);
        List<CountryTables> countryTables = CountryTables.of(report);
        Optional<Prose> manuscript = Manuscript.of(file)
                .filter(MarkdownReader::isMarkdown)
                .flatMap(path -> manuscriptFaults.attempt(() ->
                        MarkdownReader.read(path, read(path), report, key -> CountryTables.entry(countryTables, key))));
        Parallel.run(
                renderers(report, countryTables, exports, manuscript).stream()
                        .<Supplier<Renderer>>map(renderer -> () -> {
                            renderer.write(report, sink);
                            return renderer;
                        })
                        .toList(),
                threads);
    }

    /** The slowest come first, so that threads end together. */
    private List<Renderer> renderers(
            Report report, List<CountryTables> countryTables, List<Study.Export> exports, Optional<Prose> manuscript) {
        List<Renderer> renderers = new ArrayList<>();
        Map<String, List<Report.Entry>> documents = new HashMap<>();
        if (exports.contains(Study.Export.DOCX)) {
            HouseStyle house = wordStyles(file)
                    .map(path -> new HouseStyle(read(path), Location.of(path)))
                    .orElse(new HouseStyle(null, Location.of(file.path())));
            for (Prose prose : Stream.concat(Stream.of(Prose.of(report)), manuscript.stream())
                    .toList()) {
                renderers.add(new WordRenderer(prose, house));
                documents.put(prose.name() + ".docx", prose.exhibits());
            }
        }
        if (exports.contains(Study.Export.XLSX)) {
            renderers.add(new ExcelRenderer());
        }
        if (exports.contains(Study.Export.DTA)) {
            renderers.add(new StataRenderer());
        }
        manuscript.ifPresent(prose -> {
            renderers.addAll(List.of(new ProseHtml(prose), new ProseLatex(prose)));
            documents.put(prose.name() + ".html", prose.exhibits());
        });

        renderers.addAll(List.of(
                new HtmlRenderer(countryTables),
                new CsvRenderer(),
                new LatexRenderer(),
                new ValuesRenderer(() -> CountryTables.keys(countryTables)),
                new SvgRenderer(),
                new MarkdownRenderer(),
                (all, sink) -> sink.addText(
                        DataBearing.FILE, DataBearing.of(all, documents).toString())));
        return renderers;
    }

    private JsonNode accepted() {
        if (!file.study().own().sinceBaseline() || baseline == null) {
            return MissingNode.getInstance();
        }
        try {
            byte[] bytes = files.read(baseline);
            return ResultsJson.read(baseline, path -> bytes);
        } catch (NoSuchFileException e) {
            return MissingNode.getInstance();
        } catch (IOException e) {
            throw new Refusal(Location.of(baseline), "cannot read the file: " + e);
        }
    }

    private byte[] read(Path path) {
        try {
            return files.read(path);
        } catch (IOException e) {
            throw new Refusal(Location.of(path), "cannot read the file: " + e);
        }
    }
}
