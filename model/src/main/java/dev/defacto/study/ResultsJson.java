package dev.defacto.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.spec.Location;
import dev.defacto.spec.OwnExhibits;
import dev.defacto.spec.Refusal;
import dev.defacto.study.results.Calculation;
import dev.defacto.study.results.ResultIndex;
import dev.defacto.study.results.ResultTrees;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.study.sources.StoredJson;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Results as JSON, in the published form of {@code results.json}. */
public final class ResultsJson {
    public static final int FORMAT = 1;

    private ResultsJson() {}

    public static ObjectNode tree(Outcome outcome) {
        ObjectNode root = ResultTrees.PUBLISHED.createObjectNode().put("version", FORMAT);
        ObjectNode analyses = root.putObject("analyses");
        outcome.analyses().forEach(analysis -> analyses.set(analysis.step().id(), ResultTrees.of(analysis)));
        OwnExhibits own = outcome.plan().file().study().own();
        if (!own.values().isEmpty()) {
            root.putObject("values").setAll(Calculation.values(own, new ResultIndex(outcome)));
        }
        return root;
    }

    /** Indented JSON with the same line ends on every system. */
    public static String pretty(Object value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return ResultTrees.PUBLISHED.writer(printer).writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a {@code results.json} or a baseline. */
    public static JsonNode read(Path file) {
        return read(file, Files::readAllBytes);
    }

    /** The reader notes what was read. */
    public static JsonNode read(Path file, SourceLoader.FileBytes files) {
        return StoredJson.read(
                        file,
                        files,
                        JsonNode.class,
                        root -> root.path("version").asInt() == FORMAT
                                && root.path("analyses").isObject(),
                        "these are not results of version " + FORMAT
                                + " in valid JSON, perhaps from a merge conflict. Restore the file from version control, or use the newer plugin that wrote it.")
                .orElseThrow(() -> new Refusal(Location.of(file), "cannot read the file, as it is not there."));
    }
}
