package dev.defacto.report;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the keys that a manuscript uses against a study's output. It needs no TeX. */
public final class Manuscript {
    private static final Pattern USE =
            Pattern.compile("\\\\defacto(value|percent|table|figure)\\s*(?:\\[[^\\]{}]*\\])?\\s*\\{([^{}]*)\\}");
    private static final Pattern INPUT = Pattern.compile("\\\\(?:input|include|subfile)\\s*\\{([^{}]+)\\}");
    private static final Pattern COMMENT_OR_VERBATIM = Pattern.compile(
            "(?s)\\\\verb\\*?([^A-Za-z\\s]).*?\\1|\\\\begin\\{(verbatim|lstlisting|comment)\\}.*?\\\\end\\{\\2\\}|(\\\\[\\\\%])|%[^\\n]*");

    private final Path folder;
    private final Map<String, Set<String>> keys = new HashMap<>();
    private final Map<String, String> fullNames = new HashMap<>();
    private final Set<Path> visited = new HashSet<>();
    private final Problems problems = new Problems();

    private Manuscript(Path folder) {
        this.folder = folder;
    }

    /** The manuscript's main file, if the study names one. */
    public static Optional<Path> of(StudyFile file) {
        Location where = file.study().origin().at("manuscript");
        return Optional.ofNullable(file.study().manuscript())
                .map(name -> file.resolve(name, where))
                .map(path -> {
                    if (!Files.isRegularFile(path)) {
                        throw new Refusal(
                                where, "there is no manuscript at " + path + ". Paths are relative to the study.");
                    }
                    return path;
                });
    }

    /** Refuses unknown keys in the manuscript and the files that it inputs, given the outputs of the studies that share it. */
    public static void check(Path main, List<Path> outputs) {
        Manuscript manuscript = new Manuscript(requireNonNull(main.getParent()));
        try {
            for (Path output : outputs) {
                manuscript.learn(output);
            }
            manuscript.scan(main);
        } catch (IOException e) {
            throw new Refusal(Location.of(main), "cannot check the manuscript: " + e);
        }
        manuscript.problems.refuseIfAny();
    }

    /** Keys and kinds hold no comma, so the leading fields of these files need no CSV parser. */
    private void learn(Path output) throws IOException {
        for (String line : Files.readAllLines(output.resolve(ManuscriptValues.FILE))) {
            String[] fields = line.split(",", 3);
            if (fields.length == 3 && fields[0].contains("]")) {
                String name = fields[0].substring(0, fields[0].indexOf(']') + 1);
                fullNames.putIfAbsent(name.replaceFirst("/.*]", "]"), name);
                known("value").add(fields[0]);
                if (!fields[1].isEmpty()) {
                    known("percent").add(fields[0]);
                }
            }
        }
        for (String line : Files.readAllLines(output.resolve(Publisher.EXHIBITS))) {
            String[] fields = line.split(",", 3);
            if (fields.length == 3) {
                known(fields[0]).add(fields[1]);
            }
        }
    }

    private Set<String> known(String macro) {
        return keys.computeIfAbsent(macro, name -> new LinkedHashSet<>());
    }

    private void scan(Path file) throws IOException {
        if (!Files.isRegularFile(file)
                || String.valueOf(file.getFileName()).equals("defacto.tex")
                || !visited.add(file.normalize())) {
            return;
        }
        String source = TextDecoder.decode(Files.readAllBytes(file), null, Location.of(file))
                .text();
        String text = COMMENT_OR_VERBATIM
                .matcher(source)
                .replaceAll(
                        match -> match.group(3) != null ? "  " : match.group().replaceAll("[^\\n]", ""));
        for (Matcher use = USE.matcher(text); use.find(); ) {
            // A key built by the author's own macro is known only to TeX, which checks it too.
            if (!use.group(2).contains("#") && !use.group(2).contains("\\")) {
                checkKey(use.group(1), use.group(2), Location.of(file).atLine(TextDecoder.lineOf(text, use.start())));
            }
        }
        for (Matcher input = INPUT.matcher(text); input.find(); ) {
            String name = input.group(1).strip();
            if (name.matches("[^\\p{Cc}\\\\#*?<>|\":]+")) {
                scan(folder.resolve(name.endsWith(".tex") ? name : name + ".tex"));
            }
        }
    }

    private void checkKey(String macro, String key, Location where) {
        String name = key.substring(0, key.indexOf(']') + 1);
        String full = fullNames.getOrDefault(name, name);
        String wanted = full + key.substring(name.length());
        if (known(macro).contains(wanted)) {
            return;
        }
        if (macro.equals("percent") && known("value").contains(wanted)) {
            problems.add(where, "'" + key + "' is not a number, so it has no percentage. Use \\defactovalue.");
            return;
        }
        // Offer keys in the form that the author used: with the numeraire or without.
        List<String> offered = known(macro).stream()
                .map(other -> name.contains("/") ? other : other.replaceFirst("/[^\\]]*]", "]"))
                .toList();
        String advice = Words.nearest(key, offered)
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
        problems.add(
                where,
                "unknown key '" + key + "' in \\defacto" + macro + "." + advice + " All keys are in "
                        + (macro.equals("table") || macro.equals("figure") ? Publisher.EXHIBITS : ManuscriptValues.FILE)
                        + " in the output folder.");
    }
}
