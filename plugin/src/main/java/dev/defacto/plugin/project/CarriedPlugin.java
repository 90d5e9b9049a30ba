package dev.defacto.plugin.project;

import dev.defacto.data.Checksums;
import dev.defacto.study.Artifacts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Defacto's own jars and POMs, as a Maven repository inside a project. */
public final class CarriedPlugin {
    /** The repository's folder in the project. */
    public static final String FOLDER = "defacto-repository";

    static final String GROUP_FOLDER = FOLDER + "/dev/defacto";
    private static final String PARENT = "defacto-parent";
    static final List<String> MODULES = List.of(PARENT, "defacto-model", "defacto-templates", "defacto-maven-plugin");

    private CarriedPlugin() {}

    /** Each file with its checksums, by its path in the project. */
    public static SortedMap<String, byte[]> files(String version, Artifacts artifacts) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (String module : MODULES) {
            for (String extension : module.equals(PARENT) ? List.of("pom") : List.of("pom", "jar")) {
                byte[] bytes = Files.readAllBytes(
                        artifacts.resolve(String.join(":", "dev.defacto", module, extension, version)));
                String name = String.join("/", GROUP_FOLDER, module, version, module + "-" + version + "." + extension);
                files.put(name, bytes);
                files.put(name + ".sha256", Checksums.sha256(bytes).getBytes(StandardCharsets.US_ASCII));
                files.put(name + ".sha1", sha1(bytes).getBytes(StandardCharsets.US_ASCII));
            }
        }
        return files;
    }

    /** The names that a module's files may have in the folder of a version. */
    static List<String> fileNames(String module, String version) {
        return Stream.of(".pom", ".jar")
                .flatMap(type -> Stream.of("", ".sha256", ".sha1").map(sum -> module + "-" + version + type + sum))
                .toList();
    }

    /** It is the checksum that Maven verifies. */
    private static String sha1(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-1", e);
        }
    }
}
