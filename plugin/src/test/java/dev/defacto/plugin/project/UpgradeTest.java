package dev.defacto.plugin.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.plugin.RecordedProgress;
import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class UpgradeTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheUsersFilesCommentsAndLinks() throws IOException {
        Path paper = Files.createDirectory(folder.resolve("paper"));
        Path pom = Files.writeString(folder.resolve("shared.xml"), """
                <project><build><plugins><plugin><artifactId>defacto-maven-plugin</artifactId>
                <version> <!-- as the journal asks --> 0.1.0 <!-- not 0.0.9 --></version>
                </plugin></plugins></build><pluginRepositories><pluginRepository>
                <url>${project.baseUri}defacto-repository</url></pluginRepository></pluginRepositories></project>
                """);
        Files.createSymbolicLink(paper.resolve("pom.xml"), pom);
        Path carried = paper.resolve("defacto-repository/dev/defacto");
        List<String> own = List.of("notes.txt", "my-data/1/my-data-1.jar", "defacto-model/0.1.0/why.txt");
        List<String> old = List.of(
                "defacto-model/0.1.0/defacto-model-0.1.0.jar", "defacto-parent/0.1.0/defacto-parent-0.1.0.pom.sha1");
        Stream.concat(own.stream(), old.stream()).forEach(name -> AtomicFiles.write(carried.resolve(name), name));

        Path artifact = Files.writeString(folder.resolve("artifact"), "bytes");
        new Scaffold(
                        paper,
                        new CarriedPlugin("9.0.0", coordinates -> artifact),
                        new RecordedProgress(new ArrayList<>()))
                .upgrade(paper);

        assertThat(own).allSatisfy(name -> assertThat(carried.resolve(name)).hasContent(name));
        assertThat(old).allSatisfy(name -> assertThat(carried.resolve(name)).doesNotExist());
        assertThat(carried.resolve("defacto-parent/0.1.0")).doesNotExist();
        assertThat(paper.resolve("pom.xml")).isSymbolicLink();
        assertThat(pom)
                .content()
                .contains("<version> <!-- as the journal asks --> 9.0.0 <!-- not 0.0.9 --></version>")
                .containsOnlyOnce("<url>")
                .contains("<url>file:///${project.basedir}/defacto-repository</url>");
    }

    @Test
    void javasOptionsNeitherReplaceNorHideTheUsers() throws IOException {
        assertThat(optionsAfterUpgrade("new")).content().contains("-XX:Tier4");
        AtomicFiles.write(folder.resolve("own/.mvn/jvm.config"), "-Xmx2g");
        assertThat(optionsAfterUpgrade("own")).hasContent("-Xmx2g");
        assertThat(optionsAfterUpgrade("own/module")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx64m", "-XX:+UseG1GC", "-XX:+UseParallelGC"})
    void javaTakesThoseOptionsWithoutAWordBesideTheUsers(String own) throws IOException {
        String options = "@" + optionsAfterUpgrade("new");
        for (String home : Stream.of(System.getProperty("java.home"), System.getenv("OTHER_JAVA_HOME"))
                .filter(Objects::nonNull)
                .toList()) {
            Process java = new ProcessBuilder(home + "/bin/java", options, own, "--version")
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("Runtime Environment")
                    .doesNotContainIgnoringCase("warning", "emulated-client");
        }
    }

    private Path optionsAfterUpgrade(String name) throws IOException {
        Path paper = folder.resolve(name);
        AtomicFiles.write(paper.resolve("pom.xml"), """
                <project><build><plugins><plugin><artifactId>defacto-maven-plugin</artifactId><version>0.3.0</version>
                </plugin></plugins></build></project>
                """);
        Path artifact = Files.writeString(folder.resolve("artifact"), "bytes");
        new Scaffold(
                        paper,
                        new CarriedPlugin("9.0.0", coordinates -> artifact),
                        new RecordedProgress(new ArrayList<>()))
                .upgrade(paper);
        return paper.resolve(".mvn/jvm.config");
    }
}
