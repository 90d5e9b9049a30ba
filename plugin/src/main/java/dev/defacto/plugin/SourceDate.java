package dev.defacto.plugin;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/** The fixed time written into PDFs and archives in place of the clock's. */
final class SourceDate {
    /** The earliest time that a zip entry can hold, with room for any time zone. */
    private static final Instant EARLIEST = Instant.parse("1980-02-01T00:00:00Z");

    private SourceDate() {}

    /** Reads {@code project.build.outputTimestamp}, for which Maven takes a single character to mean "not set". */
    static Instant of(@Nullable String text) throws MojoFailureException {
        try {
            Instant date = text == null || text.length() < 2
                    ? EARLIEST
                    : text.matches("\\d{1,11}")
                            ? Instant.ofEpochSecond(Long.parseLong(text))
                            : OffsetDateTime.parse(text).toInstant();
            return date.isBefore(EARLIEST) ? EARLIEST : date;
        } catch (DateTimeParseException e) {
            throw new MojoFailureException(
                    "Write project.build.outputTimestamp like 2026-01-31T00:00:00Z, not '" + text + "'.", e);
        }
    }
}
