package dev.defacto.study.files;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/** Writes files so that a reader, or a build that is killed, sees the old content or the new and never a part. */
public final class AtomicFiles {
    private static final String SUFFIX = ".defacto-part";

    /** The bytes of a checksum and its line's end. */
    private static final int SEAL = 65;

    private static final int MOST_LINKS = 40;

    private AtomicFiles() {}

    /** Fills a temporary file. */
    @FunctionalInterface
    public interface Filler {
        void fill(Path temporary) throws IOException;
    }

    public static void write(Path target, byte[] content) {
        replace(target, temporary -> Files.write(temporary, content));
    }

    public static void write(Path target, String content) {
        write(target, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file, which keeps its permissions. Where the target is a link, the link stays and its file is replaced. */
    public static void replace(Path target, Filler filler) {
        try {
            Path file = behindLinks(target.toAbsolutePath());
            Path temporary = temporaryIn(Files.createDirectories(RelativePaths.real(requireNonNull(file.getParent()))));
            try {
                filler.fill(temporary);
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    private static Path behindLinks(Path path) throws IOException {
        Path file = path;
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links lead in a circle");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    public static Path temporaryIn(Path folder) {
        return folder.resolve("." + UUID.randomUUID() + SUFFIX);
    }

    public static Refusal cannotWrite(Path target, IOException cause) {
        return new Refusal(
                Location.of(target),
                "cannot write the file: " + (cause.getClass() == IOException.class ? cause.getMessage() : cause)
                        + ". Check that the disk has room, that the folder is writable and that no other program holds the file open.");
    }

    /** Writes text behind its checksum, so that damage is noticed. */
    public static void writeSealed(Path target, String content) {
        writeSealed(target, content.getBytes(StandardCharsets.UTF_8));
    }

    public static void writeSealed(Path target, byte[] bytes) {
        replace(target, temporary -> {
            try (OutputStream out = Files.newOutputStream(temporary)) {
                out.write((Checksums.sha256(bytes) + "\n").getBytes(StandardCharsets.UTF_8));
                out.write(bytes);
            }
        });
    }

    /** The text of a sealed file; nothing if it is absent or damaged. */
    public static Optional<String> readSealed(Path file) {
        return sealedBytes(file).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    public static Optional<byte[]> sealedBytes(Path file) {
        try {
            byte[] all = Files.readAllBytes(file);
            if (all.length < SEAL) {
                return Optional.empty();
            }
            String seal = new String(all, 0, SEAL, StandardCharsets.UTF_8);
            return Optional.of(Arrays.copyOfRange(all, SEAL, all.length))
                    .filter(bytes -> seal.equals(Checksums.sha256(bytes) + "\n"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether a killed build left this file behind. */
    public static boolean isLeftover(Path file) {
        return String.valueOf(file.getFileName()).endsWith(SUFFIX);
    }
}
