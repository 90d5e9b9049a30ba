package dev.defacto.plugin.bundle;

import dev.defacto.spec.Credentials;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import dev.defacto.study.Progress;
import dev.defacto.study.StudyFile;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Keeps the keys and passwords of downloads out of an archive. */
final class Secrets {
    private static final String ADVICE =
            "Write ${env.MY_KEY} in its place, and set that variable before 'mvn defacto:fetch'.";

    private Secrets() {}

    /** The bytes of a study, with YOUR_KEY in place of each secret. */
    static byte[] removedFrom(byte[] bytes, StudyFile study, Progress log) {
        String written =
                TextDecoder.decode(bytes, null, Location.of(study.path())).text();
        String text = written;
        for (SourceSpec source : study.dataFiles().values()) {
            for (String secret : Credentials.writtenIn(source)) {
                Location where = source.origin().at("url");
                Pattern asValue = Pattern.compile("(?<=[=:] ?|[ '\"])" + Pattern.quote(secret) + "(?![\\w.-])");
                if (!asValue.matcher(written).find()) {
                    throw new Refusal(
                            where, "this source holds a key or password, which the archive would publish. " + ADVICE);
                }
                text = asValue.matcher(text).replaceAll("YOUR_KEY");
                log.warn(where + ": the archive has YOUR_KEY in place of this source's key or password. " + ADVICE);
            }
        }
        return text.equals(written) ? bytes : text.getBytes(StandardCharsets.UTF_8);
    }
}
