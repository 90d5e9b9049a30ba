package dev.defacto.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Paths that stay true when a project is moved. */
public final class RelativePaths {
    private RelativePaths() {}

    /** The way from a folder to a file, with slashes. To another drive there is none, and the path is whole. */
    public static String from(Path folder, Path target) {
        Path start = real(folder);
        Path end = real(target);
        return (Objects.equals(start.getRoot(), end.getRoot()) ? start.relativize(end) : end)
                .toString()
                .replace(folder.getFileSystem().getSeparator(), "/");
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
