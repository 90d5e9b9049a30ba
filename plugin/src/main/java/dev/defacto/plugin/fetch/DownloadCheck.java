package dev.defacto.plugin.fetch;

import dev.defacto.data.Checksums;
import dev.defacto.data.Column;
import dev.defacto.data.Source;
import dev.defacto.data.read.DataFile;
import dev.defacto.data.read.SourceReader;
import dev.defacto.data.read.container.Content;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * Decides whether a download may take the place of the file on disk.
 *
 * @param framed whether the answer marked its own end
 * @param notes where to say what changed
 */
record DownloadCheck(Path download, Path target, boolean framed, SeriesInUse used, Progress notes) {
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final String UNFRAMED =
            "the server did not say how long its answer is, and it seems to be cut short";

    /** Refuses a download that is no data for this source, or is worse than the old file. */
    void check(String id, SourceSpec source) throws IOException {
        Location where = source.origin().at("url");
        if (Files.size(download) == 0) {
            throw new Refusal(
                    where, "the server sent nothing in place of data. Use the address of the download link itself.");
        }
        boolean page = isWebPage(download);
        String actual = Checksums.sha256(download);
        boolean asStated = actual.equalsIgnoreCase(source.sha256());
        if (source.sha256() != null && !asStated && !page) {
            throw new Refusal(
                    source.origin().at("sha256"),
                    "checksum mismatch: the download has sha256 " + actual
                            + ", so it was discarded. If the provider has revised the data and you want them, update 'sha256'.");
        }
        Source fresh;
        try {
            fresh = read(id, download, source);
        } catch (Refusal refusal) {
            String fault = refusal.problems().stream().map(Problem::message).collect(Collectors.joining(" "));
            if (page && !asStated) {
                throw new Refusal(
                        where,
                        "the server sent a web page in place of data. Use the address of the download link itself.");
            }
            if (Files.exists(target) && !asStated) {
                throw kept(where, framed ? "the download does not read as data" : UNFRAMED, fault);
            }
            notes.warn(target + " does not read as data yet: " + fault);
            return;
        }
        Source old = Files.exists(target) && !asStated
                ? new Problems().attempt(() -> read(id, target, source)).orElse(null)
                : null;
        boolean whole = framed || asStated || showsACut(download);
        if (!whole && !endsItsLastLine(download)) {
            if (old != null && endsItsLastLine(target)) {
                throw kept(where, UNFRAMED, "it stops within a line.");
            }
            notes.warn("The server did not say how long its answer is, and " + target
                    + " stops within a line. Check its last values.");
        }
        if (old != null) {
            Revision revision = new Revision(old, fresh);
            String loss = revision.loss(used.of(old), whole);
            if (!loss.isEmpty()) {
                throw kept(where, whole ? "the download loses data" : UNFRAMED, loss);
            }
            revision.report().forEach(line -> notes.info("  " + id + ": " + line));
        }
    }

    private static Refusal kept(Location where, String finding, String detail) {
        return new Refusal(
                where,
                finding + ", so the old file is kept: " + detail
                        + " To take it anyway, move the old file aside and fetch again.");
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.UTF_8);
        }
    }

    /** Without its zeros and its mark, UTF-16 shows its markup too. */
    private static boolean isWebPage(Path file) throws IOException {
        return Content.isWebPage(start(file).replaceAll("[\\x00\\uFFFD]", ""));
    }

    /** Archives, workbooks and markup do not read at all if they are cut short. */
    private static boolean showsACut(Path file) throws IOException {
        return start(file).matches("(?s)(PK\\x03|\\x1f|\\uFFFD+\\x11|\\uFEFF?\\s*<[?!a-z]).*");
    }

    private static boolean endsItsLastLine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 2));
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).matches("(?s).?[\r\n]\\x00?");
        }
    }

    /** A file's name may tell what it holds, so it is read under the target's. */
    private Source read(String id, Path file, SourceSpec spec) {
        DataFile data = DataFile.load(file, spec);
        Source source = SourceReader.read(
                id,
                data.unzipped() ? data : new DataFile(Location.of(target), data.bytes(), data.sha256(), false),
                spec);
        if (source.columns().stream().allMatch(column -> column.series().size() == 0)) {
            source.columns().forEach(Column::checked);
            throw new Refusal(Location.of(target), "it has no values.");
        }
        return source;
    }
}
