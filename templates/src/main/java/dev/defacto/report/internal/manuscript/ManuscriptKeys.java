package dev.defacto.report.internal.manuscript;

import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.Publisher;
import dev.defacto.study.internal.SourceLoader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys that one study's output offers a manuscript. */
final class ManuscriptKeys {
    private final Path output;
    private final String prefix;
    private final Map<String, Set<String>> keys = new HashMap<>();
    private final Map<String, String> fullNames = new HashMap<>();

    /** Keys and kinds hold no comma, so the leading fields of these files need no CSV parser. */
    ManuscriptKeys(Path output, SourceLoader.FileBytes files) throws IOException {
        this.output = output;
        prefix = PrintedValues.prefixOf(String.valueOf(output.getFileName())) + ":";
        for (String line : lines(files.read(output.resolve(ManuscriptValues.FILE)))) {
            String[] fields = line.split(",", 3);
            if (fields.length == 3 && !line.equals("key,value,text")) {
                String name = result(fields[0]);
                fullNames.putIfAbsent(name.replaceFirst("/.*]", "]"), name);
                fullNames.put(name, name);
                of("value").add(fields[0]);
                if (!fields[1].isEmpty()) {
                    of("percent").add(fields[0]);
                    of("number").add(fields[0]);
                    if (fields[1].matches("1\\.0|0\\.\\d+|[\\d.]+E-\\d+")) {
                        of("p").add(fields[0]);
                    }
                }
            }
        }
        for (String line : lines(files.read(output.resolve(Publisher.EXHIBITS)))) {
            String[] fields = line.split(",", 3);
            if (fields.length == 3) {
                of(fields[0]).add(fields[1]);
            }
        }
    }

    private static List<String> lines(byte[] file) {
        return new String(file, StandardCharsets.UTF_8).lines().toList();
    }

    /** The name of the result that a key is of. One of the study's own values is its own. */
    private static String result(String key) {
        return key.contains("]") ? key.substring(0, key.indexOf(']') + 1) : key;
    }

    /** What a key starts with to name this study, its colon included. */
    String prefix() {
        return prefix;
    }

    Set<String> of(String macro) {
        return keys.computeIfAbsent(macro, name -> new LinkedHashSet<>());
    }

    /** Whether the study has the table or figure, or the result that a value belongs to. */
    boolean claims(String macro, String key) {
        boolean isExhibit = macro.equals("table") || macro.equals("figure");
        return isExhibit ? has(macro, key) : fullNames.containsKey(result(key));
    }

    boolean has(String macro, String key) {
        // A table of one country is not among the report's, and so not in their index.
        if (macro.equals("table") && key.matches("[\\w-]+\\.\\w+")) {
            return Files.isRegularFile(output.resolve("tables/" + key + ".tex"));
        }

        return of(macro)
                .contains(fullNames.getOrDefault(result(key), result(key))
                        + key.substring(result(key).length()));
    }
}
