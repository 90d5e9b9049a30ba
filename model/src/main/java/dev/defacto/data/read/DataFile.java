package dev.defacto.data.read;

import dev.defacto.data.Checksums;
import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.container.Archives;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;

/**
 * The bytes of a data file, out of any archive that held them.
 *
 * @param where the file, as {@code archive!entry} if it was in one
 * @param sha256 the checksum of the file on disk, or of an artifact's entry
 */
public record DataFile(Location where, byte[] bytes, String sha256, boolean unzipped) {
    /** Reads the file, checks it against the source's checksum and unpacks it. */
    public static DataFile load(Path path, SourceSpec spec) {
        return load(path, spec, Files::readAllBytes);
    }

    /** The same, through a reader that takes note of the bytes. */
    public static DataFile load(Path path, SourceSpec spec, IOFunction<Path, byte[]> reader) {
        Location where = Location.of(path);
        try {
            Bounds.checkSize(Files.size(path), Bounds.FILE_BYTES, "the file", where);
            return of(path, reader.apply(path), spec);
        } catch (IOException e) {
            throw new Refusal(where, "cannot read the file: " + e);
        }
    }

    /** The same for a file whose bytes have been read. */
    public static DataFile of(Path path, byte[] bytes, SourceSpec spec) {
        Location where = Location.of(path);
        try {
            if (spec.artifact() != null && spec.entry() != null) {
                Archives.Entry entry = Archives.unzip(path, bytes, spec).orElseThrow();
                return new DataFile(entry.where(), entry.bytes(), verify(entry.bytes(), spec, entry.where()), false);
            }

            String sha256 = verify(bytes, spec, where);
            if (Archives.startsWith(bytes, "1f8b")) {
                return new DataFile(where, Archives.gunzip(bytes, where), sha256, true);
            }
            Optional<Archives.Entry> entry =
                    Archives.isZip(bytes) ? Archives.unzip(path, bytes, spec) : Optional.empty();
            return entry.map(inner -> new DataFile(inner.where(), inner.bytes(), sha256, true))
                    .orElseGet(() -> new DataFile(where, bytes, sha256, false));
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(where, "the zip archive is truncated or damaged. Download it again.");
        }
    }

    private static String verify(byte[] bytes, SourceSpec spec, Location where) {
        String actual = Checksums.sha256(bytes);
        String stated = spec.sha256();
        if (stated == null || stated.equalsIgnoreCase(actual)) {
            return actual;
        }
        boolean lineEnds = Checksums.differOnlyInLineEnds(bytes, stated);
        throw new Refusal(
                spec.origin().at("sha256"),
                lineEnds
                        ? "checksum mismatch: " + where
                                + " differs from the stated file only in its line ends, which Git or an editor has changed. Add the line '* -text' to .gitattributes, and restore the file as it was downloaded. Or write 'sha256: "
                                + actual + "'."
                        : "checksum mismatch: " + where + " has sha256 " + actual + ", not " + stated
                                + ". Restore the file, or update 'sha256' if the change is meant.");
    }
}
