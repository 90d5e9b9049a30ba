package dev.defacto.plugin.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.study.files.AtomicFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewTest {
    @TempDir
    Path folder;

    private Preview preview;

    @BeforeEach
    void serve() throws IOException {
        AtomicFiles.write(folder.resolve("out/my study/report.html"), "<body>Zł</body>");
        AtomicFiles.write(folder.resolve("out/.cache/entry.csv"), "hidden");
        AtomicFiles.write(folder.resolve("private.csv"), "hidden");
        Files.createSymbolicLink(folder.resolve("out/link.csv"), folder.resolve("private.csv"));
        preview = new Preview(folder.resolve("out"), 0);
        preview.setPages(List.of("my study/report.html"));
    }

    @AfterEach
    void stop() {
        preview.close();
    }

    /** Sent as written, since a client would tidy the path. */
    private String get(String path, String host) throws IOException {
        URI address = preview.addressOf("");
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aPageGetsTheScriptAndTheBareAddressLeadsToIt() throws IOException {
        assertThat(InetAddress.getByName(preview.addressOf("").getHost()).isLoopbackAddress())
                .isTrue();
        assertThat(get("/my%20study/report.html", "localhost:1"))
                .contains(" 200 ", "Zł<script src=\"/.watch.js\"")
                .endsWith("</script></body>");
        assertThat(get("/", "127.0.0.1")).contains(" 302 ", "/my%20study/report.html");
    }

    @Test
    void thePagesOfAStudyThatIsNoLongerWatchedSaySo() throws IOException {
        String status = get("/.status/my%20study/report.html", "localhost");
        preview.setPages(List.of("renamed/report.html"));
        assertThat(get("/my%20study/report.html", "localhost"))
                .contains(" 404 ", "is gone")
                .doesNotContain("Zł");
        // A new version makes the open page reload.
        assertThat(get("/.status/my%20study/report.html", "localhost"))
                .doesNotEndWith(status.substring(status.indexOf("\r\n\r\n")));
        assertThat(get("/renamed/report.html", "localhost")).contains("no such page yet");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../private.csv",
                "/%2e%2e/private.csv",
                "/my%20study/..%2f..%2fprivate.csv",
                "/link.csv",
                "/.cache/entry.csv",
                "/my%20study",
                "/a%00b"
            })
    void nothingButTheOutputsIsServed(String path) throws IOException {
        assertThat(get(path, "localhost")).contains(" 404 ").doesNotContain("hidden");
    }

    @Test
    void aRequestUnderAnotherNameIsTurnedAway() throws IOException {
        assertThat(get("/my%20study/report.html", "localhost.example.org"))
                .contains(" 403 ")
                .doesNotContain("Zł");
    }
}
