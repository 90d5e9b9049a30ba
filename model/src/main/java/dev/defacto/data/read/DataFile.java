package dev.defacto.data.read;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The bytes of a data file, out of any archive that held them.
 *
 * @param where the file, as {@code archive!entry} if it was in one
 * @param sha256 the checksum of the file on disk, or of an artifact's entry
 */
public record DataFile(Location where, byte[] bytes, String sha256, boolean unzipped) {
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|META-INF/.*|\\.[^/]*|readme[^/]*|licen[cs]e[^/]*|[^/]*\\.pdf)");

    /** Reads the file, checks it against the source's checksum and unpacks it. */
    public static DataFile load(Path path, SourceSpec spec) {
        Location where = Location.of(path);
        try {
            Limits.checkSize(Files.size(path), Limits.FILE_BYTES, "the file", where);
            if (spec.artifact() != null && spec.entry() != null) {
                DataFile entry = unzip(path, spec, "").orElseThrow();
                return new DataFile(entry.where, entry.bytes, verify(entry.bytes, spec, entry.where), false);
            }
            byte[] bytes = Files.readAllBytes(path);
            DataFile file = new DataFile(where, bytes, verify(bytes, spec, where), false);
            if (file.startsWith("1f8b")) {
                return new DataFile(where, gunzip(bytes, where), file.sha256, true);
            }
            return file.isZip() ? unzip(path, spec, file.sha256).orElse(file) : file;
        } catch (java.io.EOFException | ZipException | IllegalArgumentException e) {
            throw new Refusal(where, "the zip archive is truncated or damaged. Download it again.");
        } catch (IOException e) {
            throw new Refusal(where, "cannot read the file: " + e);
        }
    }

    boolean isZip() {
        return startsWith("504b0304") || startsWith("504b0506");
    }

    boolean startsWith(String hex) {
        return HexFormat.of()
                .formatHex(bytes, 0, Math.min(bytes.length, hex.length() / 2))
                .equals(hex);
    }

    private static String verify(byte[] bytes, SourceSpec spec, Location where) {
        String actual = Checksums.sha256(bytes);
        if (spec.sha256() != null && !spec.sha256().equalsIgnoreCase(actual)) {
            throw new Refusal(
                    spec.origin().at("sha256"),
                    "checksum mismatch: " + where + " has sha256 " + actual + ", not " + spec.sha256()
                            + ". Restore the file, or update 'sha256' if the change is meant.");
        }
        return actual;
    }

    /** The archive's data entry, or nothing if the archive is itself a workbook. */
    private static Optional<DataFile> unzip(Path path, SourceSpec spec, String sha256) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), Charset.forName("IBM437"))) {
            if (spec.entry() == null && zip.getEntry("[Content_Types].xml") != null) {
                return Optional.empty();
            }
            if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
                throw new Refusal(
                        Location.of(path), "OpenDocument spreadsheets are not read. Save it as .xlsx or CSV.");
            }
            List<String> names = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            ZipEntry entry = zip.getEntry(choose(names, spec));
            Location where = new Location(path + "!" + entry.getName(), 0);
            Limits.checkSize(entry.getSize(), Limits.UNZIPPED_BYTES, "unzipped, the file", where);
            try (InputStream in = zip.getInputStream(entry)) {
                return Optional.of(new DataFile(where, verified(in, entry), sha256, true));
            }
        }
    }

    private static String choose(List<String> names, SourceSpec spec) {
        String wanted = spec.entry();
        if (wanted != null && names.contains(wanted)) {
            return wanted;
        }
        List<String> data = names.stream()
                .filter(name -> !NOT_DATA.matcher(name).matches() && !name.endsWith(".class"))
                .toList();
        if (wanted != null) {
            throw new Refusal(
                    spec.origin().at("entry"),
                    "the archive has no entry " + Words.quote(wanted) + ". " + Words.suggest(wanted, data));
        }
        if (data.size() != 1) {
            throw new Refusal(
                    spec.origin().at(),
                    "the archive holds " + Words.count(data.size(), "data file")
                            + ". Name one with 'entry'. The choices are " + Words.list(data) + ".");
        }
        return data.get(0);
    }

    /** Reads no more than the entry declares, so that an archive cannot lie its way past the limit. */
    static byte[] verified(InputStream in, ZipEntry entry) throws IOException {
        byte[] bytes = new byte[Math.toIntExact(Math.max(0, entry.getSize()))];
        int read = in.readNBytes(bytes, 0, bytes.length);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        if (read < bytes.length || in.read() >= 0 || crc.getValue() != entry.getCrc()) {
            throw new ZipException("bad size or checksum");
        }
        return bytes;
    }

    private static byte[] gunzip(byte[] bytes, Location where) throws IOException {
        // A gzip file does not declare its size reliably, so it is measured before anything is kept.
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = 0; read >= 0; read = in.read(buffer)) {
                size += read;
                Limits.checkSize(size, Limits.UNZIPPED_BYTES, "unzipped, the file", where);
            }
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            return in.readAllBytes();
        }
    }
}
