package dev.defacto.plugin.tex;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.manuscript.TexSources;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The files that one run of TeX read, and those that it would have read had they been there. */
final class TexInputs {
    private final Document document;
    private final Path work;

    /** The author's files and the outputs, which change far more often than TeX's own and so are listed first. */
    private final Set<Path> local = new LinkedHashSet<>();

    private final Set<Path> read = new LinkedHashSet<>();
    private final Set<Path> sought = new LinkedHashSet<>();

    /** What is in {@code work} is TeX's own making, and no input. */
    TexInputs(Document document, TexSources sources, Path work) {
        this.document = document;
        this.work = RelativePaths.real(work);
        // BibTeX may be given a copy, so the record lacks these.
        sources.bibliographies().forEach(named -> add(named.file(), true));
    }

    /** Takes the names that TeX and latexmk recorded, and those that TeX looked for. */
    void addRecorded(List<String> recorded, Set<String> searches) {
        recorded.forEach(
                name -> add(document.folder().resolve(name), !Path.of(name).isAbsolute()));
        for (String name : searches) {
            try {
                for (Path folder : name.contains("/")
                        ? List.of(document.folder(), document.outputs())
                        : List.of(document.folder())) {
                    sought.add(folder.resolve(name));
                    if (!name.substring(name.lastIndexOf('/') + 1).contains(".")) {
                        sought.add(folder.resolve(name + ".tex"));
                    }
                }
            } catch (InvalidPathException e) {
                // No such file can appear.
            }
        }
    }

    /** For a TeX that keeps no record. */
    void addAllReadable(TexSources sources, Set<String> studies) {
        sources.files().forEach(file -> add(file, true));
        ManuscriptFiles.beside(document).forEach(file -> add(file, true));
        for (String study : studies) {
            for (String name : new OutputFolder(document.outputs().resolve(study)).files()) {
                add(document.outputs().resolve(study).resolve(name), true);
                add(document.folder().resolve(study).resolve(name), true);
            }
        }
    }

    private void add(Path path, boolean isLocal) {
        Path file = RelativePaths.real(path);
        if (!file.startsWith(work) && Files.isRegularFile(file)) {
            read.add(file);
            if (isLocal) {
                local.add(file);
            }
        } else if (isLocal && !file.startsWith(work)) {
            sought.add(file);
        }
    }

    Set<Path> read() {
        return read;
    }

    /** With the files whose absence mattered. */
    List<Path> all() {
        return Stream.of(local.stream(), read.stream(), sought.stream().filter(file -> !Files.exists(file)))
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    /** TeX's own files are left aside, since it makes some of them as it runs. */
    Optional<Path> touchedAfter(FileTime start) throws IOException {
        for (Path file : Stream.concat(local.stream(), sought.stream())
                .filter(Files::isRegularFile)
                .toList()) {
            FileTime touched = FileSums.lastTouched(file);
            if (touched.compareTo(start) > 0
                    && !touched.toInstant().isAfter(Instant.now())
                    && !RelativePaths.real(file).startsWith(work)) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** With shell escape off nothing converts EPS, and pdflatex and lualatex draw an empty box without a word. */
    void refuseUnconvertedPictures() {
        for (Path file : read) {
            String converted = FileNames.stem(file) + "-eps-converted-to.pdf";
            if (file.toString().matches("(?i).*\\.e?ps")
                    && read.stream().noneMatch(other -> other.endsWith(converted))) {
                throw new Refusal(
                        Location.of(document.source()),
                        "the picture " + file
                                + " is PostScript, which would print as an empty box. Convert it, as with 'epstopdf "
                                + file.getFileName() + "', and name the PDF in the manuscript.");
            }
        }
    }

    /** The search path passes over a copy of a study's output, but a manuscript may name one by its path. */
    void refuseOldCopies(Set<String> studies) throws IOException {
        Path outputs = RelativePaths.real(document.outputs());
        for (String study : studies) {
            for (String name : new OutputFolder(outputs.resolve(study)).files()) {
                for (Path copy : read.stream()
                        .filter(file -> file.endsWith(name) && !file.startsWith(outputs))
                        .toList()) {
                    Path folder = requireNonNull(
                            name.contains("/")
                                    ? requireNonNull(copy.getParent()).getParent()
                                    : copy.getParent());
                    if (ManuscriptFiles.isCopyOf(study, folder)
                            && Files.mismatch(copy, outputs.resolve(study).resolve(name)) >= 0) {
                        throw new Refusal(
                                Location.of(document.source()),
                                "the manuscript reads " + copy + ", an old copy of what the study " + Words.quote(study)
                                        + " writes, so its numbers would be stale. Write \\input{" + study
                                        + "/defacto}, which finds the study's own output, or copy the folder again.");
                    }
                }
            }
        }
    }
}
