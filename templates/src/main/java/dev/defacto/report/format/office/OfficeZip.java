package dev.defacto.report.format.office;

import dev.defacto.spec.RichText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLDocument;
import org.apache.poi.ooxml.POIXMLProperties;

/** Rewrites an Office file without the time at which it was made. */
final class OfficeZip {
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private OfficeZip() {}

    static void write(POIXMLDocument document, String title, OutputStream out) throws IOException {
        POIXMLProperties.CoreProperties properties = document.getProperties().getCoreProperties();
        properties.setCreated(Optional.empty());
        properties.setCreator("Defacto");
        properties.setTitle(legal(title));
        ByteArrayOutputStream made = new ByteArrayOutputStream();
        document.write(made);
        SortedMap<String, byte[]> parts = new TreeMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(made.toByteArray()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        }
    }

    /** XML has no way to write a control character. */
    static String legal(String text) {
        return RichText.plain(text).replaceAll("\\p{Cntrl}", " ");
    }
}
