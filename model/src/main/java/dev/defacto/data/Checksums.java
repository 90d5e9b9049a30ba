package dev.defacto.data;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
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
}
