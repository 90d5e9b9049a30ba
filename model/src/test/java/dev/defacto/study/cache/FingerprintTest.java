package dev.defacto.study.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    @ParameterizedTest
    @ValueSource(strings = {"commons-math3", "commons-numbers-gamma", "commons-rng-core"})
    void theEstimatorsChangeWithANumericalLibrary(String library, @TempDir Path folder) throws Exception {
        assertThat(withAnotherBuildOf("no library", folder)).isEqualTo(Fingerprint.ofEstimators());
        assertThat(withAnotherBuildOf(library, folder)).isNotEqualTo(Fingerprint.ofEstimators());
    }

    private static Object withAnotherBuildOf(String library, Path folder) throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry);
            if (entry.contains(library)) {
                path = Files.copy(path, folder.resolve("other.jar"));
                try (FileSystem jar = FileSystems.newFileSystem(path)) {
                    Files.writeString(jar.getPath("patch"), "1");
                }
            }
            classPath.add(path.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            return loader.loadClass(Fingerprint.class.getName())
                    .getMethod("ofEstimators")
                    .invoke(null);
        }
    }
}
