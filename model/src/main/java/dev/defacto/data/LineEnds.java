package dev.defacto.data;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Git and editors change line ends, and with them a file's checksum. */
public final class LineEnds {
    private LineEnds() {}

    /** Whether the bytes would have this checksum with Unix's or with Windows' line ends. */
    public static boolean aloneDiffer(byte[] bytes, String sha256) {
        String unix = new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        return Stream.of(unix, unix.replace("\n", "\r\n"))
                .anyMatch(
                        text -> sha256.equalsIgnoreCase(Checksums.sha256(text.getBytes(StandardCharsets.ISO_8859_1))));
    }
}
