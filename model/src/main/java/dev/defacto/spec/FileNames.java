package dev.defacto.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The names of files. */
public final class FileNames {
    private FileNames() {}

    /** A file's own name, without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Why Java cannot name a file, and the fix, as the end of a sentence that starts with the name. */
    public static String whyInvalid(InvalidPathException e) {
        String encoding = System.getProperty("sun.jnu.encoding", "");
        return e.getInput().chars().anyMatch(c -> c > 127)
                        && !encoding.equalsIgnoreCase("UTF-8")
                        && e.getReason().contains("unmappable")
                ? " has letters that Java cannot use in a file's name under this system's locale (" + encoding
                        + "). Run Maven with LC_ALL=C.UTF-8, or rename it in plain letters."
                : " is not a valid path on this system: " + e.getReason() + ".";
    }
}
