package dev.defacto.plugin.internal.tex;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.Manuscript;
import dev.defacto.report.internal.manuscript.MarkdownReader;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.internal.FileNames;
import dev.defacto.study.AtomicFiles;
import dev.defacto.study.StudyFile;
import dev.defacto.study.internal.Cache;
import dev.defacto.study.internal.FileSums;
import dev.defacto.study.internal.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The files that its PDF was made from, if the PDF is whole and none of them has changed since. */
    public Optional<List<Path>> freshInputs() {
        Cache.Step<String> step = compilation();
        return step.find().map(found -> inputs(step));
    }

    /** Whether the author wrote its LaTeX. */
    public boolean isHandWritten() {
        return !source.startsWith(outputs);
    }

    /** The list of references that BibTeX or biber made for its PDF, if that is fresh and has one. */
    public Optional<byte[]> bibliography() throws IOException {
        Optional<Path> work = compilation()
                .find()
                .flatMap(said -> said.lines().findFirst())
                .map(cacheFolder::resolve)
                .filter(Files::isDirectory);
        if (work.isEmpty()) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.walk(work.get())) {
            Optional<Path> bbl =
                    files.filter(file -> file.endsWith(job() + ".bbl")).findFirst();
            return bbl.isPresent() ? Optional.of(Files.readAllBytes(bbl.get())) : Optional.empty();
        }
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
        if (!keepsStalePdf && Files.exists(pdf) && freshInputs().isEmpty()) {
            remove(pdf);
        }
        removeRenamedPdf();
    }

    void removePdf() {
        if (!keepsStalePdf) {
            remove(pdf);
        }
        removeRenamedPdf();
    }

    private void removeRenamedPdf() {
        lastPdf()
                .find()
                .map(pdf::resolveSibling)
                .filter(last -> !last.equals(pdf))
                .ifPresent(Document::remove);
    }

    void writePdf(byte[] bytes) {
        lastPdf().keep(String.valueOf(pdf.getFileName()));
        AtomicFiles.write(pdf, bytes);
    }

    /** The name under which a PDF was last written. It holds whichever version of the code wrote it. */
    private Cache.Step<String> lastPdf() {
        return new Cache(cacheFolder.resolve("pdf"), "", new FileSums()).step(String.class, "name");
    }

    private static void remove(Path pdf) {
        try {
            Files.deleteIfExists(pdf);
        } catch (IOException e) {
            throw new Refusal(
                    Location.of(pdf),
                    "this PDF is out of date and cannot be replaced, most likely because a viewer holds it open. Close it there and build again. Viewers such as SumatraPDF do not lock their files.");
        }
    }
}
