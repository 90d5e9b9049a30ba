package dev.defacto.study.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.data.Currencies;
import dev.defacto.data.Periods;
import dev.defacto.method.Group;
import dev.defacto.method.Result;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a key means, for manuscripts, tables and values alike. It reads only the analyses that it is asked about. */
public final class ResultIndex {
    private static final String OVERALL = "all";
    private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\p{N}_ -]");

    private final Map<String, Outcome.AnalysisResults> analyses = new LinkedHashMap<>();
    private final Map<String, JsonNode> trees = new HashMap<>();
    private final Map<ResultKey, JsonNode> roots = new HashMap<>();

    private final Map<String, LocalDate> names;

    public ResultIndex(Outcome outcome) {
        names = outcome.plan().file().study().own().periods();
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

    /** The result that a key leads into or, for a number of them all, every result. */
    public List<Result> behind(ResultKey key) {
        return result(key)
                .map(List::of)
                .orElse(key.subject().equals(OVERALL) ? analysis(key.analysis()).results() : List.of());
    }

    public Optional<JsonNode> find(ResultKey key) {
        JsonNode node = roots.computeIfAbsent(key.at(List.of()), this::root);
        String previous = "";
        for (String step : key.path()) {
            node = step(node, previous.equals(ResultKey.PERIODS) ? indexOfPeriod(node, step) : step);
            previous = step;
        }
        return Optional.of(node).filter(found -> !found.isMissingNode());
    }

    /** A step that names a period or a date in it, as that period's place in the list. Any other stays. */
    private String indexOfPeriod(JsonNode periods, String step) {
        return PeriodKeys.date(step, names)
                .map(date -> PeriodKeys.holding(
                        date,
                        periods.valueStream()
                                .filter(one -> one.has("from"))
                                .map(ResultIndex::span)
                                .toList()))
                .orElse(step);
    }

    /** The subject "all" has the analysis's overall numbers, beside those of any result of that name. */
    private JsonNode root(ResultKey key) {
        JsonNode tree = trees.computeIfAbsent(key.analysis(), id -> ResultTrees.of(analysis(id)));
        JsonNode own = result(key)
                .map(found -> tree.path("results")
                        .path(analysis(key.analysis()).results().indexOf(found)))
                .orElse(MissingNode.getInstance());
        if (!key.subject().equals(OVERALL) || !tree.has("overall")) {
            return own;
        }
        ObjectNode both = JsonNodeFactory.instance.objectNode();
        Stream.of(own, tree.path("overall")).forEach(part -> part.forEachEntry(both::set));
        return both;
    }

    /** What a key's star stands for in turn: currencies, groups or periods. */
    public List<String> each(ResultKey key) {
        if (key.isForCountries() || !key.isForEach()) {
            return key.isForEach() ? currencies(key.analysis()) : List.of(key.subject());
        }
        return find(key.before(ResultKey.EACH)).stream()
                .flatMap(node -> node.isArray() ? steps(node).limit(node.size()) : steps(node))
                .toList();
    }

    /** The dates of the period, or of the moving window, that a key leads into; none if that is the whole sample. */
    public Optional<Periods.Span> period(ResultKey key) {
        return IntStream.rangeClosed(2, key.path().size())
                .filter(end ->
                        Set.of(ResultKey.PERIODS, "rolling").contains(key.path().get(end - 2)))
                .filter(end -> find(key.at(key.path().subList(0, end - 1)))
                        .filter(all -> all.size() > 1)
                        .isPresent())
                .mapToObj(end -> find(key.at(key.path().subList(0, end))))
                .flatMap(Optional::stream)
                .filter(node -> node.has("from"))
                .map(ResultIndex::span)
                .findFirst();
    }

    private static Periods.Span span(JsonNode period) {
        return new Periods.Span(
                LocalDate.parse(period.path("from").asText()),
                LocalDate.parse(period.path("to").asText()));
    }

    /** The group that a step of a key names, if it names one. */
    public Optional<Group> group(ResultKey key, String step) {
        return result(key).map(result -> result.groups().get(step));
    }

    /** Whether what a star stands for adds up others, and so has no place in their mean. */
    public boolean isTotal(ResultKey key, String step) {
        return step.equals(OVERALL) || group(key, step).filter(Group::isTotal).isPresent();
    }

    /** Refuses a key that leads nowhere for any country, unless the method reports it only at times. */
    public void require(ResultKey key, Location where) {
        if (findEach(key).findAny().isEmpty() && !mayBeAbsent(key)) {
            throw missing(key, where);
        }
    }

    Refusal missing(ResultKey key, Location where) {
        return new Refusal(
                where,
                (key.isForCountries() ? "no country has '" : "there is no result '") + key + "'. " + advice(key));
    }

    /** The places that a key leads to, one for each thing that its star stands for. */
    private Stream<JsonNode> findEach(ResultKey key) {
        return each(key).stream().flatMap(one -> find(key.of(one)).stream());
    }

    /** Gives each value under a place with its key, for a manuscript, where TeX can look nothing up by itself. */
    public static void forEachValue(String key, JsonNode node, BiConsumer<String, JsonNode> action) {
        if (node.isValueNode()) {
            action.accept(key, node);
        }
        steps(node)
                .filter(step -> !step.equals("warnings"))
                .flatMap(step -> Stream.of(step, withoutSigns(step)))
                .distinct()
                .forEach(step -> forEachValue(key + "." + step, step(node, step), action));
    }

    /** A name such as a script's {@code log(gdp):peg}, whose signs would end a key or upset TeX, as {@code log_gdp_peg}. */
    private static String withoutSigns(String name) {
        return SIGN.matcher(name).find()
                ? name.replaceAll("[^\\p{L}\\p{N}-]+", "_").replaceAll("^_(?=.)|(?<=.)_$", "")
                : name;
    }

    private static JsonNode field(JsonNode node, String step) {
        if (node.has(step)) {
            return node.path(step);
        }
        List<String> meant =
                steps(node).filter(name -> withoutSigns(name).equals(step)).toList();
        return meant.size() == 1 ? node.path(meant.get(0)) : MissingNode.getInstance();
    }

    private static JsonNode step(JsonNode node, String step) {
        if (!node.isArray()) {
            return field(node, step);
        }
        return switch (step) {
            case "length" -> JsonNodeFactory.instance.numberNode(node.size());
            case "last" -> node.path(node.size() - 1);
            default -> step.matches("\\d{1,9}") ? node.path(Integer.parseInt(step)) : MissingNode.getInstance();
        };
    }

    /** Whether the key names something that the method reports only when there is one, such as an alarm. */
    boolean mayBeAbsent(ResultKey key) {
        ResultType type = ResultType.of(analysis(key.analysis()).step().method());
        for (String step : key.path().subList(0, Math.max(0, key.path().size() - 1))) {
            type = type.into(step);
        }
        return !key.path().isEmpty()
                && type.isOptional(key.path().get(key.path().size() - 1))
                && findEach(key.at(key.path().subList(0, key.path().size() - 1)))
                        .findAny()
                        .isPresent();
    }

    /** A sentence that offers what is nearest to a key that leads nowhere. */
    private String advice(ResultKey key) {
        for (int known = key.path().size() - 1; known >= 0; known--) {
            List<String> way = key.path().subList(0, known);
            List<JsonNode> reached = findEach(key.at(way)).toList();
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

    private String adviceAt(ResultKey key, int known, List<JsonNode> reached) {
        List<String> path = new ArrayList<>(key.path());
        boolean ofPeriods = known > 0 && path.get(known - 1).equals(ResultKey.PERIODS);
        if (ofPeriods && PeriodKeys.date(path.get(known), names).isPresent()) {
            return "No period holds " + PeriodKeys.date(path.get(known), names).orElseThrow() + ".";
        }
        if (ofPeriods && path.get(known).matches("\\d{4}(-\\d\\d)?")) {
            return "A month or year may lie in two periods, so pick one by a day, as in 2008-09-15.";
        }
        List<String> steps = Stream.concat(
                        reached.stream().flatMap(ResultIndex::steps),
                        ofPeriods ? names.keySet().stream() : Stream.empty())
                .distinct()
                .toList();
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
