package dev.defacto.method;

import dev.defacto.data.Checksums;
import java.nio.charset.StandardCharsets;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Random streams that depend only on the study's seed and on what they are for. Threads, other countries and the
 * order of work cannot change them.
 *
 * @param owner the task, such as "regimes AUD"
 */
public record Streams(long seed, String owner) {
    public UniformRandomProvider stream(String purpose) {
        return RandomSource.XO_SHI_RO_256_PP.create(
                Checksums.digest().digest((seed + "/" + owner + "/" + purpose).getBytes(StandardCharsets.UTF_8)));
    }
}
