package dev.defacto.plugin.watch;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.defacto.data.Checksums;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** Serves the output folder to this computer alone. Each page gets a script that reloads it and shows how the build stands. */
public final class Preview implements AutoCloseable {
    private static final String SCRIPT = "/.watch.js";
    private static final String STATUS = "/.status";
    private static final String HTML = "text/html; charset=utf-8";
    private static final String TEXT = "text/plain; charset=utf-8";

    /** A web page elsewhere could otherwise read the results, by giving its own name this computer's address. */
    private static final Pattern OWN_NAME = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1\\])(:\\d+)?");

    /** How the latest build stands. */
    public enum State {
        BUILDING,
        FAILED,
        BUILT
    }

    private final Path output;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile List<String> pages = List.of();
    private volatile String status = State.BUILDING + "\n";

    /** Port 0 takes any that is free. */
    public Preview(Path output, int port) throws IOException {
        this.output = output;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** The address of a file in the output folder. */
    public URI addressOf(String file) {
        try {
            InetSocketAddress bound = server.getAddress();
            return URI.create(
                    new URI("http", null, bound.getAddress().getHostAddress(), bound.getPort(), "/" + file, null, null)
                            .toASCIIString());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Names the pages of the studies that are watched, whose folders alone are served. The bare address leads to the first. */
    public void setPages(List<String> all) {
        pages = all;
    }

    /** Shows every open page what a build is doing, why it failed, or what it warned of, a line for each warning. */
    public void show(State state, String text) {
        status = state + "\n" + text;
    }

    private String home() {
        return pages.stream().findFirst().orElse("");
    }

    /** The study that a path starts with, if it is not among those watched. */
    private Optional<String> goneStudy(String path) {
        String[] names = path.split("/", -1);
        return names.length > 2 && pages.stream().noneMatch(page -> page.startsWith(names[1] + "/"))
                ? Optional.of(names[1])
                : Optional.empty();
    }

    private String inPlaceOf(String path) {
        String reason = goneStudy(path)
                .map(name -> "The study " + Words.quote(name)
                        + " is gone: it has been renamed or deleted, or is not among those watched.")
                .orElse("There is no such page yet. It will appear here once a build has written it.");
        return "<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><title>Defacto</title><body><p>"
                + Format.HTML.escape(reason)
                + "</p><p><a href=\"/\">The report of the first study</a></p></body></html>";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            if (!OWN_NAME.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
                    .matches()) {
                send(exchange, 403, TEXT, "Open " + addressOf(""));
            } else if (!exchange.getRequestMethod().equals("GET")) {
                exchange.sendResponseHeaders(405, -1);
            } else if (path.equals(SCRIPT)) {
                String script = Templates.resource("/dev/defacto/plugin/watch/watch.js");
                send(exchange, 200, "text/javascript; charset=utf-8", script);
            } else if (path.startsWith(STATUS + "/")) {
                send(exchange, 200, TEXT, versionOf(path.substring(STATUS.length())) + "\n" + status);
            } else if (path.equals("/") && !home().isEmpty()) {
                exchange.getResponseHeaders().set("Location", addressOf(home()).getRawPath());
                exchange.sendResponseHeaders(302, -1);
            } else {
                sendFile(exchange, path);
            }
        }
    }

    private void sendFile(HttpExchange exchange, String path) throws IOException {
        String type = switch (path.substring(path.lastIndexOf('.') + 1)) {
            case "/", "html" -> HTML;
            case "csv", "tex", "md" -> TEXT;
            case "svg" -> "image/svg+xml";
            case "pdf" -> "application/pdf";
            case "json" -> "application/json";
            default -> "application/octet-stream";
        };
        // Taken first: a page that is replaced meanwhile then reloads once too often, and never too seldom.
        String version = versionOf(path);
        Optional<Path> file = find(path);
        if (type.equals(HTML)) {
            String page = file.isPresent() ? Files.readString(file.get()) : inPlaceOf(path);
            int end = page.contains("</body>") ? page.lastIndexOf("</body>") : page.length();
            send(
                    exchange,
                    file.isPresent() ? 200 : 404,
                    HTML,
                    page.substring(0, end) + "<script src=\"" + SCRIPT + "\" data-version=\"" + version + "\"></script>"
                            + page.substring(end));
        } else if (file.isPresent()) {
            send(exchange, 200, type, Files.readAllBytes(file.get()));
        } else {
            send(exchange, 404, TEXT, "There is no such file in the output folder.");
        }
    }

    private String versionOf(String path) {
        return Checksums.sha256(
                path.equals("/") ? home() : find(path).map(Stamp::of).orElseGet(() -> inPlaceOf(path)));
    }

    /** Leaves out the cache, other hidden files, and whatever a link or ".." leads to outside the folder. */
    private Optional<Path> find(String path) {
        try {
            Path root = output.toRealPath();
            Path file = root.resolve(path.substring(1)).toRealPath();
            return file.startsWith(root)
                            && goneStudy(path).isEmpty()
                            && Files.isRegularFile(file)
                            && StreamSupport.stream(root.relativize(file).spliterator(), false)
                                    .noneMatch(name -> name.toString().startsWith("."))
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        send(exchange, status, type, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
