package dev.defacto.plugin.fetch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.container.JsonPage;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Gets every page of an answer into one file: those that the World Bank, DBnomics or FRED count, and those of a Link header. */
final class Pages {
    private static final int MOST_PAGES = 2000;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Transfer transfer;
    private final Request request;
    private final Path file;
    private final Location where;
    private Transfer.Reply reply;
    private boolean framed;
    private long bytes;
    private int pages = 1;

    private Pages(Transfer transfer, Request request, Path file, Location where) {
        this.transfer = transfer;
        this.request = request;
        this.file = file;
        this.where = where;
        reply = transfer.get(request, request.address(), file, where);
        framed = reply.framed();
    }

    /** Returns whether every page marked its own end. An answer of one page is kept byte for byte. */
    static boolean download(Transfer transfer, Request request, Path file, Location where) throws IOException {
        Pages pages = new Pages(transfer, request, file, where);
        Optional<JsonNode> json = pages.json();
        if (json.isPresent()) {
            pages.joinRecords(json.get());
        } else if (pages.reply.next().isPresent()) {
            pages.joinLines();
        }
        return pages.framed || json.isPresent();
    }

    private void get(URI address) throws IOException {
        bytes += Files.size(file);
        Bounds.checkSize(bytes, Bounds.FILE_BYTES, "the download", where);
        if (++pages > MOST_PAGES) {
            throw new Refusal(
                    where,
                    "the answer has more than the limit of " + Words.count(MOST_PAGES, "page")
                            + ". Ask for larger pages, or for less.");
        }
        reply = transfer.get(request, address, file, where);
        framed &= reply.framed();
    }

    private Optional<JsonNode> json() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.UTF_8).matches("(?s)\\uFEFF?\\s*[\\[{].*")
                    ? Optional.of(JSON.readTree(file.toFile()))
                    : Optional.empty();
        } catch (JsonProcessingException e) {
            // Reading it as data says what is wrong with it.
            return Optional.empty();
        }
    }

    private void joinRecords(JsonNode first) throws IOException {
        JsonPage said = JsonPage.of(first);
        if (!(first.at(said.place()) instanceof ArrayNode records)) {
            return;
        }
        boolean worldBank = said.pages() > 0;
        int total = said.total();
        while (said.lacksMore(pages, records.size())
                || (!worldBank && reply.next().isPresent())) {
            get(worldBank ? with("page", pages + 1) : reply.next().orElseGet(() -> with("offset", records.size())));
            JsonNode more = json().map(page -> page.at(said.place()))
                    .filter(JsonNode::isArray)
                    .orElseThrow(this::badPage);
            if (more.isEmpty()
                    ? reply.next().isPresent() || records.size() < total
                    : more.get(0).equals(records.get(0))) {
                throw badPage();
            }
            more.forEach(records::add);
        }
        if (pages > 1) {
            if (total > 0 && records.size() != total) {
                throw new Refusal(
                        where,
                        Words.format(
                                "the pages hold %,d records, and the server announced %,d. Try again.",
                                records.size(), total));
            }
            if (worldBank) {
                ((ObjectNode) first.get(0)).put("pages", 1).put("per_page", records.size());
            }
            JSON.writeValue(file.toFile(), first);
        }
    }

    private Refusal badPage() {
        return new Refusal(
                where,
                "page " + pages
                        + " of the answer does not continue the pages before it. Try again, or ask for everything in one page.");
    }

    /** The first address with one parameter set. */
    private URI with(String parameter, int value) {
        String address = request.address()
                .toString()
                .replaceFirst("#.*", "")
                .replaceAll("(?<=[?&])" + parameter + "=[^&]*&?", "")
                .replaceFirst("[?&]$", "");
        return URI.create(address + (address.contains("?") ? "&" : "?") + parameter + "=" + value);
    }

    /** Each page of a table of text starts with the same header. */
    private void joinLines() throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(file, StandardCharsets.ISO_8859_1));
        String header = text.substring(0, text.indexOf("\n") + 1);
        while (reply.next().isPresent()) {
            get(reply.next().get());
            String page = Files.readString(file, StandardCharsets.ISO_8859_1);
            if (header.isEmpty() || !page.startsWith(header)) {
                throw badPage();
            }
            text.append(text.charAt(text.length() - 1) == '\n' ? "" : "\n")
                    .append(page, header.length(), page.length());
        }
        Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }
}
