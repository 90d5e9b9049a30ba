package dev.defacto.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.report.manuscript.ExhibitIndex;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Templates;
import dev.defacto.script.ScriptOptions;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Credentials;
import dev.defacto.spec.Language;
import dev.defacto.spec.Location;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.study.ResultsJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The README and manifest of a replication archive, with what journals' data editors ask for. */
public record Replication(Versions versions, List<Part> studies) {
    /** The software that made the outputs. */
    public record Versions(String defacto, String java, String maven) {}

    /**
     * A study in the archive.
     *
     * @param exhibits the text of its {@link ExhibitIndex}
     * @param withheld the outputs that are left out, since they would give back data that may not be shared
     */
    public record Part(
            String name,
            Study study,
            String file,
            String outputs,
            List<Data> data,
            String exhibits,
            boolean hasBaseline,
            List<String> withheld) {}

    /**
     * A source.
     *
     * @param place where the archive holds it; absent if it may not be redistributed
     */
    public record Data(
            String id,
            SourceSpec spec,
            String sha256,
            @Nullable String place) {}

    /** What the README's template sees. */
    record View(Versions versions, List<StudyView> studies, boolean hasBaselines, List<ScriptView> scripts) {}

    /** A script, for the README. */
    record ScriptView(String file, String language) {}

    /** A study, for the README. */
    record StudyView(
            String title,
            String file,
            String outputs,
            long seed,
            List<DataView> data,
            List<ExhibitView> exhibits,
            boolean withholds,
            List<String> withheld) {}

    /** A source, for the README. */
    record DataView(String id, String citation, String licence, String origin, String availability, String sha256) {}

    /** A table or figure, for the README. */
    record ExhibitView(String caption, String path, String analysis, String method) {}

    public String readme() {
        List<StudyView> views = studies.stream()
                .map(part -> new StudyView(
                        requireNonNullElse(part.study().title(), part.name()),
                        part.file(),
                        part.outputs(),
                        part.study().seed(),
                        part.data().stream()
                                .filter(data ->
                                        data.place() == null || languageOf(data).isEmpty())
                                .map(Replication::view)
                                .toList(),
                        exhibits(part),
                        !part.withheld().isEmpty(),
                        part.withheld()))
                .toList();
        List<ScriptView> scripts = studies.stream()
                .flatMap(part -> part.data().stream())
                .filter(data -> data.id().endsWith("." + ScriptOptions.SCRIPT))
                .flatMap(data ->
                        languageOf(data)
                                .map(language -> new ScriptView(requireNonNull(data.place()), language.title()))
                                .stream())
                .distinct()
                .toList();
        View view = new View(versions, views, studies.stream().allMatch(Part::hasBaseline), scripts);
        return new Templates(null, new Location("", 0)).render("replication", "", Format.MARKDOWN, view);
    }

    private static Optional<Language> languageOf(Data data) {
        return Optional.ofNullable(data.spec().file()).flatMap(Language::ofFile);
    }

    private static DataView view(Data data) {
        SourceSpec spec = data.spec();
        String origin = spec.artifact() != null
                ? "the Maven artifact " + spec.artifact() + (spec.entry() == null ? "" : ", entry " + spec.entry())
                : (spec.url() == null ? "" : Credentials.masked(spec.url()) + ", saved as ") + spec.file()
                        + " (relative to the study)";
        String access = spec.artifact() != null
                ? "Maven downloads it during the build."
                : spec.url() != null
                        ? "The command 'mvn defacto:fetch' downloads it."
                        : "Obtain it from its publisher and save it at that path.";
        String availability = data.place() != null
                ? "included, at " + data.place() + "."
                : "not included, as the study does not mark it as redistributable. " + access;
        return new DataView(
                data.id(),
                requireNonNullElse(spec.citation(), "not stated") + (spec.simulated() ? " (simulated data)" : ""),
                requireNonNullElse(spec.licence(), "not stated"),
                origin,
                availability,
                data.sha256());
    }

    private static List<ExhibitView> exhibits(Part part) {
        byte[] index = part.exhibits().getBytes(StandardCharsets.UTF_8);
        return ExhibitIndex.read(index).stream()
                .map(row ->
                        new ExhibitView(row.caption(), row.file(), row.analysis(), maker(row.analysis(), part.study())))
                .toList();
    }

    private static String maker(String id, Study study) {
        Analysis analysis = study.analyses().get(id);
        if (analysis != null) {
            return analysis.method();
        }
        return study.comparisons().containsKey(id) ? "comparison" : "the study's own table";
    }

    public String manifest(Map<String, String> checksums) {
        ObjectNode manifest = JsonNodeFactory.instance.objectNode().put("version", 1);
        manifest.putPOJO("software", versions);
        for (Part part : studies) {
            ObjectNode data = manifest.withObjectProperty("studies")
                    .putObject(part.name())
                    .put("file", part.file())
                    .put("seed", part.study().seed())
                    .putObject("data");
            part.data()
                    .forEach(source -> data.putObject(source.id())
                            .put("sha256", source.sha256())
                            .put("included", source.place() != null));
        }
        return ResultsJson.pretty(manifest.putPOJO("sha256", checksums));
    }
}
