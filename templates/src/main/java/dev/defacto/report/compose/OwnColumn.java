package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Coefficient;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.Below;
import dev.defacto.spec.Formula;
import dev.defacto.spec.FormulaParser;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import dev.defacto.study.results.Calculation;
import dev.defacto.study.results.PValueNode;
import dev.defacto.study.results.ResultIndex;
import dev.defacto.study.results.Statistic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One column of an author's table: its cell for each country. */
final class OwnColumn {
    private final TableSpec.Column spec;
    private final Formula formula;
    private final Below below;
    private final Map<String, Cell> cells = new LinkedHashMap<>();

    /** Fails if no country has what the column asks for. */
    OwnColumn(
            TableSpec.Column spec,
            Below usual,
            List<String> currencies,
            ResultIndex results,
            Map<String, JsonNode> values) {
        this.spec = spec;
        formula = FormulaParser.parse(spec.key(), spec.where());
        below = requireNonNullElse(spec.below(), usual);
        Function<String, Optional<JsonNode>> value = formula instanceof Formula.Lookup lookup
                ? currency -> results.find(lookup.key().of(currency))
                : new Calculation(spec.key(), results, values, spec.where())::forCountry;
        formula.keys().forEach(key -> results.require(key, spec.where()));
        currencies.forEach(currency ->
                value.apply(currency).ifPresent(node -> cells.put(currency, cell(node, details(currency, results)))));
    }

    TableSpec.Column spec() {
        return spec;
    }

    List<ResultKey> keys() {
        return formula.keys();
    }

    /** Whether it shows what its analysis's exhibit of this suffix does. */
    boolean isLike(String suffix) {
        return suffix.isEmpty() || keys().stream().anyMatch(key -> key.path().indexOf(suffix) == 0);
    }

    Below below() {
        return below;
    }

    Cell of(String currency) {
        return cells.getOrDefault(currency, Cell.EMPTY);
    }

    boolean has(String currency) {
        return cells.containsKey(currency);
    }

    Stream<Cell> cells() {
        return cells.values().stream();
    }

    private int digits() {
        return requireNonNullElse(spec.digits(), Cell.STUDY_DIGITS);
    }

    /** A script's row that has no standard error keeps its interval or its p-value apart from its number. */
    private JsonNode details(String row, ResultIndex results) {
        if (!(formula instanceof Formula.Lookup lookup) || lookup.key().path().indexOf("models") != 0) {
            return MissingNode.getInstance();
        }
        ResultKey key = lookup.key().of(row);
        List<String> path = new ArrayList<>(key.path());
        path.set(0, "details");
        return results.find(key.at(path)).orElse(MissingNode.getInstance());
    }

    private Cell cell(JsonNode node, JsonNode details) {
        double scale = spec.percent() ? 100 : 1;
        ToDoubleFunction<String> part = name -> scale * node.path(name).doubleValue();
        if (node.has("estimate") && node.has("se")) {
            return new Coefficient(
                    new Estimate(
                            part.applyAsDouble("estimate"),
                            part.applyAsDouble("se"),
                            node.has("p") ? node.path("p").doubleValue() : null,
                            node.has("nullValue") ? part.applyAsDouble("nullValue") : null,
                            node.has("low") ? part.applyAsDouble("low") : null,
                            node.has("high") ? part.applyAsDouble("high") : null),
                    below,
                    digits());
        } else if (node.has("q50")) {
            return Cell.posterior(
                    part.applyAsDouble("q50"), part.applyAsDouble("q05"), part.applyAsDouble("q95"), below, digits());
        } else if (node.has("statistic") && node.has("p")) {
            return Cell.test(
                    node.path("statistic").doubleValue(), node.path("p").doubleValue());
        } else if (details.has("low")) {
            return Cell.interval(
                    scale * node.doubleValue(),
                    scale * details.path("low").doubleValue(),
                    scale * details.path("high").doubleValue(),
                    below,
                    digits());
        } else if (details.has("p")) {
            return Cell.test(node.doubleValue(), details.path("p").doubleValue());
        } else if (node instanceof PValueNode && spec.digits() == null && !spec.percent()) {
            return Cell.p(node.doubleValue());
        } else if (node.isIntegralNumber() && spec.digits() == null && !spec.percent()) {
            return Digits.isYear(spec.key()) ? Cell.word(node.asText()) : Cell.count(node.longValue());
        } else if (node.isNumber()) {
            return Cell.number(scale * node.doubleValue(), digits());
        } else if (node.isValueNode()) {
            return Cell.word(node.isBoolean() ? (node.booleanValue() ? "yes" : "no") : node.asText());
        } else if (node.isArray() && node.valueStream().allMatch(JsonNode::isTextual)) {
            return node.isEmpty()
                    ? Cell.word("none")
                    : Cell.lines(node.valueStream().map(JsonNode::asText).toList());
        }
        throw new Refusal(
                spec.where(),
                "'" + spec.key() + "' holds several things, and a cell only one. Add one of "
                        + Words.list(ResultIndex.steps(node).map("."::concat).toList()) + ".");
    }

    /** The number in a country's cell; NaN if it has none. */
    double number(String currency) {
        return of(currency).amount(Cell.Role.VALUE);
    }

    /** Sums up those of the counted rows that have a value. */
    Cell footer(TableSpec.Footer footer, double level, Predicate<String> counted) {
        List<String> rows = cells.keySet().stream().filter(counted).toList();
        if (footer == TableSpec.Footer.COUNT) {
            return Cell.count(rows.size());
        }
        if (footer == TableSpec.Footer.SIGNIFICANT) {
            List<Double> tests = rows.stream()
                    .map(this::of)
                    .map(cell -> cell.amount(cell.kind() == Cell.Kind.P_VALUE ? Cell.Role.VALUE : Cell.Role.P_VALUE))
                    .filter(p -> !p.isNaN())
                    .toList();
            return tests.isEmpty()
                    ? Cell.EMPTY
                    : Cell.count(tests.stream().filter(p -> p < level).count());
        }
        double[] numbers = rows.stream()
                .mapToDouble(this::number)
                .filter(number -> !Double.isNaN(number))
                .toArray();
        if (numbers.length == 0) {
            return Cell.EMPTY;
        }
        double summary = Statistic.valueOf(footer.name()).of(numbers);
        return cells().allMatch(cell -> cell.kind() == Cell.Kind.COUNT)
                ? summary == Math.rint(summary) || summary >= 100
                        ? Cell.count(Math.round(summary))
                        : Cell.number(summary, 1)
                : Cell.number(summary, digits());
    }
}
