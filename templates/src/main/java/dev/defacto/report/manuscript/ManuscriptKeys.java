package dev.defacto.report.manuscript;

import dev.defacto.report.ManuscriptValues;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The keys that one study's output offers a manuscript. */
final class ManuscriptKeys {
    private final Path output;
    private final String prefix;
    private final KeyedValues values;
    private final List<ExhibitIndex.Row> exhibits;

    ManuscriptKeys(Path output, SourceLoader.FileBytes files) throws IOException {
        this.output = output;
        prefix = PrintedValues.prefixOf(String.valueOf(output.getFileName())) + ":";
        values = new KeyedValues(ExhibitIndex.cells(files.read(output.resolve(ManuscriptValues.FILE)))
                .map(row -> new ManuscriptValues.Value(row[0], row[2], row[1]))
                .toList());
        exhibits = ExhibitIndex.read(files.read(output.resolve(ExhibitIndex.FILE)));
    }

    /** What a key starts with to name this study, its colon included. */
    String prefix() {
        return prefix;
    }

    Collection<String> of(String macro) {
        return isExhibit(macro)
                ? exhibits.stream()
                        .filter(row -> row.kind().equals(macro))
                        .map(ExhibitIndex.Row::key)
                        .toList()
                : values.keys(macro);
    }

    /** Whether the study has the table or figure, or the result that a value belongs to. */
    boolean claims(String macro, String key) {
        return isExhibit(macro) ? has(macro, key) : values.hasResultOf(key);
    }

    boolean has(String macro, String key) {
        // A table of one country is not among the report's, and so not in their index.
        if (macro.equals("table") && key.matches("[\\w-]+\\.\\w+")) {
            return Files.isRegularFile(output.resolve("tables/" + key + ".tex"));
        }
        return isExhibit(macro)
                ? of(macro).contains(key)
                : values.find(macro, key).isPresent();
    }

    private static boolean isExhibit(String macro) {
        return macro.equals("table") || macro.equals("figure");
    }
}
