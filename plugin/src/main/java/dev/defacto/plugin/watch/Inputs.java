package dev.defacto.plugin.watch;

import static java.util.Objects.requireNonNull;

import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Document;
import dev.defacto.plugin.tex.ManuscriptFiles;
import dev.defacto.report.Manuscript;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.StudyFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The files that a build would read now, whether or not they exist, each with its stamp. A study is stamped before it
 * is parsed, so that a save in between is noticed later.
 */
public final class Inputs {
    /** Those on which estimates may depend. */
    final Map<Path, String> sources = new HashMap<>();

    /** Manuscripts and templates. */
    final Map<Path, String> texts = new HashMap<>();

    /** Where more inputs could appear. */
    private final Map<Path, String> folders = new HashMap<>();

    private final List<String> pages = new ArrayList<>();
    private final Session session;
    private final Workspace workspace;

    Inputs(Workspace workspace, KeptSources kept) {
        this.workspace = workspace;
        session = Session.keepingLastGoodOutput(kept);
        add(Files.isDirectory(workspace.studies()) ? folders : sources, workspace.studies());
        asFarAsItGoes(() -> workspace.studyPaths().forEach(path -> {
            add(sources, path);
            pages.add(FileNames.stem(path) + "/report.html");
            asFarAsItGoes(() -> addNamedBy(session.study(path)));
        }));
    }

    /** For one build, which then need not parse the studies again. */
    public Session session() {
        return session;
    }

    /** Each study's report and Markdown manuscript, within the output folder. */
    public List<String> pages() {
        return List.copyOf(pages);
    }

    /** The stamps that these files and folders had when they were listed. */
    Map<Path, String> stamps() {
        Map<Path, String> all = new HashMap<>();
        List.of(folders, texts, sources).forEach(all::putAll);
        return all;
    }

    private static void add(Map<Path, String> stamps, Path path) {
        stamps.computeIfAbsent(path, Stamp::of);
    }

    private void addNamedBy(StudyFile file) {
        workspace.filesNamedBy(file).forEach(path -> add(sources, path));
        String templates = file.study().templates();
        if (templates != null) {
            asFarAsItGoes(() -> addTemplates(file.resolve(templates, Location.of(file.path()))));
        }
        Manuscript.of(file).ifPresent(main -> {
            add(texts, main);
            sources.remove(main);
            if (MarkdownReader.isMarkdown(main)) {
                pages.add(file.name() + "/" + FileNames.stem(main) + ".html");
            } else {
                addPartsOf(workspace.documentOf(file));
            }
        });
    }

    private void addTemplates(Path folder) {
        Templates.filesIn(folder).forEach(path -> add(texts, path));
        // An editor's own files come and go in the folder, and are no reason to build.
        List.of(sources, texts).forEach(files -> files.remove(folder));
        add(folders, folder);
    }

    private void addPartsOf(Document document) {
        TexSources parts = TexSources.of(document.source());
        List<Path> beside = ManuscriptFiles.beside(document);
        Stream<Path> named = Stream.concat(parts.inputs().stream(), parts.bibliographies().stream())
                .map(TexSources.Named::file);
        Stream.of(beside.stream(), parts.files().stream(), named)
                .flatMap(paths -> paths)
                .filter(path -> !path.startsWith(workspace.output()))
                .forEach(path -> add(texts, path));
        add(folders, document.folder());
        beside.forEach(path -> add(folders, requireNonNull(path.getParent())));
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
