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

    /** The files that its PDF was made from, if the PDF is whole and none of them has changed since. */
    public Optional<List<Path>> freshInputs() {
        Cache.Step<String> step = compilation();
        return step.find().map(found -> inputs(step));
    }

    /** Whether the author wrote its LaTeX. */
    public boolean isHandWritten() {
        return !source.startsWith(outputs);
    }

    /** The same, unless its TeX keeps no record of what it read. */
    public Optional<List<Path>> recordedInputs() {
        return freshInputs().filter(any -> !engine().equals(Optional.of("tectonic")));
    }

    /** The lists of references that BibTeX or biber made for its PDF, if that is fresh, by the names that TeX asks for. */
    public Map<String, Path> bibliographies() throws IOException {
        Optional<String> tex = compilation().find().flatMap(said -> said.lines().findFirst());
        if (tex.isEmpty()) {
            return Map.of();
        }
        Path work = RelativePaths.real(Compilation.workFolder(cacheFolder.resolve(tex.get()), TexSources.of(source)));
        return TexLog.recordedInputs(work, job()).stream()
                .filter(name -> name.endsWith(".bbl"))
                .map(name -> RelativePaths.real(folder().resolve(name)))
                .filter(file -> file.startsWith(work) && Files.exists(file))
                .distinct()
                .collect(Collectors.toMap(file -> RelativePaths.from(work, file), file -> file));
    }

    /** The engine that made its PDF, if that is fresh. */
    public Optional<String> engine() {
        return compilation().find().map(said -> said.substring(0, said.indexOf('-')));
    }

    List<Path> inputs(Cache.Step<String> compiled) {
        Path made = RelativePaths.real(pdf);
        return compiled.files().entrySet().stream()
                .filter(file -> !file.getValue().equals(FileSums.ABSENT)
                        && !file.getKey().equals(made))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Removes the PDF if it no longer shows what its sources say, and one that was made under another name. */
    public void discardStalePdf() {
        if (Files.exists(pdf) && freshInputs().isEmpty()) {
            OutputFolder.delete(pdf);
        }
        removeRenamedPdf();
    }

    /** Removes the last PDF of a study, which need not be readable. */
    public static void discardPdf(Path output, Path cacheFolder) {
        lastPdf(cacheFolder).find().map(output::resolve).ifPresent(OutputFolder::delete);
    }

    void removePdf() {
        if (!keepsStalePdf) {
            OutputFolder.delete(pdf);
        }
        removeRenamedPdf();
    }

    private void removeRenamedPdf() {
        lastPdf(cacheFolder)
                .find()
                .map(pdf::resolveSibling)
                .filter(last -> !last.equals(pdf))
                .ifPresent(OutputFolder::delete);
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
