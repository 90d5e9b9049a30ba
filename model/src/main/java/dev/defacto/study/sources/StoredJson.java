package dev.defacto.study.sources;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads the files of JSON that Defacto wrote and a project keeps under version control. */
public final class StoredJson {
    private static final ObjectReader JSON =
            new JsonMapper().reader().without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private StoredJson() {}

    /**
     * The file's content; nothing if there is no such file.
     *
     * @param isWhole whether it has all that it should
     * @param damaged the cause and remedy if it has not, or is no JSON
     */
    public static <T> Optional<T> read(
            Path file, SourceLoader.FileBytes reader, Class<T> type, Predicate<T> isWhole, String damaged) {
        Location where = Location.of(file);
        try {
            T content = JSON.readValue(reader.read(file), type);
            if (content == null || !isWhole.test(content)) {
                throw new Refusal(where, damaged);
            }
            return Optional.of(content);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    where.atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr()), damaged);
        } catch (IOException e) {
            throw new Refusal(where, "cannot read the file: " + e);
        }
    }
}
