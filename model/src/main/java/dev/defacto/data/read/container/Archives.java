package dev.defacto.data.read.container;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ChecksumInputStream;

/** Takes a data file out of a zip or gzip archive. */
public final class Archives {
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)(.*/)?(__MACOSX/.*|META-INF/.*|\\.[^/]*|readme[^/]*|licen[cs]e[^/]*|[^/]*\\.(pdf|xsd)|[^/]*_struct\\.xml)");

    /** The World Bank adds two of these to every download. */
    private static final Pattern METADATA = Pattern.compile("(?i)(.*/)?metadata[^/]*");

    /** An archive's data file. */
    public record Entry(Location where, byte[] bytes) {}

    private Archives() {}

    public static boolean isZip(byte[] bytes) {
        return startsWith(bytes, "504b0304") || startsWith(bytes, "504b0506");
    }

    public static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of()
                .formatHex(bytes, 0, Math.min(bytes.length, hex.length() / 2))
                .equals(hex);
    }

    /** The archive's data entry, or nothing if the archive is itself a workbook. */
    public static Optional<Entry> unzip(Path path, byte[] archive, SourceSpec spec) throws IOException {
        try (ZipFile zip =
                ZipFile.builder().setByteArray(archive).setCharset("IBM437").get()) {
            if (spec.entry() == null && zip.getEntry("[Content_Types].xml") != null) {
                return Optional.empty();
            }
            if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
                throw new Refusal(
                        Location.of(path), "OpenDocument spreadsheets are not read. Save it as .xlsx or CSV.");
            }
            ZipArchiveEntry entry = zip.getEntry(choose(
                    Collections.list(zip.getEntries()).stream()
                            .filter(one -> !one.isDirectory())
                            .map(ZipEntry::getName)
                            .toList(),
                    spec));
            Location where = new Location(path + "!" + entry.getName(), 0);
            Bounds.checkSize(entry.getSize(), Bounds.UNZIPPED_BYTES, "unzipped, the file", where);
            try (InputStream in = checked(zip, entry)) {
                return Optional.of(new Entry(where, IOUtils.toByteArray(in, entry.getSize())));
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
            throw new Refusal(spec.origin().at("entry"), "the archive has no entry " + Words.unknown(wanted, data));
        }
        List<String> main = data.stream()
                .filter(name -> data.size() == 1 || !METADATA.matcher(name).matches())
                .toList();
        if (main.size() != 1) {
            throw new Refusal(
                    spec.origin().at(),
                    "the archive holds " + Words.count(data.size(), "data file")
                            + ". Name one with 'entry'. The choices are " + Words.list(data) + ".");
        }
        return main.get(0);
    }

    /** Fails unless the bytes that the entry declares have its checksum, so that an archive cannot lie its way past the limit. */
    static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(Math.max(1, entry.getSize()))
                .get();
    }

    public static byte[] gunzip(byte[] bytes, Location where) throws IOException {
        // A gzip file does not declare its size reliably, so it is measured before anything is kept.
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            Bounds.checkSize(
                    IOUtils.skip(in, Bounds.UNZIPPED_BYTES + 1), Bounds.UNZIPPED_BYTES, "unzipped, the file", where);
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            return in.readAllBytes();
        }
    }
}
