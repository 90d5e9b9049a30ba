package dev.defacto.plugin.tex;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.Manuscript;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.spec.FileNames;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study's manuscript or generated report, and where it is compiled.
 *
 * @param outputs the folder of all studies' outputs, which TeX searches
 * @param cache the study's own, which is in {@code cacheFolder}
 * @param keepsStalePdf whether an outdated PDF stays until a new one takes its place
 */
public record Document(Path source, Path outputs, Path cacheFolder, Path pdf, Cache cache, boolean keepsStalePdf) {
    /** Takes the study's own output folder. */
    public static Document of(StudyFile file, Path output, Path cacheFolder, Cache cache, boolean keepsStalePdf) {
        Path source = Manuscript.of(file)
                .map(main -> MarkdownReader.isMarkdown(main) ? output.resolve(FileNames.stem(main) + ".tex") : main)
                .orElseGet(() -> output.resolve("report.tex"));
        return new Document(
                source,
                requireNonNull(output.getParent()),
                cacheFolder,
                output.resolve(FileNames.stem(source) + ".pdf"),
                cache,
                keepsStalePdf);
    }

    String job() {
        return FileNames.stem(source);
    }

    public Path folder() {
        return requireNonNull(source.getParent());
    }

    /**
     * The step that compiles it. Its value is the engine's name and then the warnings, a line each. The names of the
     * files beside it are inputs, since not every TeX tells what it looked for in vain.
     */
    Cache.Step<String> compilation() {
        return cache.step(
                        String.class,
                        "pdf",
                        String.valueOf(source.getFileName()),
                        RelativePaths.from(folder(), pdf),
                        ManuscriptFiles.beside(this).stream()
                                .map(file -> RelativePaths.from(folder(), file))
                                .toList())
                .in(folder());
    }

    /**
     * How a PDF was made.
     *
     * @param tex the installation's {@linkplain Tex#name name}
     */
    public record Compiled(String tex, List<String> warnings, List<Path> inputs) {
        public String engine() {
            return tex.substring(0, tex.indexOf('-'));
        }
    }

    /** How its PDF was made, if that is whole and none of its inputs has changed since. */
    public Optional<Compiled> compiled() {
        Cache.Step<String> step = compilation();
        return step.find().map(said -> {
            List<String> lines = said.lines().toList();
            Map<Path, String> files = step.files();
            files.values().removeIf(FileSums.ABSENT::equals);
            files.remove(RelativePaths.real(pdf));
            return new Compiled(lines.get(0), lines.subList(1, lines.size()), List.copyOf(files.keySet()));
        });
    }

    /** Whether the author wrote its LaTeX. */
    public boolean isHandWritten() {
        return !source.startsWith(outputs);
    }

    /** The inputs of a fresh PDF, unless its TeX keeps no record of what it read. */
    public Optional<List<Path>> recordedInputs() {
        return compiled().filter(made -> !made.engine().equals("tectonic")).map(Compiled::inputs);
    }

    /** The lists of references that BibTeX or biber made for its PDF, by the names that TeX asks for. */
    public Map<String, Path> bibliographies(Compiled made) throws IOException {
        Path work = RelativePaths.real(Compilation.workFolder(cacheFolder.resolve(made.tex()), TexSources.of(source)));
        return TexLog.recordedInputs(work, job()).stream()
                .filter(name -> name.endsWith(".bbl"))
                .map(name -> RelativePaths.real(folder().resolve(name)))
                .filter(file -> file.startsWith(work) && Files.exists(file))
                .distinct()
                .collect(Collectors.toMap(file -> RelativePaths.from(work, file), file -> file));
    }

    /** Removes the PDF if it no longer shows what its sources say. */
    public void discardStalePdf() {
        if (!Files.exists(pdf) || compiled().isEmpty()) {
            removePdf();
        }
    }

    /** Removes the last PDF of a study, which need not be readable. */
    public static void discardPdf(Path output, Path cacheFolder) {
        lastPdf(cacheFolder).find().map(output::resolve).ifPresent(OutputFolder::delete);
    }

    /** Also removes one that was made under another name. */
    void removePdf() {
        Stream.concat(Stream.of(pdf), lastPdf(cacheFolder).find().map(pdf::resolveSibling).stream())
                .filter(file -> !(keepsStalePdf && file.equals(pdf)))
                .forEach(OutputFolder::delete);
    }

    void writePdf(byte[] bytes) {
        lastPdf(cacheFolder).keep(String.valueOf(pdf.getFileName()));
        AtomicFiles.write(pdf, bytes);
    }

    /** The name under which a PDF was last written. It holds whichever version of the code wrote it. */
    private static Cache.Step<String> lastPdf(Path cacheFolder) {
        return new Cache(cacheFolder.resolve("pdf"), "", new FileSums()).step(String.class, "name");
    }
}
