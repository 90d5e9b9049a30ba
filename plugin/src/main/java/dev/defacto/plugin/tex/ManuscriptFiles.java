package dev.defacto.plugin.tex;

import dev.defacto.plugin.system.Folders;
import dev.defacto.report.manuscript.PrintedValues;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** The author's files that a manuscript reads, and those in its folder that it might. */
public final class ManuscriptFiles {
    private static final Pattern READABLE =
            Pattern.compile("(?i).*\\.(tex|ltx|bib|bst|bbx|cbx|cls|clo|sty|def|cfg|tikz|pgf|png|jpe?g|eps|pdf)");

    private ManuscriptFiles() {}

    /**
     * Those that TeX recorded or, without a record, those that the text names. No other file may go into an archive.
     * Outside the project and the manuscript's folder, a file that the text does not name is one of TeX's own.
     */
    public static Set<Path> used(Document document, Path project) {
        Optional<List<Path>> recorded = document.recordedInputs();
        Set<Path> files = new TreeSet<>(TexSources.of(document.source()).files());
        if (recorded.isEmpty()) {
            // TeX passes over a copy of the output beside the manuscript.
            files.removeIf(file -> file.startsWith(document.folder())
                    && Files.exists(document.outputs().resolve(document.folder().relativize(file))));
        } else {
            files.removeIf(file -> !recorded.get().contains(RelativePaths.real(file)));
            for (Path file : recorded.get()) {
                Stream.of(document.folder(), project)
                        .filter(folder -> file.startsWith(RelativePaths.real(folder)))
                        .findFirst()
                        .ifPresent(folder -> files.add(folder.resolve(RelativePaths.from(folder, file))));
            }
        }
        files.removeIf(file -> RelativePaths.real(file).startsWith(RelativePaths.real(document.outputs())));
        return files;
    }

    /** All that could matter to a build, in order of their paths. A PDF beside a .tex of its name was compiled by hand, and may be stale. */
    public static List<Path> beside(Document document) {
        return document.isHandWritten() ? Uncheck.get(() -> under(document.folder(), document)) : List.of();
    }

    private static List<Path> under(Path folder, Document document) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path child : Folders.list(folder)) {
            String name = String.valueOf(child.getFileName());
            boolean built = document.outputs().startsWith(child)
                    || (Files.isDirectory(document.outputs().resolve(name)) && isCopyOf(name, child))
                    || (name.equals("outputs") && Files.exists(child.resolveSibling("manifest.json")));
            if (name.startsWith(".") || built) {
                continue;
            }
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(under(child, document));
            } else if (Files.isRegularFile(child)
                    && READABLE.matcher(name).matches()
                    && !(name.endsWith(".pdf") && isDocument(child.resolveSibling(name.replaceFirst("pdf$", "tex"))))) {
                files.add(child);
            }
        }
        return files;
    }

    /** Whether a folder holds a copy of a study's output, as authors make for Overleaf. */
    static boolean isCopyOf(String study, Path folder) throws IOException {
        Path macros = folder.resolve("defacto.tex");
        return Files.isRegularFile(macros)
                && (folder.endsWith(study)
                        || Files.readString(macros, StandardCharsets.ISO_8859_1)
                                .contains("{" + PrintedValues.prefixOf(study) + ":}"));
    }

    /** A standalone picture's PDF is a figure like any other. */
    private static boolean isDocument(Path tex) throws IOException {
        return Files.isRegularFile(tex)
                && !Files.readString(tex, StandardCharsets.ISO_8859_1)
                        .matches("(?s).*\\\\documentclass(\\[[^\\]]*\\])?\\{standalone\\}.*");
    }
}
