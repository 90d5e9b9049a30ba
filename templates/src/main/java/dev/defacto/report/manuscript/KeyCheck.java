package dev.defacto.report.manuscript;

import dev.defacto.report.ManuscriptValues;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the studies and keys that a manuscript uses against the studies' output. It needs no TeX. */
public final class KeyCheck {
    public static final Pattern USE = Pattern.compile(
            "\\\\defacto(value|percent|number|p|table|figure)\\s*(?:\\[[^\\]{}]*\\])?\\s*\\{([^{}]*)\\}");
    private static final Pattern OUTPUT = Pattern.compile("(?:.*/)?([^/]+)/(?:defacto|(?:tables|figures)/[^/]+)\\.tex");

    private final List<ManuscriptKeys> studies = new ArrayList<>();
    private final Problems problems = new Problems();

    private KeyCheck() {}

    /** Refuses unknown and ambiguous keys, and any input from a study that is not among these outputs. */
    public static void check(TexSources sources, List<Path> outputs, SourceLoader.FileBytes files) {
        KeyCheck manuscript = new KeyCheck();

        Set<Path> used = manuscript.usedOutputs(sources, outputs);
        manuscript.problems.refuseIfAny();
        try {
            for (Path output : used.isEmpty() ? outputs : used) {
                manuscript.studies.add(new ManuscriptKeys(output, files));
            }
        } catch (IOException e) {
            throw new Refusal(Location.of(sources.files().get(0)), "cannot check the manuscript: " + e);
        }
        sources.texts()
                .forEach((file, text) -> USE.matcher(text)
                        .results()
                        // A key built by the author's own macro is known only to TeX, which checks it too.
                        .filter(use ->
                                !use.group(2).contains("#") && !use.group(2).contains("\\"))
                        .forEach(use -> manuscript.checkKey(
                                use.group(1),
                                use.group(2),
                                Location.of(file).atLine(TextDecoder.lineOf(text, use.start())))));
        manuscript.problems.refuseIfAny();
    }

    /** The outputs whose macros the manuscript inputs. */
    private Set<Path> usedOutputs(TexSources sources, List<Path> outputs) {
        Set<Path> used = new LinkedHashSet<>();
        List<String> names = outputs.stream()
                .map(output -> String.valueOf(output.getFileName()))
                .toList();
        for (TexSources.Named input : sources.inputs()) {
            Matcher output = OUTPUT.matcher(input.name());
            if (!output.matches()) {
                continue;
            }
            boolean macros = input.name().endsWith("/defacto.tex");
            boolean leftOver = outputs.stream()
                    .map(folder -> folder.resolveSibling(output.group(1)))
                    .anyMatch(folder -> input.file().startsWith(folder)
                            || (!Files.exists(input.file()) && Files.exists(folder.resolve("defacto.tex"))));
            if (names.contains(output.group(1)) && macros) {
                used.add(outputs.get(names.indexOf(output.group(1))));
            } else if (!names.contains(output.group(1)) && (leftOver || (macros && !Files.exists(input.file())))) {
                problems.add(
                        input.where(),
                        "the manuscript inputs the study " + Words.quote(output.group(1))
                                + ", which is gone or not part of this build, so its numbers would be stale. The build has "
                                + Words.list(names.stream().map(Words::quote).toList())
                                + ". If the study was renamed, write its new name here; otherwise let -Ddefacto.studies include it.");
            }
        }
        return used;
    }

    /** A colon after the bracket belongs to a name, as in a script's term peg:base. */
    public static String withoutStudy(String written) {
        return written.substring(written.split("\\[", 2)[0].indexOf(':') + 1);
    }

    private void checkKey(String macro, String written, Location where) {
        String key = withoutStudy(written);
        String prefix = written.substring(0, written.length() - key.length());
        List<ManuscriptKeys> named = studies.stream()
                .filter(study -> prefix.isEmpty() || study.prefix().equals(prefix))
                .toList();
        List<ManuscriptKeys> owners =
                named.stream().filter(study -> study.claims(macro, key)).toList();
        if (named.isEmpty()) {
            problems.add(
                    where,
                    "'" + written + "' names a study that the manuscript does not input. "
                            + Words.suggest(
                                    prefix,
                                    studies.stream().map(ManuscriptKeys::prefix).toList()));
        } else if (owners.size() > 1) {
            problems.add(
                    where,
                    "'" + key + "' is in " + owners.size()
                            + " of the studies that the manuscript inputs. Name the one that you mean: "
                            + owners.stream()
                                    .map(study -> "'" + study.prefix() + key + "'")
                                    .collect(Collectors.joining(" or "))
                            + ".");
        } else if (owners.stream().noneMatch(study -> study.has(macro, key))) {
            problems.add(
                    where,
                    Set.of("percent", "number", "p").contains(macro)
                                    && owners.stream().anyMatch(study -> study.has("value", key))
                            ? "'" + written + "' is not a " + (macro.equals("p") ? "p-value" : "number")
                                    + ", so \\defacto" + macro + " cannot print it. Use \\defactovalue."
                            : unknown(
                                    "\\defacto" + macro,
                                    prefix,
                                    key,
                                    named.stream()
                                            .flatMap(study -> study.of(macro).stream())
                                            .toList(),
                                    macro.equals("table") || macro.equals("figure")
                                            ? ExhibitIndex.FILE
                                            : ManuscriptValues.FILE));
        }
    }

    /** The message for a key that a command does not know. {@code list} is the file that has them all. */
    static String unknown(String command, String prefix, String key, Collection<String> known, String list) {
        // Offer keys in the form that the author used: with the numeraire or without.
        List<String> offered = known.stream()
                .map(other -> key.matches(".*/.*].*") ? other : other.replaceFirst("/[^\\]]*]", "]"))
                .toList();
        return "unknown key '" + prefix + key + "' in " + command + "."
                + Words.near(key, offered)
                        .map(nearest -> " Did you mean '" + prefix + nearest + "'?")
                        .orElse("")
                + " All keys are in " + list + " in the output folder.";
    }
}
