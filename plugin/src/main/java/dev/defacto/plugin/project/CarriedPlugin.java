package dev.defacto.plugin.project;

import dev.defacto.data.Checksums;
import dev.defacto.plugin.system.Folders;
import dev.defacto.study.Artifacts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Defacto's own jars and POMs, as a Maven repository inside a project. */
public record CarriedPlugin(String version, Artifacts artifacts) {
    /** The repository's folder in the project. */
    static final String FOLDER = "defacto-repository";

    private static final String GROUP_FOLDER = FOLDER + "/dev/defacto";
    private static final String PARENT = "defacto-parent";
    private static final List<String> MODULES =
            List.of(PARENT, "defacto-model", "defacto-templates", "defacto-maven-plugin");

    /** Each file with its checksums, by its path in the project. */
    public SortedMap<String, byte[]> files() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (String module : MODULES) {
            for (String extension : module.equals(PARENT) ? List.of("pom") : List.of("pom", "jar")) {
                byte[] bytes = Files.readAllBytes(
                        artifacts.resolve(String.join(":", "dev.defacto", module, extension, version)));
                String name = String.join("/", GROUP_FOLDER, module, version, module + "-" + version + "." + extension);
                files.put(name, bytes);
                files.put(name + ".sha256", Checksums.sha256(bytes).getBytes(StandardCharsets.US_ASCII));
                // This is the checksum that Maven verifies.
                files.put(name + ".sha1", DigestUtils.sha1Hex(bytes).getBytes(StandardCharsets.US_ASCII));
            }
        }
        return files;
    }

    /** Removes what other versions put in a project, and nothing else that is in the folder. */
    void removeOtherVersions(Path project) throws IOException {
        for (String module : MODULES) {
            for (Path old : Folders.list(project.resolve(GROUP_FOLDER).resolve(module))) {
                if (Files.isDirectory(old, LinkOption.NOFOLLOW_LINKS) && !old.endsWith(version)) {
                    String own = Pattern.quote(module + "-" + old.getFileName()) + "\\.(pom|jar)(\\.sha1|\\.sha256)?";
                    for (Path file : Folders.list(old)) {
                        if (String.valueOf(file.getFileName()).matches(own)) {
                            Files.delete(file);
                        }
                    }
                    if (Folders.list(old).isEmpty()) {
                        Files.delete(old);
                    }
                }
            }
        }
    }
}
