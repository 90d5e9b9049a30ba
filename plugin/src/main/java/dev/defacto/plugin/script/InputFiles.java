package dev.defacto.plugin.script;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.report.compose.ScriptInputs;
import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptMethod;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Outcome;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.RelativePaths;
import dev.defacto.study.sources.SourceLoader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The files that a script is given, by their paths from it.
 *
 * @param script its own name
 * @param checksums those of the files, as they are on any machine
 * @param computed those of the files whose last digits depend on the processor: the results of Defacto's own methods
 */
record InputFiles(String script, SortedMap<String, byte[]> files, Map<String, String> checksums, Set<String> computed) {
    static InputFiles of(
            ScriptJob job, List<Outcome.AnalysisResults> earlier, StudyFile study, SourceLoader.FileBytes reader)
            throws IOException {
        List<Path> own = job.options().ownFiles().values().stream()
                .map(study::locateInProject)
                .toList();
        Path script = own.get(0);
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (Path file : own) {
            files.put(RelativePaths.slashed(requireNonNull(script.getParent()).relativize(file)), reader.read(file));
        }
        Set<String> computed = new HashSet<>();
        BiConsumer<String, String> add = (name, csv) -> {
            if (files.put(pathOf(name), csv.getBytes(StandardCharsets.UTF_8)) != null) {
                throw new Refusal(
                        job.where(),
                        "two of the script's inputs would both be " + pathOf(name)
                                + ". Rename the series, the analysis or the file.");
            }
        };
        for (Outcome.AnalysisResults analysis : earlier) {
            Map<String, String> series = ScriptInputs.of(analysis, study.study());
            series.forEach(add);
            if (!(analysis.step().method() instanceof ScriptMethod)) {
                series.keySet().forEach(name -> computed.add(pathOf(name)));
            }
        }
        ScriptInputs.of(job).forEach(add);
        Map<String, String> checksums = new TreeMap<>();
        files.forEach((name, bytes) -> checksums.put(name, Checksums.portable(bytes)));
        return new InputFiles(String.valueOf(script.getFileName()), files, checksums, computed);
    }

    private static String pathOf(String table) {
        return "inputs/" + table;
    }

    /** The script's own folder, which is deep enough for files that lie above it in the project. */
    Path folderUnder(Path root) {
        return RelativePaths.deepEnough(root, "script", files.keySet());
    }

    void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey()).normalize();
            Files.createDirectories(requireNonNull(path.getParent()));
            Files.write(path, file.getValue());
            // An edit of this copy would be lost at the next run.
            boolean unused = file.getKey().equals(script) && path.toFile().setReadOnly();
        }
    }
}
