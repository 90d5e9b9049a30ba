package dev.defacto.report.internal.manuscript;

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

/** A manuscript's main file and those that it inputs, as far as can be seen without running TeX. */
public final class TexSources {
    private static final Pattern INPUT = Pattern.compile(
            "\\\\(?:input|include|subfile|InputIfFileExists)\\s*\\{([^{}]+)\\}|\\\\input\\s+([^\\s{}\\\\]+)|\\\\(?:sub)?(?:import|inputfrom|includefrom)\\*?\\s*\\{([^{}]*)\\}\\s*\\{([^{}]+)\\}");
    private static final Pattern BIBLIOGRAPHY = Pattern.compile(
            "\\\\(bibliography|bibliographystyle|addbibresource)\\s*(?:\\[[^\\]]*\\])?\\s*\\{([^{}]+)\\}");
    private static final Pattern COMMENT_OR_VERBATIM = Pattern.compile(
            "(?s)\\\\verb\\*?([^A-Za-z\\s]).*?\\1|\\\\begin\\{(verbatim|lstlisting|comment)\\}.*?\\\\end\\{\\2\\}|(\\\\[\\\\%])|%[^\\n]*");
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

    private TexSources(Path folder) {
        this.folder = folder;
    }

    public static TexSources of(Path main) {
        TexSources sources = new TexSources(requireNonNull(main.toAbsolutePath().getParent()));
        try {
            sources.scan(main.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw new Refusal(Location.of(main), "cannot read the manuscript: " + e);
        }
        return sources;
    }

    /** Each file's text, without its comments and verbatim parts but with their lines. */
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
        return Stream.concat(
                        texts.keySet().stream(),
                        bibliographies.stream().map(Named::file).filter(Files::isRegularFile))
                .distinct()
                .toList();
    }

    private void scan(Path file) throws IOException {
        if (!Files.isRegularFile(file)
                || String.valueOf(file.getFileName()).equals("defacto.tex")
                || texts.containsKey(file)) {
            return;
        }
        String source = TextDecoder.decode(Files.readAllBytes(file), null, Location.of(file))
                .text();
        String text = COMMENT_OR_VERBATIM
                .matcher(source)
                .replaceAll(
                        match -> match.group(3) != null ? "  " : match.group().replaceAll("[^\\n]", ""));
        texts.put(file, text);
        for (MatchResult use : BIBLIOGRAPHY.matcher(text).results().toList()) {
            for (String name : use.group(2).split(",", -1)) {
                named(name, use.group(1).equals("bibliographystyle") ? ".bst" : ".bib", file, text, use)
                        .ifPresent(bibliographies::add);
            }
        }
        for (MatchResult use : INPUT.matcher(text).results().toList()) {
            String name = use.group(4) != null
                    ? use.group(3) + (use.group(3).isEmpty() || use.group(3).endsWith("/") ? "" : "/") + use.group(4)
                    : requireNonNullElse(use.group(1), use.group(2));
            Named input = named(name, ".tex", file, text, use).orElse(null);
            if (input != null) {
                inputs.add(input);
                // The packages import and subfiles look beside the file that asks.
                scan(
                        Files.isRegularFile(input.file())
                                ? input.file()
                                : file.resolveSibling(input.name()).normalize());
            }
        }
    }

    private Optional<Named> named(String written, String extension, Path file, String text, MatchResult use) {
        String name = written.strip().replace("\"", "");
        if (!FILE_NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        String full = name.endsWith(extension)
                        || (Files.isRegularFile(folder.resolve(name))
                                && !Files.exists(folder.resolve(name + extension)))
                ? name
                : name + extension;
        return Optional.of(new Named(
                full,
                folder.resolve(full).normalize(),
                Location.of(file).atLine(TextDecoder.lineOf(text, use.start()))));
    }
}
