package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys and passwords in a source's {@code url} and {@code headers}. */
public final class Credentials {
    /** A value that the fetch goal takes from the environment. */
    public static final Pattern VARIABLE = Pattern.compile("\\$\\{(?:env\\.)?([A-Za-z_]\\w*)}");

    private static final String SECRET_NAME =
            "[\\w.-]*(?:key|token|secret|passw(?:or)?d|signature|auth(?:orization)?|cookie|app_?id)";
    private static final Pattern IN_ADDRESS =
            Pattern.compile("(?i)[?&;]" + SECRET_NAME + "=([^&#]+)|^\\w+://[^/@:]*:([^/@]+)@");
    private static final Pattern SCHEME = Pattern.compile("(?i)^(bearer|basic|token|apikey) +");

    private Credentials() {}

    /** What stands where a key is expected: in a parameter or header with a name such as api_key, or as a password. */
    public static List<String> in(String url, Map<String, String> headers) {
        return Stream.concat(
                        IN_ADDRESS
                                .matcher(url)
                                .results()
                                .map(found -> requireNonNullElse(found.group(1), found.group(2))),
                        headers.entrySet().stream()
                                .filter(header -> header.getKey().matches("(?i)" + SECRET_NAME))
                                .map(header -> SCHEME.matcher(header.getValue()).replaceFirst("")))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Those that the study spells out, and that must be taken out of any copy of it. */
    public static List<String> writtenIn(SourceSpec source) {
        return in(requireNonNullElse(source.url(), ""), source.headers()).stream()
                .filter(value -> !VARIABLE.matcher(value).find())
                .toList();
    }

    /** An address as it may be printed. */
    public static String masked(String url) {
        return IN_ADDRESS.matcher(url).replaceAll(found -> {
            int group = found.group(1) != null ? 1 : 2;
            return Matcher.quoteReplacement(
                    VARIABLE.matcher(found.group(group)).find()
                            ? found.group()
                            : url.substring(found.start(), found.start(group)) + "***"
                                    + url.substring(found.end(group), found.end()));
        });
    }
}
