package dev.defacto.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.defacto.data.Checksums;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every address here is a server on the loopback interface that the test itself starts. */
class FetchIT {
    private static final byte[] RATES = Project.rates().getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private final List<HttpServer> servers = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch finished = new CountDownLatch(1);
    private final List<String> requests = Collections.synchronizedList(new ArrayList<>());

    private String serve(com.sun.net.httpserver.HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.setExecutor(threads);
        server.start();
        servers.add(server);
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stopServers() {
        finished.countDown();
        servers.forEach(server -> server.stop(0));
        threads.shutdownNow();
    }

    private void provider(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        exchange.getResponseHeaders()
                .add(
                        "Location",
                        path.equals("/ftp") ? "ftp://127.0.0.1/rates" : path.equals("/loop") ? "/loop" : "/rates");
        byte[] body = switch (path) {
            case "/login" -> "<!DOCTYPE html><html>".getBytes(StandardCharsets.UTF_8);
            case "/marked" -> "\uFEFF<!-- busy -->\n<html><p>Come back later".getBytes(StandardCharsets.UTF_8);
            case "/text" -> "Too many requests today".getBytes(StandardCharsets.UTF_8);
            case "/other" -> "date,status\n2020-01-02,503\n".getBytes(StandardCharsets.UTF_8);
            default -> RATES;
        };
        exchange.sendResponseHeaders(
                Map.of("/moved", 302, "/ftp", 302, "/loop", 302, "/gone", 404, "/secret", 401)
                        .getOrDefault(path, 200),
                body.length);
        exchange.getResponseBody().write(body, 0, path.equals("/cut") || path.equals("/slow") ? 100 : body.length);
        exchange.getResponseBody().flush();
        try (exchange) {
            if (path.equals("/slow")) {
                finished.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Project project(String... sources) {
        Project project = Project.of(folder, "", "validate");
        project.write(
                Project.STUDY,
                "countries: [AAA]\nanalyses: {a: {method: describe}}\ndata:\n"
                        + IntStream.range(0, sources.length)
                                .mapToObj(i ->
                                        "  s" + i + ": {per: USD, file: ../new/" + i + ".csv, " + sources[i] + "}\n")
                                .collect(Collectors.joining()));
        return project;
    }

    @Test
    void onlyFetchDownloadsAndItFollowsRedirects() throws IOException {
        Project project = project("url: '" + serve(this::provider) + "/moved', sha256: " + Checksums.sha256(RATES));
        assertThat(project.mvn("validate").failed()).contains("Run 'mvn defacto:fetch'");
        assertThat(project.mvn("-o", "defacto:fetch").failed()).contains("offline");
        assertThat(requests).isEmpty();
        project.mvn("defacto:fetch", "defacto:fetch", "validate").passed();
        assertThat(folder.resolve("src/new/0.csv")).hasBinaryContent(RATES);
        assertThat(requests).containsExactly("/moved", "/rates");
    }

    @Test
    void aLinkedFileStaysLinkedAndACachedBuildStillChecksTheLock() throws IOException {
        Project project = project("url: '" + serve(this::provider) + "/rates?api_key=${env.RATES_KEY}'");
        Path shared = project.write(
                "elsewhere/rates.csv", Project.rates().lines().limit(200).collect(Collectors.joining("\n", "", "\n")));
        Path link = Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("src/new")).resolve("0.csv"), shared);
        assertThat(project.mvn(Map.of("RATES_KEY", "very-secret"), "defacto:fetch", "defacto:run")
                        .passed())
                .contains("Added 404 values")
                .doesNotContain("very-secret");
        assertThat(link).isSymbolicLink();
        assertThat(shared).hasBinaryContent(RATES);
        project.edit("src/studies/defacto.lock", Checksums.sha256(RATES), "a".repeat(64));
        assertThat(project.mvn("defacto:run").failed()).contains("is not the file that was fetched on");
    }

    @Test
    void aFailedDownloadLeavesTheOldFile() throws IOException {
        String url = "url: '" + serve(this::provider);
        Project project = project(
                url + "/gone'",
                url + "/cut'",
                url + "/slow'",
                url + "/login'",
                url + "/rates', sha256: " + "a".repeat(64),
                "url: 'file:///rates.csv'");
        IntStream.range(0, 6).forEach(i -> project.write("src/new/" + i + ".csv", "old"));
        Project.Run run = project.mvn("defacto:fetch", "-Ddefacto.fetch.timeout=3");
        assertThat(run.exit()).isNotZero();
        assertThat(run.log())
                .contains(
                        ":4: the server answered with status 404",
                        ":5: the download failed",
                        ":6: the download did not finish within the time limit",
                        ":7: the server sent a web page",
                        ":8: checksum mismatch",
                        ":9: 'url' must be an http");
        assertThat(folder.resolve("src/new").toFile().listFiles())
                .hasSize(6)
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }

    @Test
    void onlyDataReplaceDataAndEachRefusalNamesItsCause() throws IOException {
        String url = "url: '" + serve(this::provider);
        Project project = project(
                url + "/marked'", url + "/text'", url + "/other'", url + "/secret'", url + "/loop'", url + "/ftp'");
        IntStream.range(0, 6).forEach(i -> project.write("src/new/" + i + ".csv", Project.rates()));
        assertThat(project.mvn("defacto:fetch").failed())
                .contains(
                        ":4: the server sent a web page",
                        ":5: the download does not read as data, so the old file is kept",
                        "it has none of the old file's series",
                        ":7: the server refused the download with status 401",
                        ":8: the redirects do not end",
                        ":9: the download failed (Unroutable protocol scheme: ftp");
        assertThat(folder.resolve("src/new").toFile().listFiles())
                .hasSize(6)
                .allSatisfy(file -> assertThat(file).hasBinaryContent(RATES));
    }

    @Test
    void mavensDebugLogHasNoKey() throws IOException {
        Project project = project("url: '" + serve(this::provider)
                + "/rates?api_key=never-logged', headers: {Authorization: never-logged}");
        Project.Run run = project.mvn("-X", "defacto:fetch");
        assertThat(run.log()).contains("Fetched").doesNotContain("never-logged");
    }

    @Test
    void goesThroughMavensProxyWithItsPassword() throws IOException {
        String origin = serve(this::provider);
        List<String> proxied = Collections.synchronizedList(new ArrayList<>());
        String proxy = serve(exchange -> {
            boolean known = ("Basic " + Base64.getEncoder().encodeToString("me:word".getBytes(StandardCharsets.UTF_8)))
                    .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            proxied.add(exchange.getRequestURI().toString());
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            exchange.sendResponseHeaders(known ? 200 : 407, RATES.length);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write(RATES);
            }
        });
        Project project = project("url: '" + origin + "/rates'");
        // Without the proxy first, in case Maven has something of its own to download.
        project.mvn(Project.PLUGIN + ":fetch", "-Ddefacto.skip").passed();
        Path settings = project.write(
                "settings.xml",
                "<settings><proxies><proxy><id>p</id><protocol>http</protocol><host>127.0.0.1</host><port>"
                        + URI.create(proxy).getPort()
                        + "</port><username>me</username><password>word</password></proxy></proxies></settings>");
        project.mvn("-s", settings.toString(), Project.PLUGIN + ":fetch").passed();
        assertThat(proxied).containsOnly(origin + "/rates");
        assertThat(requests).isEmpty();
        assertThat(folder.resolve("src/new/0.csv")).hasBinaryContent(RATES);
    }
}
