package dev.defacto.report.manuscript;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A manuscript's main file and those that it reads, as far as can be seen without running TeX. */
public final class TexSources {
    private static final Pattern INPUT = Pattern.compile(
            "\\\\(?:input|include|subfile|InputIfFileExists|includestandalone(?:\\[[^\\]]*\\])?)\\s*\\{([^{}]+)\\}|\\\\input\\s+([^\\s{}\\\\]+)|\\\\(?:sub)?(?:import|inputfrom|includefrom)\\*?\\s*\\{([^{}]*)\\}\\s*\\{([^{}]+)\\}");
    private static final Pattern BIBLIOGRAPHY = Pattern.compile(
            "\\\\(bibliography|bibliographystyle|addbibresource)\\s*(?:\\[[^\\]]*\\])?\\s*\\{([^{}]+)\\}");
    private static final String ARGUMENT = "\\*?(?:<[^>]*>)?\\s*(?:\\[[^\\]]*\\]\\s*){0,2}\\{+([^{}]+)\\}";
    private static final Pattern STYLE = Pattern.compile(
            "\\\\(?:usepackage|RequirePackage|(documentclass|LoadClass)|use(\\w*theme))(?:WithOptions)?" + ARGUMENT);
    private static final Pattern PICTURE_OR_DATA = Pattern.compile(
            "\\\\(?:includegraphics|includepdf|lstinputlisting|[vV]erbatim[iI]nput|pgfplotstable(?:read|typeset)|csv(?:reader|autotabular)|addplot[^;]{0,200}?table)"
                    + ARGUMENT);
    private static final Pattern PICTURE_FOLDERS =
            Pattern.compile("\\\\graphicspath\\s*\\{\\s*\\{((?:[^{}]++|\\}\\s*\\{)*+)");

    /** In the order in which pdflatex tries them. */
    private static final List<String> PICTURE_TYPES =
            List.of("", ".pdf", ".png", ".jpg", ".jpeg", ".PDF", ".PNG", ".JPG", ".JPEG", ".eps");

    /** Comments, verbatim text, what is switched off, and what follows the end. */
    private static final Pattern UNREAD = Pattern.compile(
            "(?s)\\\\verb\\*?([^A-Za-z\\s]).*?\\1|\\\\begin\\{(verbatim|lstlisting|comment)\\}.*?\\\\end\\{\\2\\}|(\\\\[\\\\%])|%[^\\n]*"
                    + "|(?<![A-Za-z=])\\\\iffalse\\b.*?\\\\(?:else|fi)\\b|(?:\\\\end\\{document\\}|\\n\\\\endinput\\b)(?!\\s*(?:\\\\fi|\\\\else|\\})).*");

    private static final Pattern FILE_NAME = Pattern.compile("[^\\p{Cc}\\\\#*?<>|\":]+");

    /**
     * A file that the manuscript names.
     *
     * @param name as written, with its extension
     * @param file where that leads from the main file's folder, whether or not it is there
     */
    public record Named(String name, Path file, Location where) {}

    private final Path folder;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final List<Named> inputs = new ArrayList<>();
    private final List<Named> bibliographies = new ArrayList<>();
    private final List<Path> picturesAndData = new ArrayList<>();
    private final List<Location> computedNames = new ArrayList<>();

    private TexSources(Path folder) {
        this.folder = folder;
    }

    public static TexSources of(Path main) {
        TexSources sources = new TexSources(requireNonNull(main.toAbsolutePath().getParent()));
        try {
            sources.scan(main.toAbsolutePath().normalize());
            sources.findPicturesAndData();
        } catch (IOException e) {
            throw new Refusal(Location.of(main), "cannot read the manuscript: " + e);
        }
        return sources;
    }

    /** Each file's text, without the parts that TeX passes over but with their lines. */
    public Map<Path, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    public List<Named> inputs() {
        return List.copyOf(inputs);
    }

    /** The databases and styles of the bibliography. */
    public List<Named> bibliographies() {
        return List.copyOf(bibliographies);
    }

    /** Every file that was named and is there. */
    public List<Path> files() {
        return Stream.of(texts.keySet().stream(), bibliographies.stream().map(Named::file), picturesAndData.stream())
                .flatMap(files -> files)
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    /** Where a macro makes a file's name, which only TeX can tell. */
    public List<Location> computedNames() {
        return List.copyOf(computedNames);
    }

    private void findPicturesAndData() {
        List<String> folders = new ArrayList<>(List.of(""));
        texts.values().stream()
                .flatMap(text -> PICTURE_FOLDERS.matcher(text).results())
                .forEach(use -> folders.addAll(List.of(use.group(1).split("\\}\\s*\\{", -1))));
        texts.forEach((file, text) -> PICTURE_OR_DATA
                .matcher(text)
                .results()
                .forEach(use -> PICTURE_TYPES.stream()
                        .flatMap(type -> folders.stream()
                                .map(within -> within + use.group(1).strip() + type))
                        .flatMap(name -> named(name, "", file, text, use).stream())
                        .map(named -> located(named, file))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .ifPresent(picturesAndData::add)));
    }

    /** The packages import and subfiles look beside the file that asks. */
    private static Path located(Named named, Path asking) {
        return Files.isRegularFile(named.file())
                ? named.file()
                : asking.resolveSibling(named.name()).normalize();
    }

    private void scan(Path file) throws IOException {
        if (!Files.isRegularFile(file)
                || String.valueOf(file.getFileName()).equals("defacto.tex")
                || texts.containsKey(file)) {
            return;
        }
        String source = TextDecoder.decode(Files.readAllBytes(file), null, Location.of(file))
                .text();
        String text = UNREAD.matcher(source)
                .replaceAll(
                        match -> match.group(3) != null ? "  " : match.group().replaceAll("[^\\n]", ""));
        texts.put(file, text);
        for (MatchResult use : BIBLIOGRAPHY.matcher(text).results().toList()) {
            for (String name : use.group(2).split(",", -1)) {
                named(name, use.group(1).equals("bibliographystyle") ? ".bst" : ".bib", file, text, use)
                        .ifPresent(bibliographies::add);
            }
        }
        for (MatchResult use : STYLE.matcher(text).results().toList()) {
            for (String name : use.group(3).split(",", -1)) {
                String full = use.group(2) == null ? name : "beamer" + use.group(2) + name.strip();
                Optional<Named> style = named(full, use.group(1) == null ? ".sty" : ".cls", file, text, use);
                if (style.isPresent()) {
                    scan(style.get().file());
                }
            }
        }
        for (MatchResult use : INPUT.matcher(text).results().toList()) {
            String name = use.group(4) != null
                    ? use.group(3) + (use.group(3).isEmpty() || use.group(3).endsWith("/") ? "" : "/") + use.group(4)
                    : requireNonNullElse(use.group(1), use.group(2));
            Named input = named(name, ".tex", file, text, use).orElse(null);
            if (input != null) {
                inputs.add(input);
                scan(located(input, file));
            }
        }
    }

    private Optional<Named> named(String written, String extension, Path file, String text, MatchResult use) {
        String name = written.strip().replace("\"", "");
        Location where = Location.of(file).atLine(TextDecoder.lineOf(text, use.start()));
        if (name.contains("\\") || name.contains("#")) {
            computedNames.add(where);
        }
        if (!FILE_NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        String full = name.endsWith(extension)
                        || (Files.isRegularFile(folder.resolve(name))
                                && !Files.exists(folder.resolve(name + extension)))
                ? name
                : name + extension;
        return Optional.of(new Named(full, folder.resolve(full).normalize(), where));
    }
}
