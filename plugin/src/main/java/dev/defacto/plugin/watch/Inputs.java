package dev.defacto.plugin.watch;

import static java.util.Objects.requireNonNull;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Document;
import dev.defacto.plugin.tex.ManuscriptFiles;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.StudyFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The files that a build would read now, whether or not they exist, and the folders in which more could appear. */
final class Inputs {
    final Set<Path> files = new TreeSet<>();
    final Set<Path> folders = new TreeSet<>();
    private final Workspace workspace;

    Inputs(Workspace workspace) {
        this.workspace = workspace;
        (Files.isDirectory(workspace.studies()) ? folders : files).add(workspace.studies());
        asFarAsItGoes(() -> workspace.studyPaths().forEach(path -> {
            files.add(path);
            asFarAsItGoes(() -> add(StudyFile.read(path)));
        }));
    }

    private void add(StudyFile file) {
        files.addAll(workspace.filesNamedBy(file));
        String templates = file.study().templates();
        if (templates != null) {
            asFarAsItGoes(() -> addTemplates(file.resolve(templates, Location.of(file.path()))));
        }
        Document document = workspace.documentOf(file);
        if (document.isHandWritten()) {
            addManuscript(document);
        }
    }

    private void addTemplates(Path folder) {
        files.addAll(Templates.filesIn(folder));
        // An editor's own files come and go in the folder, and are no reason to build.
        files.remove(folder);
        folders.add(folder);
    }

    private void addManuscript(Document document) {
        TexSources sources = TexSources.of(document.source());
        List<Path> beside = ManuscriptFiles.beside(document);
        files.addAll(beside);
        files.addAll(sources.files());
        Stream.concat(sources.inputs().stream(), sources.bibliographies().stream())
                .map(TexSources.Named::file)
                .forEach(files::add);
        folders.add(document.folder());
        beside.forEach(path -> folders.add(requireNonNull(path.getParent())));
        files.removeIf(path -> path.startsWith(workspace.output()));
    }

    /** The build reports what is wrong, and the file at fault is already listed. */
    private static void asFarAsItGoes(Runnable listing) {
        try {
            listing.run();
        } catch (Refusal | UncheckedIOException e) {
            return;
        }
    }
}
