package dev.defacto.plugin;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.data.read.Limits;
import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Downloads a source. The file on disk is replaced only by a whole download that passes its checks. */
final class Downloader {
    private static final int SNIFFED_BYTES = 1024;

    private final HttpClient client;
    private final Duration limit;

    Downloader(HttpClient.Builder client, Duration limit) {
        this.client = client.followRedirects(HttpClient.Redirect.NORMAL)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
        this.limit = limit;
    }

    void download(SourceSpec source, Path target) {
        Location where = source.origin().at("url");
        HttpRequest request;
        try {
            request = HttpRequest.newBuilder(new URI(requireNonNull(source.url())))
                    .header("User-Agent", "defacto-maven-plugin")
                    .build();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new Refusal(where, "'url' must be an http or https address, with spaces written %20.");
        }
        AtomicFiles.replace(target, temporary -> {
            transfer(request, temporary, where);
            check(temporary, source);
        });
    }

    /** The client's own time limit ends with the headers, so the whole transfer runs under one of ours. */
    private void transfer(HttpRequest request, Path file, Location where) {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        CompletableFuture<HttpResponse<InputStream>> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
        try (OutputStream out = Files.newOutputStream(file)) {
            worker.submit(() -> copy(response.get(), out, where)).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Refusal(
                    where,
                    "the download did not finish within the time limit of " + limit.toSeconds()
                            + " s. Try again, or raise -Ddefacto.fetch.timeout.");
        } catch (ExecutionException | IOException e) {
            Throwable cause = e;
            while (cause instanceof ExecutionException && cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw cause instanceof Refusal refusal
                    ? refusal
                    : new Refusal(
                            where,
                            "the download failed (" + cause
                                    + "). Check the address, the network, and the proxy in Maven's settings.xml.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(where, "the download was interrupted.");
        } finally {
            response.cancel(true);
            close(response);
            worker.shutdownNow();
        }
    }

    /** Closing the body is what wakes a thread that waits for more of it. */
    private static void close(CompletableFuture<HttpResponse<InputStream>> response) {
        try {
            if (!response.isCompletedExceptionally()) {
                response.join().body().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long copy(HttpResponse<InputStream> response, OutputStream out, Location where) throws IOException {
        if (response.statusCode() != 200) {
            throw new Refusal(
                    where,
                    "the server answered with status " + response.statusCode() + ". Check the address in a browser.");
        }
        Limits.checkSize(
                response.headers().firstValueAsLong("Content-Length").orElse(0),
                Limits.FILE_BYTES,
                "the download",
                where);
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = 0; read >= 0; read = response.body().read(buffer)) {
            size += read;
            Limits.checkSize(size, Limits.FILE_BYTES, "the download", where);
            out.write(buffer, 0, read);
        }
        return size;
    }

    private static void check(Path file, SourceSpec source) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.UTF_8);
            if (start.isEmpty() || SourceReader.isWebPage(start)) {
                throw new Refusal(
                        source.origin().at("url"),
                        "the server sent " + (start.isEmpty() ? "nothing" : "a web page")
                                + " in place of data. Use the address of the download link itself.");
            }
        }
        String actual = Checksums.sha256(file);
        if (source.sha256() != null && !actual.equalsIgnoreCase(source.sha256())) {
            throw new Refusal(
                    source.origin().at("sha256"),
                    "checksum mismatch: the download has sha256 " + actual
                            + ", so it was discarded. If the provider has revised the data and you want them, update 'sha256'.");
        }
    }
}
