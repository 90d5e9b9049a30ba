package dev.defacto.study.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.ResultKey;
import dev.defacto.study.Outcome;
import dev.defacto.study.ResultsJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks up a manuscript's keys in the results. It reads only the analyses that it is asked about. */
public final class ResultIndex {
    private static final String OVERALL = "all";

    private final Map<String, Outcome.AnalysisResults> analyses = new LinkedHashMap<>();
    private final Map<String, JsonNode> trees = new HashMap<>();

    public ResultIndex(Outcome outcome) {
        outcome.analyses().forEach(analysis -> analyses.put(analysis.step().id(), analysis));
    }

    public Outcome.AnalysisResults analysis(String id) {
        return requireNonNull(analyses.get(id));
    }

    /** The currencies for which the analysis has a result, in its order. */
    public List<String> currencies(String id) {
        return analysis(id).results().stream()
                .filter(result -> result.subject().isCurrency())
                .map(Result::currency)
                .distinct()
                .toList();
    }

    public Optional<Result> result(ResultKey key) {
        List<Result> results = analysis(key.analysis()).results().stream()
                .filter(result -> key.numeraire() == null || key.numeraire().equalsIgnoreCase(result.numeraire()))
                .toList();
        return results.stream()
                .filter(result -> result.currency().equals(key.subject()))
                .findFirst()
                .or(() -> results.stream()
                        .filter(result ->
                                !key.subject().equals(OVERALL) && Currencies.denotes(key.subject(), result.currency()))
                        .findFirst());
    }

    public Optional<JsonNode> find(ResultKey key) {
        JsonNode tree = trees.computeIfAbsent(key.analysis(), id -> ResultsJson.tree(analysis(id)));
        List<Result> results = analysis(key.analysis()).results();
        JsonNode node = result(key)
                .map(found -> tree.path("results")
                        .path(IntStream.range(0, results.size())
                                .filter(i -> runsAs(results.get(i), found))
                                .findFirst()
                                .orElseThrow()))
                .orElseGet(() -> key.subject().equals(OVERALL) ? tree.path("overall") : MissingNode.getInstance());
        for (String step : key.path()) {
            node = !node.isArray() ? node.path(step) : item(node, step);
        }
        return Optional.of(node).filter(found -> !found.isMissingNode());
    }

    private static boolean runsAs(Result one, Result other) {
        return one.currency().equals(other.currency()) && Objects.equals(one.numeraire(), other.numeraire());
    }

    private static JsonNode item(JsonNode list, String step) {
        return switch (step) {
            case "length" -> JsonNodeFactory.instance.numberNode(list.size());
            case "last" -> list.path(list.size() - 1);
            default -> step.matches("\\d{1,9}") ? list.path(Integer.parseInt(step)) : MissingNode.getInstance();
        };
    }

    /** Whether the key names something that the method reports only when there is one, such as an alarm. */
    public boolean mayBeAbsent(ResultKey key) {
        ResultType type = ResultType.of(analysis(key.analysis()).step().method());
        for (String step : key.path().subList(0, Math.max(0, key.path().size() - 1))) {
            type = type.into(step);
        }
        return !key.path().isEmpty()
                && type.isOptional(key.path().get(key.path().size() - 1))
                && currencies(key.analysis()).stream()
                        .anyMatch(currency -> find(key.of(currency)
                                        .at(key.path().subList(0, key.path().size() - 1)))
                                .isPresent());
    }

    /** A sentence that offers what is nearest to a key that leads nowhere. */
    public String advice(ResultKey key) {
        List<String> subjects = key.isForEach() ? currencies(key.analysis()) : List.of(key.subject());
        for (int known = key.path().size() - 1; known >= 0; known--) {
            List<String> way = key.path().subList(0, known);
            List<JsonNode> reached = subjects.stream()
                    .flatMap(subject -> find(key.of(subject).at(way)).stream())
                    .toList();
            if (!reached.isEmpty()) {
                return adviceAt(key, known, reached);
            }
        }
        return "The analysis has results for "
                + Words.list(analysis(key.analysis()).results().stream()
                        .map(result -> result.currency() + (result.numeraire() == null ? "" : "/" + result.numeraire()))
                        .toList())
                + ".";
    }

    private static String adviceAt(ResultKey key, int known, List<JsonNode> reached) {
        List<String> steps =
                reached.stream().flatMap(ResultIndex::steps).distinct().toList();
        List<String> path = new ArrayList<>(key.path());
        Optional<String> nearest = Words.nearest(path.get(known), steps);
        if (nearest.isEmpty()) {
            return "The nearest key is '" + key.at(path.subList(0, known)) + "'.";
        }
        path.set(known, nearest.get());
        return "The nearest key is '" + key.at(path) + "'."
                + (Words.near(key.path().get(known), steps).isPresent()
                        ? ""
                        : " The choices there are " + Words.list(steps) + ".");
    }

    /** The ways on from a place. */
    public static Stream<String> steps(JsonNode node) {
        return node.isArray()
                ? Stream.concat(
                        IntStream.range(0, node.size()).mapToObj(String::valueOf),
                        node.isEmpty() ? Stream.of("length") : Stream.of("last", "length"))
                : node.properties().stream().map(Map.Entry::getKey);
    }
}
