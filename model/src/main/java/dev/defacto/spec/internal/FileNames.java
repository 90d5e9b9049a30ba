package dev.defacto.spec.internal;

import java.nio.file.InvalidPathException;

/** Explains why Java cannot name a file. */
public final class FileNames {
    private FileNames() {}

    /** The cause and its fix, as the end of a sentence that starts with the name. */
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
