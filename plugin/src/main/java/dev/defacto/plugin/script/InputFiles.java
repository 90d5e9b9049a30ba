package dev.defacto.plugin.script;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.report.compose.ScriptInputs;
import dev.defacto.script.ScriptJob;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Outcome;
import dev.defacto.study.StudyFile;
import dev.defacto.study.sources.SourceLoader;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files that a script is given, by their paths from it.
 *
 * @param script its own name
 * @param results those of the files that hold other analyses' results
 */
record InputFiles(String script, SortedMap<String, byte[]> files, Set<String> results) {
    private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d++\\.\\d++(?:[Ee][-+]?\\d{1,3}+)?+");
    private static final MathContext STABLE_DIGITS = new MathContext(6);
    private static final double NOISE = 1e-9;

    static InputFiles of(
            ScriptJob job, List<Outcome.AnalysisResults> earlier, StudyFile study, SourceLoader.FileBytes reader)
            throws IOException {
        List<Path> own = job.options().ownFiles().values().stream()
                .map(study::locateInProject)
                .toList();
        Path script = own.get(0);
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (Path file : own) {
            files.put(
                    requireNonNull(script.getParent())
                            .relativize(file)
                            .toString()
                            .replace(File.separatorChar, '/'),
                    reader.read(file));
        }
        Set<String> results = new HashSet<>();
        ScriptInputs.of(job, earlier, study).forEach((name, csv) -> {
            String path = "inputs/" + name + ".csv";
            if (files.put(path, csv.toString().getBytes(StandardCharsets.UTF_8)) != null) {
                throw new Refusal(
                        job.options().origin().at("files"),
                        path + " is also the place of a table that the script is given. Rename the file.");
            }
            if (!job.series().containsKey(name)) {
                results.add(path);
            }
        });
        return new InputFiles(String.valueOf(script.getFileName()), files, results);
    }

    Map<String, String> checksums() {
        Map<String, String> sums = new TreeMap<>();
        files.forEach((name, bytes) -> sums.put(name, Checksums.sha256(bytes)));
        return sums;
    }

    /**
     * Checksums that are the same on a co-author's machine, where Git may have changed the ends of lines, and another
     * processor the last digits of an estimate.
     */
    Map<String, String> portableChecksums() {
        Map<String, String> sums = new TreeMap<>();
        files.forEach((name, bytes) -> {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            sums.put(name, portableChecksum(results.contains(name) ? rounded(text) : text));
        });
        return sums;
    }

    static String portableChecksum(String text) {
        return Checksums.sha256(text.replace("\r\n", "\n"));
    }

    private static String rounded(String table) {
        Map<String, String> known = new HashMap<>();
        return LONG_NUMBER
                .matcher(table)
                .replaceAll(match -> known.computeIfAbsent(match.group(), digits -> {
                    BigDecimal number = new BigDecimal(digits);
                    return number.abs().doubleValue() < NOISE
                            ? "0"
                            : number.round(STABLE_DIGITS).stripTrailingZeros().toPlainString();
                }));
    }

    /** Puts the files under a folder, as they lie to each other in the project, and returns the script's own folder. */
    Path writeUnder(Path root) throws IOException {
        int levelsUp = files.keySet().stream()
                .mapToInt(name -> name.split("\\.\\./", -1).length - 1)
                .max()
                .orElse(0);
        Path folder = root.resolve("script/".repeat(levelsUp));
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey()).normalize();
            Files.createDirectories(requireNonNull(path.getParent()));
            Files.write(path, file.getValue());
            // An edit of this copy would be lost at the next run.
            boolean unused = file.getKey().equals(script) && path.toFile().setReadOnly();
        }
        return folder;
    }
}
