package dev.defacto.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.plugin.build.Session;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.script.Interpreters;
import dev.defacto.report.render.Templates;
import dev.defacto.study.Artifacts;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Validation as an IDE drives it, through a stand-in for m2e's build context. */
class ValidationTest {
    private static final String STUDY =
            "data: {own: {file: rates.csv, per: USD}}\ncountries: [Japan]\nanalyses: {a: {method: describe}}\n";

    @TempDir
    Path folder;

    private final Map<Object, Object> values = new HashMap<>();
    private final Map<File, String> markers = new HashMap<>();
    private final List<String> log = new ArrayList<>();

    /** An incremental build after these files were saved. */
    private void build(Path... saved) {
        BuildContext context = (BuildContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "isIncremental" -> true;
                    case "hasDelta" -> Arrays.stream(saved).anyMatch(((File) args[0]).toPath()::equals);
                    case "getValue" -> values.get(args[0]);
                    case "setValue" -> values.put(args[0], args[1]);
                    case "removeMessages" -> markers.remove((File) args[0]);
                    case "addMessage" -> markers.put((File) args[0], args[1] + ": " + args[3]);
                    default -> throw new UnsupportedOperationException(method.getName());
                });
        new Validation(
                        new Workspace(
                                folder,
                                folder.resolve("out"),
                                folder,
                                1,
                                Artifacts.NONE,
                                new RecordedProgress(log),
                                List.of(),
                                Interpreters.NONE,
                                new Session()),
                        context)
                .run();
    }

    @Test
    void faultsBecomeMarkersOnTheirLinesUntilMended() throws IOException {
        Path data = Files.writeString(folder.resolve("rates.csv"), "date,JPY\n2020-01-02,100\n2020-01-03,101\n");
        Path study = Files.writeString(folder.resolve("s.yaml"), STUDY.replace("Japan", "Japn"));
        build(study);
        assertThat(markers).containsOnlyKeys(study.toFile());
        assertThat(markers.get(study.toFile())).startsWith("2: ").contains("'Japan'");

        Files.writeString(study, STUDY);
        Files.writeString(data, "date,JPY\n2020-01-02,100\n2020-01-03,0\n");
        build(data);
        assertThat(markers).containsOnlyKeys(data.toFile());
        assertThat(markers.get(data.toFile())).startsWith("3: ");

        log.clear();
        build(folder.resolve("unrelated.txt"));
        assertThat(log).isEmpty();
        assertThat(markers).hasSize(1);
    }

    @Test
    void aMarkerForAMissingManuscriptClearsWhenItReturns() throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "date,JPY\n2020-01-02,100\n2020-01-03,101\n2020-01-06,102\n");
        Path paper =
                Files.writeString(Files.createDirectory(folder.resolve("paper")).resolve("p.tex"), "");
        Path study = Files.writeString(folder.resolve("s.yaml"), STUDY + "manuscript: paper/p.tex\n");
        build(study);
        Files.delete(paper);
        build(paper);
        assertThat(markers.get(study.toFile())).startsWith("4: there is no manuscript");
        build(Files.writeString(paper, ""));
        assertThat(markers).isEmpty();
    }

    @Test
    void m2eIsToldAboutEveryGoalAndExecutesOnlyValidate() throws IOException {
        String metadata = Templates.resource("/META-INF/m2e/lifecycle-mapping-metadata.xml");
        Function<String, List<String>> goals = xml -> Pattern.compile("<goal>(\\w+)</goal>")
                .matcher(xml)
                .results()
                .map(goal -> goal.group(1))
                .toList();
        assertThat(goals.apply(metadata))
                .containsExactlyInAnyOrderElementsOf(
                        goals.apply(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"))));
        assertThat(goals.apply(metadata.substring(0, metadata.lastIndexOf("<execute>"))))
                .containsExactly("validate");
    }
}
