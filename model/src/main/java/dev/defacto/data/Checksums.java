package dev.defacto.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** SHA-256, in the hexadecimal form that {@code sha256sum} prints. */
public final class Checksums {
    private Checksums() {}

    public static MessageDigest digest() {
        return DigestUtils.getSha256Digest();
    }

    public static String sha256(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
    }

    public static String sha256(String text) {
        return DigestUtils.sha256Hex(text);
    }

    public static String sha256(Path file) throws IOException {
        return new DigestUtils(digest()).digestAsHex(file);
    }

    /** One that is the same on a co-author's machine, where Git may have changed the ends of lines. */
    public static String portable(byte[] bytes) {
        return sha256(withUnixLineEnds(bytes).getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Whether the bytes would have this checksum with Unix's or with Windows' line ends, which Git and editors change. */
    public static boolean differOnlyInLineEnds(byte[] bytes, String sha256) {
        String unix = withUnixLineEnds(bytes);
        return Stream.of(unix, unix.replace("\n", "\r\n"))
                .anyMatch(text -> sha256.equalsIgnoreCase(sha256(text.getBytes(StandardCharsets.ISO_8859_1))));
    }

    private static String withUnixLineEnds(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    }
}
