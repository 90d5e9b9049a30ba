package dev.defacto.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;

/** Paths that stay true when a project is moved. */
public final class RelativePaths {
    private RelativePaths() {}

    /** The way from a folder to a file, with slashes. To another drive there is none, and the path is whole. */
    public static String from(Path folder, Path target) {
        Path start = real(folder);
        Path end = real(target);
        return slashed(Objects.equals(start.getRoot(), end.getRoot()) ? start.relativize(end) : end);
    }

    public static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** A folder so many steps of one name below the root that none of these relative paths leads out of that. */
    public static Path deepEnough(Path root, String step, Collection<String> paths) {
        int levelsUp = paths.stream()
                .mapToInt(path -> path.split("\\.\\./", -1).length - 1)
                .max()
                .orElse(0);
        return root.resolve((step + "/").repeat(levelsUp));
    }

    /** ".." from a linked folder does not lead back the way it came. A linked file keeps its own name. */
    public static Path real(Path path) {
        try {
            Path parent = path.toAbsolutePath().getParent();
            return Files.isDirectory(path) || parent == null
                    ? path.toRealPath()
                    : parent.toRealPath().resolve(path.getFileName());
        } catch (IOException e) {
            Path parent = path.toAbsolutePath().getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }
}
