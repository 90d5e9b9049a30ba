package dev.defacto.spec;

import java.nio.file.Path;

/**
 * A place in a study or data file.
 *
 * @param line the line or spreadsheet row from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) {
    public static Location of(Path file) {
        return new Location(file.toString(), 0);
    }

    public Location atLine(int other) {
        return new Location(file, other);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
