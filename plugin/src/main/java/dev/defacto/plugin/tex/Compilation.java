package dev.defacto.plugin.tex;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Brings one document's PDF up to date.
 *
 * @param studies the names of the build's studies, which alone it may read from
 */
public record Compilation(Tex tex, Document document, Set<String> studies) {
    /**
     * Compiles the document unless nothing that it reads has changed, and returns warnings. A failure removes the old
     * PDF, whose numbers may be stale.
     */
    public List<String> update() {
        Optional<Document.Compiled> last = document.compiled();
        if (last.isPresent() && last.get().tex().equals(tex.name()) && tex.recordsInputs()) {
            checkStudies(last.get().inputs());
            return last.get().warnings();
        }
        try {
            return compile(document.cacheFolder().resolve(tex.name()));
        } catch (IOException e) {
            throw new Refusal(Location.of(document.source()), "cannot run " + tex.program() + ": " + e);
        }
    }

    private List<String> compile(Path root) throws IOException {
        document.removePdf();
        // What a killed run, or anything else, left in the folder could be cut short.
        if (Files.exists(root) && wholeFolder(root).find().isEmpty()) {
            PathUtils.deleteDirectory(root);
        }
        Cache.Step<String> step = document.compilation();
        Path started = document.cacheFolder().resolve("tex-started");
        AtomicFiles.write(started, "");
        TexSources sources = TexSources.of(document.source());
        Path work = prepare(root, sources);
        Set<String> sought = tex.run(document, work);
        wholeFolder(root).keep("whole");
        TexInputs inputs = new TexInputs(document, sources, root);
        if (tex.recordsInputs()) {
            inputs.addRecorded(TexLog.recordedInputs(work, document.job()), sought);
            if (!tex.engine().equals("xelatex")) {
                inputs.refuseUnconvertedPictures();
            }
        } else {
            inputs.addAllReadable(sources, studies);
        }
        checkStudies(inputs.read());
        inputs.refuseOldCopies(studies);
        byte[] pdf = Files.readAllBytes(work.resolve(document.job() + ".pdf"));
        document.writePdf(pdf);
        List<String> warnings = TexLog.warnings(work.resolve(document.job() + ".log"), !document.isHandWritten());
        step.expect(document.pdf(), Checksums.sha256(pdf));
        inputs.all().forEach(step::expect);
        // TeX reads for itself, so the checksums are of its bytes only if no file was touched in the meantime.
        Optional<Path> touched = inputs.touchedAfter(FileSums.lastTouched(started));
        if (touched.isPresent()) {
            warnings.add(touched.get() + " changed while TeX ran, so the PDF may be out of date. Build again.");
        } else {
            step.keep(tex.name() + "\n" + String.join("\n", warnings));
        }
        return warnings;
    }

    /** Has an entry if the folder is as a finished run of TeX left it. */
    private Cache.Step<String> wholeFolder(Path root) {
        return document.cache().step(String.class, "TeX's folder", Fingerprint.ofFiles(root));
    }

    /**
     * Makes the folder that TeX writes to look enough like the manuscript's own: TeX creates no folder for a chapter's
     * .aux, and BibTeX takes "../refs" from where it runs.
     */
    private Path prepare(Path root, TexSources sources) throws IOException {
        Path work = Files.createDirectories(workFolder(root, sources));
        for (TexSources.Named file : relativeBibliographies(sources)) {
            AtomicFiles.write(work.resolve(file.name()).normalize(), Files.readAllBytes(file.file()));
        }
        for (Path file : Stream.concat(ManuscriptFiles.beside(document).stream(), sources.texts().keySet().stream())
                .toList()) {
            if (file.toString().endsWith(".tex") && file.startsWith(document.folder())) {
                Files.createDirectories(requireNonNull(
                        work.resolve(document.folder().relativize(file)).getParent()));
            }
        }
        Files.deleteIfExists(work.resolve(document.job() + ".pdf"));
        return work;
    }

    /** Lies so deep in the engine's folder that every copied bibliography is within that. */
    static Path workFolder(Path root, TexSources sources) {
        List<String> names = relativeBibliographies(sources).stream()
                .map(TexSources.Named::name)
                .toList();
        return RelativePaths.deepEnough(root, "below", names);
    }

    private static List<TexSources.Named> relativeBibliographies(TexSources sources) {
        return sources.bibliographies().stream()
                .filter(file -> file.name().startsWith(".") && Files.isRegularFile(file.file()))
                .toList();
    }

    /** A macro may hide an input from the check of the manuscript's text. */
    private void checkStudies(Collection<Path> inputs) {
        Path outputs = RelativePaths.real(document.outputs());
        for (Path input : inputs) {
            String study = input.startsWith(outputs)
                    ? outputs.relativize(input).getName(0).toString()
                    : "";
            if (!study.isEmpty()
                    && !studies.contains(study)
                    && Files.exists(outputs.resolve(study).resolve("defacto.tex"))) {
                document.removePdf();
                throw new Refusal(
                        Location.of(document.source()),
                        "the manuscript reads " + outputs.relativize(input) + " from the study " + Words.quote(study)
                                + ", which is gone or not part of this build, so its numbers would be stale. If the study was renamed, write its new name in the manuscript.");
            }
        }
    }
}
