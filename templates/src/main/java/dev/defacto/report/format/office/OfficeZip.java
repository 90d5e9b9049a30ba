package dev.defacto.report.format.office;

import dev.defacto.report.render.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
        properties.setTitle(Format.legalInXml(title));
        ByteArrayOutputStream made = new ByteArrayOutputStream();
        document.write(made);
        try (ZipFile parts = ZipFile.builder().setByteArray(made.toByteArray()).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            List<ZipArchiveEntry> sorted = Collections.list(parts.getEntries());
            sorted.sort(Comparator.comparing(ZipEntry::getName));
            for (ZipArchiveEntry part : sorted) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(parts.getInputStream(part).readAllBytes());
            }
        }
    }
}
