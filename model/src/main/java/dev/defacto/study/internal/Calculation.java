package dev.defacto.study.internal;

import static java.util.Objects.requireNonNull;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.data.DataAccessorIfc;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.basic.LogFunction;
import com.ezylang.evalex.functions.basic.RoundFunction;
import com.ezylang.evalex.functions.basic.SqrtFunction;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Formula;
import dev.defacto.spec.internal.OwnExhibits;
import dev.defacto.spec.internal.ResultKey;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out one {@link Formula}. EvalEx does the arithmetic, with none of its functions but those named here. */
public final class Calculation {
    private static final String HELP =
            "An expression holds keys, values, numbers, + - * / ^, comparisons, and the functions mean, median, min, max, sum, count, abs, sqrt, log, round and either.";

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
    private final Expression expression;

    /** The country that a star stands for at present. */
    private String country = ResultKey.EACH;

    /** Whether every operand so far was a count, so that a whole result is one too. */
    private boolean counts = true;

    public Calculation(String written, ResultIndex results, Map<String, JsonNode> values, Location where) {
        this.written = written;
        this.results = results;
        this.values = values;
        this.where = where;
        formula = Formula.of(written);
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        Map.of(
                        "abs",
                        new AbsFunction(),
                        "sqrt",
                        new SqrtFunction(),
                        "log",
                        new LogFunction(),
                        "round",
                        new RoundFunction())
                .forEach(functions::addFunction);
        Arrays.stream(Statistic.values())
                .forEach(statistic -> functions.addFunction(statistic.word(), new Across(statistic)));
        functions.addFunction("either", new Either());
        expression = new Expression(
                formula.text(),
                ExpressionConfiguration.builder()
                        .functionDictionary(functions)
                        .mathContext(MathContext.DECIMAL128)
                        .implicitMultiplicationAllowed(false)
                        .arraysAllowed(false)
                        .structuresAllowed(false)
                        .powerOfPrecedence(com.ezylang.evalex.operators.OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
                        .defaultConstants(Map.of())
                        .dataAccessorSupplier(Operands::new)
                        .build());
    }

    /** A study's values, by name. */
    public static Map<String, JsonNode> values(OwnExhibits own, ResultIndex results) {
        Problems problems = new Problems();
        Map<String, JsonNode> known = new HashMap<>();
        for (String name : own.valuesInOrder(problems)) {
            problems.attempt(() -> new Calculation(
                                    requireNonNull(own.values().get(name)),
                                    results,
                                    known,
                                    own.origin().at("values", name))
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
            return evaluate();
        } catch (Absent absent) {
            throw missing(absent.key);
        }
    }

    /** The value for one country; nothing if its results lack an operand. */
    public Optional<JsonNode> forCountry(String currency) {
        country = currency;
        try {
            return Optional.of(evaluate());
        } catch (Absent absent) {
            return Optional.empty();
        }
    }

    private Refusal missing(ResultKey key) {
        return new Refusal(
                where,
                (key.isForEach() ? "no country has '" : "there is no result '") + key + "'. " + results.advice(key));
    }

    private JsonNode evaluate() {
        counts = true;
        if (formula.isOneKey()) {
            return operand(Formula.KEY + 0);
        }
        EvaluationValue result;
        try {
            result = evaluate(expression.getAbstractSyntaxTree());
        } catch (BaseException | ArithmeticException | NumberFormatException e) {
            throw error(
                    "cannot be worked out: " + String.valueOf(e.getMessage()).replaceFirst("\\.$", "") + ". " + HELP);
        }
        if (!result.isNumberValue()) {
            return result.isBooleanValue()
                    ? JsonNodeFactory.instance.booleanNode(result.getBooleanValue())
                    : JsonNodeFactory.instance.textNode(result.getStringValue());
        }
        double number = result.getNumberValue().doubleValue();
        if (!Double.isFinite(number)) {
            throw error("is too large a number.");
        }
        return counts && number == (long) number
                ? JsonNodeFactory.instance.numberNode((long) number)
                : JsonNodeFactory.instance.numberNode(number);
    }

    private EvaluationValue evaluate(ASTNode node) throws EvaluationException {
        checkOperands(node);
        return expression.evaluateSubtree(node);
    }

    /** EvalEx would join a date to a number as text, and would not say which divisor is zero. */
    private void checkOperands(ASTNode node) throws EvaluationException {
        Token token = node.getToken();
        if (token.getFunctionDefinition() instanceof Across
                || token.getFunctionDefinition() instanceof Either
                || Set.of("&&", "||").contains(token.getValue())) {
            return;
        }
        List<EvaluationValue> operands = new ArrayList<>();
        for (ASTNode operand : node.getParameters()) {
            operands.add(evaluate(operand));
        }
        long texts = operands.stream().filter(EvaluationValue::isStringValue).count();
        if (texts > 0 && (texts < 2 || !token.getValue().matches("[=!<>]+"))) {
            throw error("takes a word or a date for a number, at '" + token.getValue()
                    + "'. Text can only be compared with text, as in == \"fixed\".");
        }
        if (token.getValue().equals("/")
                && operands.get(1).isNumberValue()
                && operands.get(1).getNumberValue().signum() == 0) {
            List<String> names =
                    variables(node.getParameters().get(1)).map(this::name).toList();
            throw error("is a division by zero: the divisor"
                    + (names.isEmpty() ? "" : ", made of " + Words.list(names) + ",") + " is 0.");
        }
    }

    private Refusal error(String fault) {
        return new Refusal(where, "'" + written + "' " + fault);
    }

    private static Stream<String> variables(ASTNode node) {
        return node.getToken().getType() == Token.TokenType.VARIABLE_OR_CONSTANT
                ? Stream.of(node.getToken().getValue())
                : node.getParameters().stream().flatMap(Calculation::variables);
    }

    private Optional<ResultKey> key(String variable) {
        return Optional.of(variable)
                .filter(name -> name.matches(Formula.KEY + "\\d+"))
                .map(name -> formula.keys().get(Integer.parseInt(name.substring(Formula.KEY.length()))));
    }

    private String name(String variable) {
        return key(variable)
                .map(key -> key.of(country).toString())
                .orElseGet(() -> variable.matches(Formula.NAME + "\\d+")
                        ? formula.names().get(Integer.parseInt(variable.substring(Formula.NAME.length())))
                        : variable);
    }

    /** An estimate stands for its value. */
    private JsonNode operand(String variable) {
        ResultKey key = key(variable).map(general -> general.of(country)).orElse(null);
        if (key == null) {
            return Optional.ofNullable(values.get(name(variable)))
                    .orElseThrow(() -> variable.startsWith(Formula.NAME)
                            ? Refusal.alreadyReported()
                            : error("has " + Words.quote(variable) + ", which is no key or value."));
        }
        if (key.isForEach()) {
            throw error("has a * outside mean, median, min, max, sum or count. Name a country in its place.");
        }
        JsonNode node = results.find(key).orElseThrow(() -> new Absent(key));
        JsonNode value = node.has("estimate") ? node.path("estimate") : node;
        if (!value.isValueNode()) {
            throw error("has '" + key + "', which holds several things. Add one of "
                    + Words.list(ResultIndex.steps(value).map("."::concat).toList()) + ".");
        }
        return value;
    }

    private final class Operands implements DataAccessorIfc {
        @Override
        public EvaluationValue getData(String variable) {
            JsonNode node = operand(variable);
            counts &= !node.isFloatingPointNumber();
            return node.isNumber()
                    ? EvaluationValue.numberValue(node.decimalValue())
                    : node.isBoolean()
                            ? EvaluationValue.booleanValue(node.booleanValue())
                            : EvaluationValue.stringValue(node.asText());
        }

        @Override
        public void setData(String variable, EvaluationValue value) {
            throw new UnsupportedOperationException("an expression sets nothing");
        }
    }

    /** Its first argument or, where that is something that the results have only at times, its second. */
    @FunctionParameter(name = "first", isLazy = true)
    @FunctionParameter(name = "otherwise", isLazy = true)
    private final class Either extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression whole, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            try {
                return Calculation.this.evaluate(arguments[0].getExpressionNode());
            } catch (Absent absent) {
                if (!results.mayBeAbsent(absent.key)) {
                    throw absent;
                }
                return Calculation.this.evaluate(arguments[1].getExpressionNode());
            }
        }
    }

    /** A statistic of its arguments. One with a star gives a value for each country that has its operands. */
    @FunctionParameter(name = "values", isLazy = true, isVarArg = true)
    private final class Across extends AbstractFunction {
        private final Statistic statistic;

        Across(Statistic statistic) {
            this.statistic = statistic;
        }

        @Override
        public EvaluationValue evaluate(Expression whole, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            boolean countedBefore = counts;
            List<EvaluationValue> found = new ArrayList<>();
            for (EvaluationValue argument : arguments) {
                collect(argument.getExpressionNode(), found);
            }
            if (statistic == Statistic.COUNT) {
                counts = countedBefore;
                return EvaluationValue.numberValue(BigDecimal.valueOf(found.stream()
                        .filter(value -> !value.isBooleanValue() || value.getBooleanValue())
                        .count()));
            }
            if (found.isEmpty() || found.stream().anyMatch(EvaluationValue::isStringValue)) {
                throw error("takes the " + statistic.word()
                        + (found.isEmpty()
                                ? " of nothing, since no country has all its operands."
                                : " of words or dates."));
            }
            return EvaluationValue.numberValue(BigDecimal.valueOf(statistic.of(found.stream()
                    .mapToDouble(value -> value.getNumberValue().doubleValue())
                    .toArray())));
        }

        private void collect(ASTNode argument, List<EvaluationValue> found) throws EvaluationException {
            List<ResultKey> starred = starred(argument).toList();
            if (starred.isEmpty()) {
                found.add(Calculation.this.evaluate(argument));
                return;
            }
            for (ResultKey key : starred) {
                if (results.currencies(key.analysis()).stream()
                                .allMatch(currency ->
                                        results.find(key.of(currency)).isEmpty())
                        && !results.mayBeAbsent(key)) {
                    throw missing(key);
                }
            }
            String outer = country;
            for (String currency : starred.stream()
                    .flatMap(key -> results.currencies(key.analysis()).stream())
                    .distinct()
                    .toList()) {
                country = currency;
                try {
                    found.add(Calculation.this.evaluate(argument));
                } catch (Absent absent) {
                    if (starred.stream().noneMatch(key -> key.of(currency).equals(absent.key))) {
                        throw missing(absent.key);
                    }
                } finally {
                    country = outer;
                }
            }
        }

        /** The keys whose star this function stands for, and no function inside it. */
        private Stream<ResultKey> starred(ASTNode node) {
            return node.getToken().getFunctionDefinition() instanceof Across
                    ? Stream.empty()
                    : Stream.concat(
                            key(node.getToken().getValue()).filter(ResultKey::isForEach).stream(),
                            node.getParameters().stream().flatMap(this::starred));
        }
    }
}
