package dev.defacto.plugin.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.defacto.data.Checksums;
import dev.defacto.data.Source;
import dev.defacto.plugin.RecordedProgress;
import dev.defacto.study.Plan;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every address here is a server on the loopback interface that the test itself starts; {@link #fetch} makes sure of it. */
class DownloaderTest {
    private static final String KEY = "s3cret+key/42";

    @TempDir
    Path folder;

    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private final List<String> asked = Collections.synchronizedList(new ArrayList<>());

    @AfterEach
    void stopServers() {
        servers.forEach(server -> server.stop(0));
    }

    private String serve(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().toString());
            handler.handle(exchange);
        });
        server.start();
        servers.add(server);
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static void send(HttpExchange exchange, int status, byte[] body, String... headers) throws IOException {
        for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
        }
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private String serving(byte[] body) throws IOException {
        return serve(exchange -> send(exchange, 200, body));
    }

    /** Rates on so many days from 2020-01-01. */
    private static String rates(String header, int days) {
        return header + "\n"
                + IntStream.range(0, days)
                        .mapToObj(t -> LocalDate.of(2020, 1, 1).plusDays(t)
                                + ("," + (10.5 + t)).repeat(header.split(",", -1).length - 1) + "\n")
                        .collect(Collectors.joining());
    }

    private StudyFile study(String country, String... sources) {
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                "countries: [" + country + "]\nanalyses: {d: {method: describe}}\ndata:\n"
                        + IntStream.range(0, sources.length)
                                .mapToObj(i -> "  s" + i + ": {" + sources[i] + "}\n")
                                .collect(Collectors.joining()));
        return StudyFile.read(folder.resolve("study.yaml"));
    }

    private StudyFile at(String url) {
        return study("AAA", "file: f.csv, per: USD, url: '" + url + "'");
    }

    private void fetch(StudyFile study) {
        study.problems().refuseIfAny();
        assertThat(study.study().data().values())
                .allSatisfy(source -> assertThat(source.url()).matches("https?://127\\.0\\.0\\.1:\\d+.*"));
        Progress progress = new RecordedProgress(log);
        new Downloader(
                        new Transfer(client -> client, Duration.ofSeconds(60), progress),
                        Map.of("KEY", KEY)::get,
                        false,
                        progress)
                .fetch(study);
    }

    private static List<Source> sources(StudyFile study) {
        return Planner.plan(
                        study,
                        coordinates -> {
                            throw new IOException("no artifacts");
                        },
                        1)
                .sources()
                .stream()
                .map(Plan.Loaded::source)
                .toList();
    }

    private static byte[] zip(String name, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(bytes(text));
        }
        return bytes.toByteArray();
    }

    @Test
    void theLockRecordsADownloadAndBuildsVerifyIt() throws IOException {
        String url = serving(bytes(rates("date,AAA", 20)));
        fetch(at(url));
        assertThat(folder.resolve("defacto.lock"))
                .content()
                .contains("f.csv", Checksums.sha256(rates("date,AAA", 20)))
                .containsPattern("\"date\" : \"\\d{4}-\\d\\d-\\d\\d\"");
        assertThat(sources(at(url))).hasSize(1);
        Files.writeString(folder.resolve("f.csv"), rates("date,AAA", 21));
        assertThatThrownBy(() -> sources(at(url))).hasMessageContaining("f.csv is not the file that was fetched on");
        Files.writeString(folder.resolve("f.csv"), rates("date,AAA", 20).replace("\n", "\r\n"));
        assertThatThrownBy(() -> sources(at(url))).hasMessageContaining("Only its line ends differ");
        Files.delete(folder.resolve("f.csv"));
        fetch(at(serving(bytes(rates("date,AAA", 25)))));
        assertThat(log).anyMatch(line -> line.contains("results may differ"));
        Files.writeString(folder.resolve("defacto.lock"), "<<<<<<< HEAD");
        assertThatThrownBy(() -> sources(at(url))).hasMessageContaining("the lock file is damaged");
    }

    @Test
    void saysWhatWasAddedAndRevised() throws IOException {
        fetch(at(serving(bytes(rates("date,AAA,BBB", 20)))));
        fetch(at(serving(bytes(rates("date,AAA,CCC", 23).replace("01-03,12.5", "01-03,13")))));
        assertThat(String.join("\n", log))
                .contains(
                        "Added 3 values. The data now run from 2020-01-01 to 2020-01-23",
                        "Added the series CCC per USD",
                        "Revised 1 value of AAA per USD",
                        "on 2020-01-03, from 12.5 to 13",
                        "Removed 20 values of BBB per USD");
    }

    @Test
    void aDownloadThatLosesDataLeavesTheOldFileAndLock() throws IOException {
        fetch(at(serving(bytes(rates("date,AAA,BBB", 40)))));
        String lock = Files.readString(folder.resolve("defacto.lock"));
        assertThatThrownBy(() -> fetch(at(serving(bytes(rates("date,AAA,BBB", 30))))))
                .hasMessageContaining("the old file is kept: it runs from 2020-01-01 to 2020-01-30");
        assertThatThrownBy(() -> fetch(at(serving(bytes(rates("date,BBB", 41))))))
                .hasMessageContaining("it lacks all of AAA per USD, which the study uses");
        String whole = rates("date,AAA,BBB", 40);
        assertThatThrownBy(() -> fetch(at(withoutALength(whole.substring(0, whole.length() - 3)))))
                .hasMessageContaining("seems to be cut short, so the old file is kept: it stops within a line");
        assertThatThrownBy(() -> fetch(at(withoutALength(rates("date,AAA,BBB", 39)))))
                .hasMessageContaining("seems to be cut short");
        assertThat(folder.resolve("f.csv")).hasContent(whole);
        assertThat(folder.resolve("defacto.lock")).hasContent(lock);
        fetch(at(withoutALength(rates("date,AAA,BBB", 41))));
        assertThat(folder.resolve("f.csv")).hasContent(rates("date,AAA,BBB", 41));
    }

    /** Answers once, and marks the end only by closing the connection. */
    private static String withoutALength(String body) throws IOException {
        ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Thread thread = new Thread(() -> {
            try (server;
                    Socket socket = server.accept()) {
                BufferedReader request =
                        new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
                request.lines().takeWhile(line -> !line.isEmpty()).forEach(line -> {});
                socket.getOutputStream().write(bytes("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n" + body));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        return "http://127.0.0.1:" + server.getLocalPort();
    }

    @Test
    void waitsAsAskedAndUnpacksGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes(rates("date,AAA", 20)));
        }
        fetch(at(serve(exchange -> {
            if (asked.size() < 3) {
                send(
                        exchange,
                        429,
                        new byte[0],
                        "Retry-After",
                        asked.size() == 1 ? "0" : "Wed, 01 Jan 2020 00:00:00 GMT");
            } else {
                send(exchange, 200, packed.toByteArray(), "Content-Encoding", "gzip");
            }
        })));
        assertThat(asked).hasSize(3);
        assertThat(folder.resolve("f.csv")).hasContent(rates("date,AAA", 20));
        assertThatThrownBy(() -> fetch(at(serve(exchange -> send(exchange, 503, new byte[0], "Retry-After", "3600")))))
                .hasMessageContaining("asks to wait 3600 s");
        assertThatThrownBy(() -> fetch(at(serve(exchange ->
                        send(exchange, 200, Arrays.copyOf(packed.toByteArray(), 60), "Content-Encoding", "gzip")))))
                .hasMessageContaining("cut short or damaged");
    }

    @Test
    void secretsReachTheirServerAndNothingElse() throws IOException {
        List<String> seen = Collections.synchronizedList(new ArrayList<>());
        Consumer<HttpExchange> note = exchange -> seen.add(exchange.getRequestHeaders()
                        .getFirst("Accept") + " " + exchange.getRequestHeaders().getFirst("Authorization"));
        String other = serve(exchange -> {
            note.accept(exchange);
            send(exchange, 200, bytes("Asked with " + KEY + "\n\n" + rates("date,AAA", 20)));
        });
        String own = serve(exchange -> {
            note.accept(exchange);
            send(
                    exchange,
                    302,
                    new byte[0],
                    "Location",
                    exchange.getRequestURI().getPath().equals("/loop")
                            ? exchange.getRequestURI().toString()
                            : other);
        });
        String keys =
                "?api_key=${env.KEY}', file: f.csv, per: USD, headers: {Accept: text/csv, Authorization: 'Bearer ${env.KEY}'}";
        fetch(study("AAA", "url: '" + own + "/rates" + keys));
        assertThat(asked.get(0)).isEqualTo("/rates?api_key=s3cret%2Bkey%2F42");
        assertThat(seen).containsExactly("text/csv Bearer " + KEY, "text/csv null");
        assertThat(log + Files.readString(folder.resolve("defacto.lock")) + Files.readString(folder.resolve("f.csv")))
                .doesNotContain("s3cret");
        assertThatThrownBy(() -> fetch(study("AAA", "url: '" + own + "/loop" + keys)))
                .hasMessageContaining("redirects do not end")
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> fetch(at(own + "/?key=${env.OTHER}")))
                .hasMessageContaining("the environment variable OTHER is not set");
        fetch(at(other + "/?token=spelt-out"));
        assertThat(log).anyMatch(line -> line.contains("the study holds a key"));
        assertThat(log + Files.readString(folder.resolve("defacto.lock"))).doesNotContain("spelt-out");
    }

    @Test
    void aUsersNameInTheAddressDoesNotStopTheDownload() throws IOException {
        String server = serving(bytes(rates("date,AAA", 20)));
        fetch(at(serve(exchange -> send(exchange, 302, new byte[0], "Location", server.replace("//", "//me@")))));
        assertThat(folder.resolve("f.csv")).hasContent(rates("date,AAA", 20));
    }

    @Test
    void followsTheWorldBanksPages() throws IOException {
        String url = serve(exchange -> {
            int page = Integer.parseInt((exchange.getRequestURI() + "&page=1").replaceFirst(".*?&page=(\\d).*", "$1"));
            send(
                    exchange,
                    200,
                    bytes("[{\"page\":" + page
                            + ",\"pages\":3,\"total\":3},[{\"indicator\":{\"id\":\"PA.NUS.FCRF\",\"value\":\"x\"},\"country\":{\"id\":\"TH\",\"value\":\"Thailand\"},\"countryiso3code\":\"THA\",\"date\":\"202"
                            + page + "\",\"value\":3" + page + ".5}]]"));
        });
        StudyFile study = study("THB", "download: 'worldbank:PA.NUS.FCRF', url: '" + url + "/?format=json&per_page=1'");
        fetch(study);
        assertThat(folder.resolve("data/worldbank-PA.NUS.FCRF.json")).exists();
        assertThat(sources(study).get(0).perBase("THB").values()).containsExactly(31.5, 32.5, 33.5);
    }

    @Test
    void followsOffsetsAndLinks() throws IOException {
        String counted = serve(exchange -> {
            int offset =
                    Integer.parseInt((exchange.getRequestURI() + "offset=0").replaceFirst(".*?offset=(\\d).*", "$1"));
            send(
                    exchange,
                    200,
                    bytes("{\"count\":3,\"observations\":[{\"date\":\"2020-01-0" + (offset + 1) + "\",\"AAA\":"
                            + (offset + 1) + "}]}"));
        });
        StudyFile study = study("AAA", "file: f.json, per: USD, url: '" + counted + "/x'");
        fetch(study);
        assertThat(sources(study).get(0).perBase("AAA").values()).containsExactly(1, 2, 3);
        fetch(at(serve(exchange -> {
                    if (exchange.getRequestURI().getQuery() == null) {
                        send(exchange, 200, bytes("date,AAA\n2020-01-01,1"), "Link", "<?p=2>; rel=\"next\"");
                    } else {
                        send(exchange, 200, bytes("date,AAA\n2020-01-02,2\n"));
                    }
                })
                + "/x"));
        assertThat(folder.resolve("f.csv")).hasContent("date,AAA\n2020-01-01,1\n2020-01-02,2\n");
        assertThatThrownBy(() -> fetch(at(
                        serving(bytes("{\"count\":3,\"observations\":[{\"date\":\"2020-01-01\",\"AAA\":1}]}")) + "/x")))
                .hasMessageContaining("page 2 of the answer does not continue");
    }

    @Test
    void namedDownloadsReadWithNoFurtherKey() throws IOException {
        String bis = serving(zip("WS_XRU_csv_col.csv", """
                FREQ,Frequency,REF_AREA,Reference area,CURRENCY,COLLECTION,UNIT_MULT,Series,2020,2020-01,2020-01-02,2020-01-03,2020-01-09,2020-02,2020-03
                D,Daily,TH,Thailand,THB,A,0,D:TH:THB:A,,,30.1,30.2,30.3,,
                M,Monthly,TH,Thailand,THB,A,0,M:TH:THB:A,,30.5,,,,31.5,32.5
                M,Monthly,TH,Thailand,THB,E,0,M:TH:THB:E,,31,,,,32,33
                """));
        String ecb = serving(zip("eurofxref-hist.csv", "Date,USD,JPY,\n2020-01-03,1.11,120,\n2020-01-02,1.12,121,\n"));
        StudyFile study = study(
                "THB",
                "download: bis-daily, url: '" + bis + "'",
                "download: bis-monthly, url: '" + bis + "'",
                "download: ecb, url: '" + ecb + "'");
        fetch(study);
        assertThat(asked).hasSize(2);
        List<Source> sources = sources(study);
        assertThat(sources.get(0).perBase("THB").values()).containsExactly(30.1, 30.2, 30.3);
        assertThat(sources.get(1).perBase("THB").values()).containsExactly(31, 32, 33);
        assertThat(sources.get(2).perBase("JPY").values()).containsExactly(121, 120);
    }

    @Test
    void anUntrustedCertificateIsNamed() throws Exception {
        Path store = folder.resolve("keys.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=test",
                                "-storepass",
                                "secret",
                                "-keystore",
                                store.toString())
                        .start()
                        .waitFor())
                .isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), "secret".toCharArray()), "secret".toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        server.start();
        servers.add(server);
        assertThatThrownBy(() ->
                        fetch(at("https://127.0.0.1:" + server.getAddress().getPort())))
                .hasMessageContaining("does not trust the server's certificate");
    }
}
