package dev.defacto.study.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.defacto.spec.Formula;
import dev.defacto.spec.FormulaParser;
import dev.defacto.spec.Location;
import dev.defacto.spec.OwnExhibits;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;

/** Works out one {@link Formula} in floating point. In arithmetic, true is 1 and false is 0. */
public final class Calculation {
    private static final int MOST_DECIMALS = 20;

    /** Numbers that differ by no more than this in their last bits are equal, so that 0.1 + 0.2 == 0.3. */
    private static final int EQUAL_WITHIN_ULPS = 4;

    /** The results lack an operand. */
    private static final class Absent extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient ResultKey key;

        Absent(ResultKey key) {
            super(null, null, false, false);
            this.key = key;
        }
    }

    private final String written;
    private final Formula formula;
    private final ResultIndex results;
    private final Map<String, JsonNode> values;
    private final Location where;

    /** A statistic is the same for every country, so one inside another is worked out once. */
    private final IdentityHashMap<Formula, JsonNode> statistics = new IdentityHashMap<>();

    /** Whether every operand so far was a count, so that a whole result is one too. */
    private boolean counts;

    public Calculation(String written, ResultIndex results, Map<String, JsonNode> values, Location where) {
        this.written = written;
        this.results = results;
        this.values = values;
        this.where = where;
        formula = FormulaParser.parse(written, where);
    }

    /** A study's values, by name. */
    public static Map<String, JsonNode> values(OwnExhibits own, ResultIndex results) {
        Problems problems = new Problems();
        Map<String, JsonNode> known = new HashMap<>();
        for (String name : own.valuesInOrder(problems)) {
            String written = requireNonNull(own.values().get(name));
            problems.attempt(() -> new Calculation(
                                    written, results, known, own.origin().at("values", name))
                            .value())
                    .ifPresent(value -> known.put(name, value));
        }
        problems.refuseIfAny();
        Map<String, JsonNode> ordered = new LinkedHashMap<>();
        own.values().keySet().forEach(name -> ordered.put(name, known.get(name)));
        return ordered;
    }

    private JsonNode value() {
        try {
            return result(ResultKey.EACH);
        } catch (Absent absent) {
            throw results.missing(absent.key, where);
        }
    }

    /** The value for one country; nothing if its results lack an operand. */
    public Optional<JsonNode> forCountry(String currency) {
        try {
            return Optional.of(result(currency));
        } catch (Absent absent) {
            return Optional.empty();
        }
    }

    private JsonNode result(String country) {
        counts = true;
        statistics.clear();
        JsonNode result = evaluate(formula, country);
        if (formula instanceof Formula.Lookup || !result.isNumber()) {
            return result;
        }
        double number = result.doubleValue();
        return counts && number == (long) number ? LongNode.valueOf((long) number) : DoubleNode.valueOf(number);
    }

    /** Takes the country that a star stands for. */
    private JsonNode evaluate(Formula part, String country) {
        if (part instanceof Formula.Constant constant) {
            return DoubleNode.valueOf(constant.value());
        } else if (part instanceof Formula.Text text) {
            return TextNode.valueOf(text.value());
        } else if (part instanceof Formula.Call call) {
            return call(call, country);
        } else if (part instanceof Formula.Chain chain) {
            return chain(chain, country);
        }
        JsonNode operand = part instanceof Formula.Lookup lookup
                ? lookUp(lookup.key().of(country))
                : Optional.ofNullable(values.get(((Formula.Name) part).value())).orElseThrow(Refusal::alreadyReported);
        counts &= !operand.isFloatingPointNumber();
        return operand;
    }

    private JsonNode lookUp(ResultKey key) {
        if (key.isForEach()) {
            throw error(
                    "has a * outside mean, median, min, max, sum or count. Name a country, group or period in its place.");
        }
        JsonNode node = results.find(key).orElseThrow(() -> new Absent(key));
        JsonNode value = node.has(ResultKey.ESTIMATE) ? node.path(ResultKey.ESTIMATE) : node;
        if (!value.isValueNode()) {
            throw error("has '" + key + "', which holds several things. Add one of "
                    + Words.list(ResultIndex.steps(value).map("."::concat).toList()) + ".");
        }
        return value;
    }

    /** In a chain of comparisons each must hold, as in 1 &lt; x &lt; 2. */
    private JsonNode chain(Formula.Chain chain, String country) {
        JsonNode left = evaluate(chain.parts().get(0), country);
        JsonNode result = left;
        for (int i = 0; i < chain.operators().size(); i++) {
            String operator = chain.operators().get(i);
            Formula next = chain.parts().get(i + 1);
            switch (operator) {
                case "&&" ->
                    result = BooleanNode.valueOf(
                            number(result, operator) != 0 && number(evaluate(next, country), operator) != 0);
                case "||" ->
                    result = BooleanNode.valueOf(
                            number(result, operator) != 0 || number(evaluate(next, country), operator) != 0);
                case "+", "-", "*", "/", "^" -> result = arithmetic(number(result, operator), operator, next, country);
                default -> {
                    JsonNode right = evaluate(next, country);
                    result = BooleanNode.valueOf(holds(left, operator, right) && (i == 0 || result.booleanValue()));
                    left = right;
                }
            }
        }
        return result;
    }

    private JsonNode arithmetic(double left, String operator, Formula next, String country) {
        double right = number(evaluate(next, country), operator);
        if (operator.equals("/") && right == 0) {
            List<String> names = Stream.concat(
                            next.keys().stream().map(key -> key.of(country).toString()), next.names().stream())
                    .toList();
            throw error("is a division by zero: the divisor"
                    + (names.isEmpty() ? "" : ", made of " + Words.list(names) + ",") + " is 0.");
        }
        if (operator.equals("^") && (left == 0 ? right < 0 : left < 0 && right != Math.rint(right))) {
            throw undefined(Words.number(left) + " to the power of " + Words.number(right));
        }
        return finite(
                switch (operator) {
                    case "+" -> left + right;
                    case "-" -> left - right;
                    case "*" -> left * right;
                    case "/" -> left / right;
                    default -> StrictMath.pow(left, right);
                });
    }

    private boolean holds(JsonNode left, String comparison, JsonNode right) {
        int order = left.isTextual() && right.isTextual()
                ? left.asText().compareTo(right.asText())
                : Precision.compareTo(number(left, comparison), number(right, comparison), EQUAL_WITHIN_ULPS);
        return comparison.equals("!=") ? order != 0 : comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private JsonNode call(Formula.Call call, String country) {
        String function = call.function();
        if (FormulaParser.isStatistic(function)) {
            if (!statistics.containsKey(call)) {
                statistics.put(call, statistic(Statistic.valueOf(function.toUpperCase(Locale.ROOT)), call.parts()));
            }
            return requireNonNull(statistics.get(call));
        }
        if (function.equals("either")) {
            return either(call.parts(), country);
        }
        double x = number(evaluate(call.parts().get(0), country), function);
        if ((function.equals("sqrt") && x < 0) || (function.equals("log") && x <= 0)) {
            throw undefined("the " + function + " of " + Words.number(x));
        }
        return switch (function) {
            case "!" -> BooleanNode.valueOf(x == 0);
            case "-" -> finite(-x);
            case "abs" -> finite(Math.abs(x));
            case "sqrt" -> finite(Math.sqrt(x));
            case "log" -> finite(StrictMath.log(x));
            case "round" -> round(x, number(evaluate(call.parts().get(1), country), function));
            default -> finite(x);
        };
    }

    /** As a manuscript prints: by the number's shortest digits, with a half going away from zero. */
    private JsonNode round(double x, double decimals) {
        if (Math.abs(decimals) > MOST_DECIMALS || decimals != Math.rint(decimals)) {
            throw error("rounds to " + Words.number(decimals) + " decimals. Write a whole number, within the limit of "
                    + MOST_DECIMALS + ".");
        }
        return finite(new BigDecimal(NumberOutput.toString(x, true))
                .setScale((int) decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }

    /** The first argument or, where that is something that the results have only at times, the second. */
    private JsonNode either(List<Formula> arguments, String country) {
        try {
            return evaluate(arguments.get(0), country);
        } catch (Absent absent) {
            if (!results.mayBeAbsent(absent.key)) {
                throw absent;
            }
            return evaluate(arguments.get(1), country);
        }
    }

    private JsonNode statistic(Statistic statistic, List<Formula> arguments) {
        boolean countedBefore = counts;
        List<JsonNode> found = new ArrayList<>();
        arguments.forEach(argument -> collect(argument, found));
        if (statistic == Statistic.COUNT) {
            counts = countedBefore;
            return LongNode.valueOf(found.stream()
                    .filter(value -> !value.equals(BooleanNode.FALSE))
                    .count());
        }
        if (found.isEmpty() || found.stream().anyMatch(JsonNode::isTextual)) {
            throw error("takes the " + statistic.word()
                    + (found.isEmpty()
                            ? " of nothing, since no country has all its operands."
                            : " of words or dates."));
        }
        return finite(
                statistic.of(found.stream().mapToDouble(JsonNode::asDouble).toArray()));
    }

    /** An argument with a star gives a value for each country that has its operands. */
    private void collect(Formula argument, List<JsonNode> found) {
        List<ResultKey> starred = starred(argument).toList();
        if (starred.isEmpty()) {
            found.add(evaluate(argument, ResultKey.EACH));
        }
        starred.forEach(key -> results.require(key, where));
        for (String currency : starred.stream()
                .flatMap(key -> results.each(key).stream().filter(one -> !results.isTotal(key, one)))
                .distinct()
                .toList()) {
            try {
                found.add(evaluate(argument, currency));
            } catch (Absent absent) {
                if (starred.stream().noneMatch(key -> key.of(currency).equals(absent.key))) {
                    throw results.missing(absent.key, where);
                }
            }
        }
    }

    /** The keys with a star that no statistic inside this part stands for. */
    private static Stream<ResultKey> starred(Formula part) {
        if (part instanceof Formula.Lookup lookup) {
            return Stream.of(lookup.key()).filter(ResultKey::isForEach);
        }
        return part instanceof Formula.Call call && FormulaParser.isStatistic(call.function())
                ? Stream.empty()
                : part.parts().stream().flatMap(Calculation::starred);
    }

    private double number(JsonNode operand, String operator) {
        if (!operand.isNumber() && !operand.isBoolean()) {
            throw error("takes a word or a date for a number, at '" + operator
                    + "'. Text can only be compared with text, as in == \"fixed\".");
        }
        return operand.asDouble();
    }

    /** Adding zero takes the sign off a negative zero. */
    private JsonNode finite(double number) {
        if (!Double.isFinite(number)) {
            throw error("is too large a number.");
        }
        return DoubleNode.valueOf(number + 0.0);
    }

    private Refusal undefined(String what) {
        return error("cannot be worked out: " + what + " is not defined.");
    }

    private Refusal error(String fault) {
        return new Refusal(where, Words.quote(written) + " " + fault);
    }
}
