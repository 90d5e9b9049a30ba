package dev.defacto.plugin.fetch;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.utils.URIUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.net.URIAuthority;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/**
 * Gets one address into a file.
 *
 * @param proxies gives a client its proxies
 */
public record Transfer(UnaryOperator<HttpClientBuilder> proxies, Duration limit, Progress log) {
    private static final int MOST_REDIRECTS = 8;
    private static final int MOST_RETRIES = 4;
    private static final Pattern NEXT_PAGE = Pattern.compile("(?i)<([^>]+)>[^<]*\\brel=\"?next\\b");

    static {
        // Under 'mvn -X' the client would log every header and byte, and so the secrets.
        System.setProperty("org.slf4j.simpleLogger.log.org.apache.hc", "off");
        System.setProperty("maven.logger.log.org.apache.hc", "off");
    }

    /**
     * What is known of an answer besides its bytes.
     *
     * @param framed whether it marked its own end, so that it cannot have been cut short unseen
     * @param next the page that its headers say follows
     */
    record Reply(boolean framed, Optional<URI> next) {}

    /** The client's own time limits are on each read, so the whole transfer runs under one of ours. */
    Reply get(Request request, URI address, Path file, Location where) {
        HttpGet get = new HttpGet(address);
        CompletableFuture.delayedExecutor(limit.toSeconds(), TimeUnit.SECONDS).execute(get::cancel);
        HttpClientContext context = HttpClientContext.create();
        try (CloseableHttpClient client = client(request, where);
                OutputStream out = Files.newOutputStream(file)) {
            return client.execute(get, context, response -> {
                URI last = context.getRedirectLocations().getAll().stream().reduce(address, (one, next) -> next);
                return copy(response, last, out, where);
            });
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    where,
                    get.isCancelled()
                            ? "the download did not finish within the time limit of " + limit.toSeconds()
                                    + " s. Try again, or raise -Ddefacto.fetch.timeout."
                            : Failures.of(e));
        }
    }

    private CloseableHttpClient client(Request request, Location where) {
        return proxies.apply(HttpClientBuilder.create())
                .setUserAgent("defacto-maven-plugin")
                .disableContentCompression()
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setResponseTimeout(Timeout.DISABLED)
                        .setMaxRedirects(MOST_REDIRECTS)
                        .setCircularRedirectsAllowed(true)
                        .build())
                .setRetryStrategy(new Patience(Instant.now().plus(limit), log, where))
                .addExecInterceptorAfter(ChainElement.REDIRECT.name(), "step", (step, scope, chain) -> {
                    // Each step of a redirect gets its own headers, so that no secret goes to another server.
                    step.setHeaders(new BasicHeader("Accept-Encoding", "gzip"));
                    request.headersFor(step, where).forEach(step::setHeader);
                    // The client refuses an address with a user's name, which it would not send anyway.
                    step.setAuthority(new URIAuthority(
                            step.getAuthority().getHostName(),
                            step.getAuthority().getPort()));
                    return chain.proceed(step, scope);
                })
                .build();
    }

    /** Tries again only where the server says how long to wait. */
    private static final class Patience extends DefaultHttpRequestRetryStrategy {
        private final Instant deadline;
        private final Progress log;
        private final Location where;

        Patience(Instant deadline, Progress log, Location where) {
            super(MOST_RETRIES, TimeValue.ZERO_MILLISECONDS, Set.of(IOException.class), Set.of(202, 429, 503));
            this.deadline = deadline;
            this.log = log;
            this.where = where;
        }

        @Override
        public boolean retryRequest(HttpResponse response, int tries, HttpContext context) {
            if (!response.containsHeader("Retry-After") || !super.retryRequest(response, tries, context)) {
                return false;
            }
            long wait = getRetryInterval(response, tries, context).toSeconds();
            if (Instant.now().plusSeconds(wait).isAfter(deadline)) {
                throw new Refusal(
                        where,
                        "the server is busy (status " + response.getCode() + ") and asks to wait " + wait
                                + " s, which passes the time limit. Try again then, or raise -Ddefacto.fetch.timeout.");
            }
            log.info("The server is busy, and asks to wait " + wait + " s.");
            return true;
        }
    }

    private static Reply copy(ClassicHttpResponse response, URI address, OutputStream out, Location where)
            throws IOException {
        if (response.getCode() != 200) {
            throw new Refusal(where, Failures.ofStatus(response.getCode()));
        }
        HttpEntity body = response.getEntity();
        Bounds.checkSize(body.getContentLength(), Bounds.FILE_BYTES, "the download", where);
        boolean gzip = String.valueOf(body.getContentEncoding()).matches("(?i)(x-)?gzip");
        InputStream in = gzip ? new GZIPInputStream(body.getContent(), 1 << 16) : body.getContent();
        long size = IOUtils.copyLarge(in, out, 0, Bounds.FILE_BYTES + 1);
        Bounds.checkSize(size, Bounds.FILE_BYTES, "the download", where);
        return new Reply(
                gzip || body.getContentLength() >= 0 || body.isChunked(),
                NEXT_PAGE
                        .matcher(Arrays.toString(response.getHeaders("Link")))
                        .results()
                        .findFirst()
                        .map(link -> URIUtils.resolve(address, link.group(1))));
    }
}
