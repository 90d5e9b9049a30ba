package dev.defacto.plugin.fetch;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;

/** Gets one address into a file. It follows redirects itself, so that no secret goes to another server. */
public final class Transfer {
    private static final int MOST_REDIRECTS = 8;
    private static final int MOST_RETRIES = 4;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern NEXT_PAGE = Pattern.compile("(?i)<([^>]+)>[^<]*\\brel=\"?next\\b");

    /**
     * What is known of an answer besides its bytes.
     *
     * @param framed whether it marked its own end, so that it cannot have been cut short unseen
     * @param next the page that its headers say follows
     */
    record Reply(boolean framed, Optional<URI> next) {}

    /** A proxy, with "user:password" if it wants them. */
    public record Proxy(String host, int port, Optional<String> login) {}

    private final Map<Optional<Proxy>, HttpClient> clients = new ConcurrentHashMap<>();
    private final Function<URI, Optional<Proxy>> proxies;
    private final Duration limit;
    private final Progress log;

    public Transfer(Function<URI, Optional<Proxy>> proxies, Duration limit, Progress log) {
        this.proxies = proxies;
        this.limit = limit;
        this.log = log;
        // Maven sends a proxy's password for https too, which the JDK refuses to do by default.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    /** The client's own time limit ends with the headers, so the whole transfer runs under one of ours. */
    Reply get(Request request, URI address, Path file, Location where) {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        AtomicReference<InputStream> body = new AtomicReference<>();
        try (OutputStream out = Files.newOutputStream(file)) {
            return worker.submit(() -> copy(answer(request, address, body, where), out, where))
                    .get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Refusal(
                    where,
                    "the download did not finish within the time limit of " + limit.toSeconds()
                            + " s. Try again, or raise -Ddefacto.fetch.timeout.");
        } catch (ExecutionException | IOException e) {
            Throwable cause = e instanceof ExecutionException ? requireNonNullElse(e.getCause(), e) : e;
            throw cause instanceof Refusal refusal ? refusal : new Refusal(where, Failures.of(cause));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(where, "the download was interrupted.");
        } finally {
            worker.shutdownNow();
            // Closing the body is what wakes a thread that waits for more of it.
            IOUtils.closeQuietly(body.get());
        }
    }

    private HttpResponse<InputStream> answer(
            Request request, URI first, AtomicReference<InputStream> body, Location where)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(limit);
        URI address = first;
        for (int redirects = 0, retries = 0; ; IOUtils.close(body.get())) {
            HttpResponse<InputStream> response = send(request, address);
            body.set(response.body());
            int status = response.statusCode();
            Optional<String> target =
                    response.headers().firstValue("Location").filter(any -> REDIRECTS.contains(status));
            Optional<Duration> wait = response.headers()
                    .firstValue("Retry-After")
                    .filter(any -> status == 429 || status == 503 || status == 202)
                    .flatMap(Transfer::delay);
            if (status == 200) {
                return response;
            }
            if (target.isPresent()) {
                if (++redirects > MOST_REDIRECTS) {
                    throw new Refusal(where, Failures.ofRedirect(target.get(), Failures.ENDLESS));
                }
                address = follow(address, target.get(), where);
            } else if (wait.isEmpty() || ++retries > MOST_RETRIES) {
                throw new Refusal(where, Failures.ofStatus(status));
            } else if (Instant.now().plus(wait.get()).isAfter(deadline)) {
                throw new Refusal(
                        where,
                        "the server is busy (status " + status + ") and asks to wait "
                                + wait.get().toSeconds()
                                + " s, which passes the time limit. Try again then, or raise -Ddefacto.fetch.timeout.");
            } else {
                log.info("The server is busy, and asks to wait " + wait.get().toSeconds() + " s.");
                Thread.sleep(wait.get().toMillis());
            }
        }
    }

    private HttpResponse<InputStream> send(Request request, URI address) throws IOException, InterruptedException {
        HttpRequest.Builder builder = HttpRequest.newBuilder(address)
                .version(HttpClient.Version.HTTP_1_1)
                .header("User-Agent", "defacto-maven-plugin")
                .header("Accept-Encoding", "gzip");
        request.headersFor(address).forEach(builder::setHeader);
        Optional<Proxy> proxy = proxies.apply(address);
        // With an authenticator in place of this header, the JDK would drop a study's own Authorization.
        proxy.flatMap(Proxy::login)
                .map(login -> Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)))
                .ifPresent(login -> builder.setHeader("Proxy-Authorization", "Basic " + login));
        return clients.computeIfAbsent(proxy, Transfer::client).send(builder.build(), BodyHandlers.ofInputStream());
    }

    private static HttpClient client(Optional<Proxy> proxy) {
        ProxySelector route = proxy.map(via -> ProxySelector.of(new InetSocketAddress(via.host(), via.port())))
                .orElse(HttpClient.Builder.NO_PROXY);
        return HttpClient.newBuilder().proxy(route).build();
    }

    private static URI follow(URI from, String target, Location where) {
        URI to;
        try {
            // URI.resolve would drop the path's last part before a bare query.
            to = target.startsWith("?")
                    ? URI.create(from.toString().replaceFirst("[?#].*", "") + target)
                    : from.resolve(target);
            HttpRequest.newBuilder(to);
        } catch (IllegalArgumentException e) {
            throw new Refusal(where, Failures.BAD_REDIRECT);
        }
        if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
            throw new Refusal(where, Failures.ofRedirect(target, Failures.INSECURE));
        }
        return to;
    }

    /** Retry-After is a number of seconds or a date. */
    private static Optional<Duration> delay(String text) {
        if (text.matches("\\d{1,9}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(text)));
        }
        try {
            Duration left =
                    Duration.between(Instant.now(), ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
            return Optional.of(left.isNegative() ? Duration.ZERO : left);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Reply copy(HttpResponse<InputStream> response, OutputStream out, Location where) throws IOException {
        HttpHeaders headers = response.headers();
        Bounds.checkSize(
                headers.firstValueAsLong("Content-Length").orElse(0), Bounds.FILE_BYTES, "the download", where);
        boolean gzip = headers.firstValue("Content-Encoding")
                .filter(name -> name.matches("(?i)(x-)?gzip"))
                .isPresent();
        try (InputStream in = gzip ? new GZIPInputStream(response.body(), 1 << 16) : response.body()) {
            long size = IOUtils.copyLarge(in, out, 0, Bounds.FILE_BYTES + 1);
            Bounds.checkSize(size, Bounds.FILE_BYTES, "the download", where);
        }
        return new Reply(
                gzip
                        || headers.firstValue("Content-Length").isPresent()
                        || headers.firstValue("Transfer-Encoding").isPresent(),
                NEXT_PAGE
                        .matcher(String.join(",", headers.allValues("Link")))
                        .results()
                        .findFirst()
                        .map(link -> follow(response.uri(), link.group(1), where)));
    }
}
