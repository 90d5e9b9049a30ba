package dev.defacto.plugin.internal.tex;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.internal.manuscript.TexSources;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.AtomicFiles;
import dev.defacto.study.Fingerprint;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings one document's PDF up to date. */
public final class Compilation {
    private final Tex tex;
    private final Document document;
    private final Set<String> studies;
    private final Path root;

    private Compilation(Tex tex, Document document, Set<String> studies) {
        this.tex = tex;
        this.document = document;
        this.studies = studies;
        root = document.cache().resolve(tex.name());
    }

    /**
     * Compiles the document unless nothing that it reads has changed, and returns warnings. A failure removes the old
     * PDF, whose numbers may be stale.
     *
     * @param studies the names of the build's studies, which alone it may read from
     */
    public static List<String> update(Tex tex, Document document, Set<String> studies) {
        try {
            return new Compilation(tex, document, studies).update();
        } catch (IOException e) {
            throw new Refusal(Location.of(document.source()), "cannot run " + tex.program() + ": " + e);
        }
    }

    private List<String> update() throws IOException {
        Optional<PdfStamp> stamp =
                PdfStamp.read(document).filter(last -> last.tex().equals(tex.name()));
        Optional<List<Path>> fresh = stamp.flatMap(last -> document.freshInputs());
        if (fresh.isPresent() && tex.recordsInputs()) {
            checkStudies(fresh.get());
            return stamp.orElseThrow().warnings();
        }
        document.removePdf();
        // What a killed run, or anything else, left in the folder could be cut short.
        if (Files.exists(root) && !stamp.map(PdfStamp::work).equals(Optional.of(Fingerprint.ofFiles(root)))) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        TexSources sources = TexSources.of(document.source());
        Path work = prepare(sources);
        tex.run(document, work);
        Set<Path> inputs = inputs(sources, work);
        checkStudies(inputs);
        AtomicFiles.write(document.pdf(), Files.readAllBytes(work.resolve(document.job() + ".pdf")));
        List<String> warnings = TexLog.warnings(
                work.resolve(document.job() + ".log"), document.source().startsWith(document.outputs()));
        PdfStamp.of(document, tex.name(), root, inputs, warnings).write(document);
        return warnings;
    }

    /**
     * Makes the folder that TeX writes to look enough like the manuscript's own: TeX creates no folder for a chapter's
     * .aux, and BibTeX takes "../refs" from where it runs.
     */
    private Path prepare(TexSources sources) throws IOException {
        List<TexSources.Named> relative = sources.bibliographies().stream()
                .filter(file -> file.name().startsWith(".") && Files.isRegularFile(file.file()))
                .toList();
        int depth = relative.stream()
                .mapToInt(file -> file.name().split("\\.\\./", -1).length - 1)
                .max()
                .orElse(0);
        Path work = Files.createDirectories(root.resolve("below/".repeat(depth)));
        for (TexSources.Named file : relative) {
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

    /** What TeX and latexmk recorded; without a record, all that they could have read. */
    private Set<Path> inputs(TexSources sources, Path work) throws IOException {
        Set<Path> inputs = new TreeSet<>(sources.files());
        if (tex.recordsInputs()) {
            TexLog.recordedInputs(work, document.job())
                    .forEach(name -> inputs.add(document.folder().resolve(name)));
        } else {
            inputs.addAll(ManuscriptFiles.beside(document));
            studies.stream()
                    .map(study -> new OutputFolder(document.outputs().resolve(study)))
                    .forEach(output -> output.files()
                            .forEach(name -> inputs.add(output.root().resolve(name))));
        }
        Path own = TexPaths.real(root);
        return inputs.stream()
                .map(TexPaths::real)
                .filter(file -> Files.isRegularFile(file) && !file.startsWith(own))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A macro may hide an input from the check of the manuscript's text. */
    private void checkStudies(Collection<Path> inputs) {
        Path outputs = TexPaths.real(document.outputs());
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
