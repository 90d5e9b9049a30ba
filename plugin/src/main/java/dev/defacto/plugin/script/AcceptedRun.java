package dev.defacto.plugin.script;

import dev.defacto.data.Checksums;
import dev.defacto.plugin.system.Folders;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.ScriptRun;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.study.sources.StoredJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A script's outputs under version control, with the checksums of what it was given. */
public record AcceptedRun(Path folder) {
    private static final String MANIFEST = "checksums.json";
    private static final int FORMAT = 1;

    private static final String DAMAGED =
            "this is not what 'mvn defacto:accept' stored. Restore it from version control, or accept again where the script can run.";

    record Manifest(int version, Map<String, String> inputs, String provenance, Map<String, String> outputs) {
        boolean isWhole() {
            return version == FORMAT
                    && inputs != null
                    && outputs != null
                    && outputs.keySet().stream().allMatch(name -> name.matches("[\\w-]+\\.csv"));
        }
    }

    /** Where the scripts of a study have theirs. */
    public static Path folderIn(Path baselines, StudyFile study) {
        return baselines.resolve(study.name() + ".scripts");
    }

    /** Takes the ID of the script's analysis. Nothing need be there yet. */
    public static AcceptedRun of(Path baselines, StudyFile study, String id) {
        return new AcceptedRun(folderIn(baselines, study).resolve(id));
    }

    /** Replaces what is stored for a study. Only files that an earlier call wrote are removed. */
    public static void storeAll(Path baselines, StudyFile study, Map<String, ScriptResult> results) {
        Path all = folderIn(baselines, study);
        for (Path old : Folders.list(all)) {
            if (Files.exists(old.resolve(MANIFEST))) {
                new AcceptedRun(old).files().forEach(OutputFolder::delete);
                Folders.deleteIfEmpty(old);
            }
        }
        Folders.deleteIfEmpty(all);
        results.forEach(
                (id, result) -> of(baselines, study, id).contents(result.run()).forEach(AtomicFiles::write));
    }

    /** The text of each file that stores a run here, with the manifest last. */
    public Map<Path, String> contents(ScriptRun run) {
        Map<Path, String> files = new LinkedHashMap<>();
        Map<String, String> outputs = new TreeMap<>();
        run.outputs().forEach((name, text) -> {
            files.put(folder.resolve(name), text);
            outputs.put(name, Checksums.portable(text.getBytes(StandardCharsets.UTF_8)));
        });
        files.put(manifest(), ResultsJson.pretty(new Manifest(FORMAT, run.inputs(), run.provenance(), outputs)));
        return files;
    }

    private Path manifest() {
        return folder.resolve(MANIFEST);
    }

    /** The outputs that the manifest lists, and then that file. */
    public List<Path> files() {
        Set<String> listed = new Problems()
                .attempt(() -> read(Files::readAllBytes))
                .flatMap(found -> found)
                .map(found -> found.outputs().keySet())
                .orElse(Set.of());
        return Stream.concat(
                        Folders.list(folder).stream()
                                .filter(file -> listed.contains(String.valueOf(file.getFileName()))),
                        Stream.of(manifest()))
                .toList();
    }

    private Optional<Manifest> read(SourceLoader.FileBytes reader) {
        return StoredJson.read(manifest(), reader, Manifest.class, Manifest::isWhole, DAMAGED);
    }

    /**
     * The names of the inputs that are not as they were, or nothing if no run is stored. Results of the same provenance
     * are the same, though another processor gives them other last digits.
     */
    Optional<List<String>> changedAmong(InputFiles inputs, String provenance, SourceLoader.FileBytes reader) {
        return read(reader).map(stored -> {
            Map<String, String> now = inputs.checksums();
            return Stream.concat(now.keySet().stream(), stored.inputs().keySet().stream())
                    .distinct()
                    .filter(name ->
                            !Objects.equals(now.get(name), stored.inputs().get(name)))
                    .filter(name -> !(inputs.computed().contains(name) && provenance.equals(stored.provenance())))
                    .toList();
        });
    }

    /** The outputs of a run that is stored. */
    Map<String, String> load(SourceLoader.FileBytes reader) throws IOException {
        Manifest stored = read(reader).orElseThrow();
        Map<String, String> outputs = new TreeMap<>();
        for (Map.Entry<String, String> output : stored.outputs().entrySet()) {
            Path file = folder.resolve(output.getKey());
            if (!Files.exists(file)) {
                throw new Refusal(
                        Location.of(file),
                        "this accepted output is missing, as it is from an archive that may not hold its data. Build where the script can run.");
            }
            byte[] bytes = reader.read(file);
            if (!Checksums.portable(bytes).equals(output.getValue())) {
                throw new Refusal(Location.of(file), DAMAGED);
            }
            outputs.put(output.getKey(), new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n"));
        }
        return outputs;
    }
}
