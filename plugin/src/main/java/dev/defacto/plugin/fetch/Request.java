package dev.defacto.plugin.fetch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Credentials;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.hc.core5.net.URIAuthority;
import org.jspecify.annotations.Nullable;

/** A source's address and headers, with their secrets filled in. It has no {@code toString} that could give them away. */
final class Request {
    /** A shorter secret would also match parts of the data. */
    private static final int SHORTEST_TELLING_SECRET = 8;

    private static final String MASK = "***";

    private final URI address;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<String> credentials;
    private final Function<String, @Nullable String> environment;

    Request(SourceSpec source, Function<String, @Nullable String> environment) {
        this.environment = environment;
        Location where = source.origin().at("url");
        String written = requireNonNull(source.url());
        String url = fill(written, where, written.indexOf('?'));
        source.headers()
                .forEach((name, value) ->
                        headers.put(name, fill(value, source.origin().at("headers", name), -1)));
        credentials = Credentials.in(url, headers);
        hidden.addAll(credentials);
        try {
            address = new URI(url);
            HttpRequest.newBuilder(address);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new Refusal(where, "'url' must be an http or https address, with spaces written %20.");
        }
        headers.forEach((name, value) -> {
            try {
                HttpRequest.newBuilder().header(name, value);
            } catch (IllegalArgumentException e) {
                throw new Refusal(
                        source.origin().at("headers", name),
                        "the header " + Words.quote(name)
                                + " cannot be sent: its name is reserved or malformed, or its value has a line break.");
            }
        });
    }

    /** Values after {@code query}, if that is a position, are encoded as a query's. */
    private String fill(String text, Location where, int query) {
        return Credentials.VARIABLE.matcher(text).replaceAll(variable -> {
            String value =
                    requireNonNullElse(environment.apply(variable.group(1)), "").strip();
            if (value.isEmpty()) {
                throw new Refusal(
                        where,
                        "the environment variable " + variable.group(1)
                                + " is not set. Set it in the shell that runs Maven, as with 'export "
                                + variable.group(1) + "=...'.");
            }
            String encoded = URLEncoder.encode(value, StandardCharsets.UTF_8);
            hidden.add(value);
            hidden.add(encoded);
            return Matcher.quoteReplacement(query >= 0 && variable.start() > query ? encoded : value);
        });
    }

    URI address() {
        return address;
    }

    /** The headers for an address that a redirect or a link leads to. Another server is told only which formats are wanted. */
    Map<String, String> headersFor(org.apache.hc.core5.http.HttpRequest step, Location where) {
        URIAuthority server = step.getAuthority();
        if (Stream.of("https", address.getScheme()).noneMatch(step.getScheme()::equalsIgnoreCase)) {
            throw new Refusal(
                    where,
                    "the server redirects to " + step.getScheme() + "://" + server.getHostName()
                            + ", which is not followed, as it is not https. If you trust it, make it the 'url', and set 'sha256'.");
        }
        boolean same =
                address.getHost().equalsIgnoreCase(server.getHostName()) && address.getPort() == server.getPort();
        Map<String, String> sent = new LinkedHashMap<>(headers);
        sent.keySet().removeIf(name -> !same && !name.matches("(?i)accept.*|user-agent"));
        return sent;
    }

    /** A message without the secrets, which a server may have repeated. */
    String masked(String message) {
        return hidden.stream()
                .filter(secret -> secret.length() > 3)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .reduce(message, (text, secret) -> text.replace(secret, MASK));
    }

    /** Some services repeat the request in their answer. Returns whether the file had a key, which is now masked. */
    boolean maskIn(Path file) throws IOException {
        List<String> keys = credentials.stream()
                .flatMap(key -> Stream.concat(
                        Stream.of(key),
                        hidden.stream().filter(value -> key.equals(URLEncoder.encode(value, StandardCharsets.UTF_8)))))
                .filter(key -> key.length() >= SHORTEST_TELLING_SECRET)
                .toList();
        if (keys.isEmpty()) {
            return false;
        }
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        String masked = keys.stream().reduce(bytes, (text, key) -> text.replace(key, MASK));
        if (!masked.equals(bytes)) {
            Files.writeString(file, masked, StandardCharsets.ISO_8859_1);
        }
        return !masked.equals(bytes);
    }
}
