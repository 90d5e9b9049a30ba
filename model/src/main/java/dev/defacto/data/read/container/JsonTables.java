package dev.defacto.data.read.container;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.defacto.data.Column;
import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the table in a JSON file: its largest list of records, object keyed by dates, or object of columns. */
final class JsonTables {
    private static final Pattern EPOCH_MILLISECONDS = Pattern.compile("-?\\d{7,8}00000");
    private static final Pattern DATE_FIELD = Pattern.compile("(?i).*(date|time|index).*");

    /** A table, and the plain values of the objects around it. */
    private record Found(List<Map<String, JsonNode>> records, Map<String, String> facts) {}

    private Found best = new Found(List.of(), Map.of());

    private JsonTables() {}

    static Sheet read(String text, Location file) {
        JsonNode root = parse(text, file);
        if (root.has("dataSets") || root.path("data").has("dataSets")) {
            throw new Refusal(file, "SDMX-JSON is not read. Download the same query as CSV.");
        }
        JsonPage page = JsonPage.of(root);
        if (page.lacksMore(1, root.at(page.place()).size())) {
            throw new Refusal(
                    file,
                    "this is only one page of what was asked for. Give the source its 'url' and run 'mvn defacto:fetch', which follows the pages; or download it again with a larger 'per_page' or 'limit'.");
        }
        JsonTables tables = new JsonTables();
        tables.search(root, Map.of());
        List<Map<String, JsonNode>> records = tables.best.records();
        if (records.isEmpty()) {
            throw new Refusal(
                    file,
                    "this JSON holds no table: no list of records, and no object keyed by dates. It starts "
                            + Words.quote(text.strip()) + ", and may be a server's error message.");
        }
        List<String> names = records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .toList();
        Bounds.checkCells((long) names.size() * records.size(), file);
        List<Row> rows = new ArrayList<>(List.of(Row.of(0, names)));
        for (Map<String, JsonNode> record : records) {
            rows.add(Row.of(
                    rows.size(),
                    names.stream().map(name -> cell(name, record.get(name))).toList()));
        }
        return new Sheet("", "JSON", Sheet.WORKBOOK, rows, tables.best.facts(), Map.of());
    }

    /** A file with a record on each line is read as their list. */
    private static JsonNode parse(String text, Location file) {
        JsonMapper mapper = JsonMapper.builder()
                .enable(com.fasterxml.jackson.core.StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser parser = mapper.createParser(text)) {
            ArrayNode roots = mapper.createArrayNode();
            while (parser.nextToken() != null) {
                roots.add(mapper.<JsonNode>readTree(parser));
            }
            return roots.size() == 1 ? roots.get(0) : roots;
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    file.atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "the JSON is damaged or cut short. Download it again. ("
                            + e.getOriginalMessage().replaceFirst("(?s)\\s*\\(start marker.*|\\R.*", "") + ")");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void search(JsonNode node, Map<String, String> outer) {
        Map<String, String> facts = new HashMap<>(outer);
        node.properties().stream()
                .filter(field -> field.getValue().isValueNode())
                .limit(50)
                .forEach(field ->
                        facts.put(Column.fold(field.getKey()), field.getValue().asText()));
        List<Map<String, JsonNode>> records = records(node);
        if (records.size() > best.records().size() && records.stream().anyMatch(JsonTables::isDated)) {
            best = new Found(records, isKeyedByDates(node) ? outer : facts);
        }
        node.valueStream()
                .filter(JsonNode::isContainerNode)
                .filter(child -> child.size() > best.records().size()
                        || child.valueStream().anyMatch(JsonNode::isContainerNode))
                .forEach(child -> search(child, facts));
    }

    private static boolean isDated(Map<String, JsonNode> record) {
        return record.entrySet().stream()
                .anyMatch(field -> DATE_FIELD.matcher(field.getKey()).matches()
                        || field.getKey().matches("(?i)year|period")
                        || DateText.looksLikeDate(field.getValue().asText()));
    }

    private static List<Map<String, JsonNode>> records(JsonNode node) {
        if (node.isArray()) {
            return listed(node);
        }
        Map<String, Map<String, JsonNode>> records = new LinkedHashMap<>();
        Function<String, Map<String, JsonNode>> dated = date -> records.computeIfAbsent(
                date, key -> new LinkedHashMap<>(Map.of("date", JsonNodeFactory.instance.textNode(key))));
        if (isKeyedByDates(node)) {
            node.properties().forEach(day -> flatten("", day.getValue(), dated.apply(day.getKey())));
        } else if (node.valueStream().allMatch(JsonTables::isKeyedByDates)) {
            node.properties()
                    .forEach(series -> series.getValue()
                            .properties()
                            .forEach(day -> flatten(series.getKey(), day.getValue(), dated.apply(day.getKey()))));
        } else if (node.size() > 1
                && node.valueStream().allMatch(list -> list.path(0).isObject())) {
            return stacked(node);
        } else if (node.valueStream()
                        .filter(JsonNode::isArray)
                        .map(JsonNode::size)
                        .distinct()
                        .count()
                == 1) {
            node.properties().stream()
                    .filter(column -> column.getValue().path(0).isValueNode())
                    .forEach(column -> IntStream.range(0, column.getValue().size())
                            .forEach(i -> flatten(
                                    column.getKey(),
                                    column.getValue().get(i),
                                    records.computeIfAbsent(String.valueOf(i), key -> new LinkedHashMap<>()))));
        }
        return List.copyOf(records.values());
    }

    /** Lists of records with the same fields, each under the name of its series. */
    private static List<Map<String, JsonNode>> stacked(JsonNode lists) {
        if (lists.valueStream()
                        .map(list -> list.get(0)
                                .propertyStream()
                                .map(Map.Entry::getKey)
                                .toList())
                        .distinct()
                        .count()
                > 1) {
            return List.of();
        }
        return lists.propertyStream()
                .flatMap(list -> under(
                        Map.of("series", JsonNodeFactory.instance.textNode(list.getKey())), listed(list.getValue())))
                .toList();
    }

    /** The table inside a record: a list of records, or lists of dates and of values. */
    private static List<Map<String, JsonNode>> inner(JsonNode item) {
        List<JsonNode> lists =
                item.valueStream().filter(field -> field.path(0).isObject()).toList();
        if (lists.size() == 1) {
            return listed(lists.get(0));
        }
        return item.valueStream()
                                .anyMatch(field -> field.isArray()
                                        && DateText.looksLikeDate(field.path(0).asText()))
                        || item.path("period").isArray()
                ? records(item)
                : List.of();
    }

    /** Each inner record, after the fields of the one around it. An outer date counts only where the inner have none. */
    private static Stream<Map<String, JsonNode>> under(Map<String, JsonNode> outer, List<Map<String, JsonNode>> inner) {
        Map<String, JsonNode> shared = new LinkedHashMap<>(outer);
        if (inner.stream().limit(1).anyMatch(JsonTables::isDated)) {
            shared.values().removeIf(field -> field.isNumber() || DateText.looksLikeDate(field.asText()));
        }
        return inner.stream().map(record -> {
            Map<String, JsonNode> whole = new LinkedHashMap<>(shared);
            whole.putAll(record);
            return whole;
        });
    }

    /** A list of lists may start with the columns' names. */
    private static List<Map<String, JsonNode>> listed(JsonNode list) {
        JsonNode first = list.path(0);
        boolean headed = first.isArray()
                && first.valueStream().allMatch(cell -> cell.isTextual() && !DateText.looksLikeDate(cell.asText()));
        List<Map<String, JsonNode>> records = new ArrayList<>();
        list.valueStream()
                .skip(headed ? 1 : 0)
                .filter(JsonNode::isContainerNode)
                .forEach(item -> {
                    Map<String, JsonNode> record = new LinkedHashMap<>();
                    if (item.isObject()) {
                        flatten("", item, record);
                        // Several series side by side are one table. A single one is found by itself, unless it is
                        // DBnomics', whose code says what it is.
                        boolean holdsSeries = (list.size() > 1 || item.has("series_code"))
                                && record.values().stream().noneMatch(JsonNode::isFloatingPointNumber)
                                && item.valueStream().anyMatch(JsonNode::isArray);
                        List<Map<String, JsonNode>> inner = holdsSeries ? inner(item) : List.of();
                        if (!inner.isEmpty()) {
                            under(record, inner).forEach(records::add);
                            return;
                        }
                    } else {
                        IntStream.range(0, item.size())
                                .filter(c -> item.get(c).isValueNode())
                                .forEach(c ->
                                        record.put(headed ? first.path(c).asText() : "column " + (c + 1), item.get(c)));
                    }
                    records.add(record);
                });
        return records;
    }

    private static boolean isKeyedByDates(JsonNode node) {
        return node.isObject()
                && !node.isEmpty()
                && node.properties().stream()
                        .allMatch(field -> DateText.looksLikeDate(field.getKey())
                                || EPOCH_MILLISECONDS.matcher(field.getKey()).matches());
    }

    /** A wrapper such as {"v": 1.3} or {"rates": {…}} adds nothing to a name. */
    private static void flatten(String name, JsonNode node, Map<String, JsonNode> record) {
        if (node.isValueNode()) {
            record.put(name.isEmpty() ? "value" : name, node);
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            boolean wraps = name.isEmpty() || name.equalsIgnoreCase("rates") || name.equals("dimensions");
            flatten(
                    wraps ? field.getKey() : node.size() == 1 ? name : name + " " + field.getKey(),
                    field.getValue(),
                    record);
        }
    }

    private static String cell(String name, @Nullable JsonNode value) {
        if (value == null || value.isNull()) {
            return "";
        }
        if (EPOCH_MILLISECONDS.matcher(value.asText()).matches()
                && DATE_FIELD.matcher(name).matches()
                && Long.parseLong(value.asText()) % 86_400_000 == 0) {
            return LocalDate.ofEpochDay(Long.parseLong(value.asText()) / 86_400_000)
                    .toString();
        }
        return !value.isNumber()
                ? value.asText().replace(Row.TYPED, '\uFFFD')
                : Double.isNaN(value.doubleValue()) ? "" : Row.typed(value.doubleValue());
    }
}
