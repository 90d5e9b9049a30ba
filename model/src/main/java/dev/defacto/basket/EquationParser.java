package dev.defacto.basket;

import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads linear equations in a regression's parameters, such as {@code USD + 2 EUR = 1, JPY = GBP = 0}. */
final class EquationParser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private final String text;
    private final Map<String, LinearForm> parameters;
    private final Pattern name;
    private final int coefficients;
    private final Function<String, Refusal> fault;
    private int position;

    /** {@code fault} turns the cause of an error into the refusal to throw. */
    EquationParser(String text, Terms terms, Function<String, Refusal> fault) {
        this.text = text.replace('−', '-');
        this.fault = fault;
        parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        parameters.putAll(terms.parameters());
        coefficients = terms.all().size();
        // A name may hold a hyphen, so the longest one that fits is meant.
        name = Pattern.compile(
                parameters.keySet().stream()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|", "(?:", ")(?![\\p{L}\\d_])")),
                Pattern.CASE_INSENSITIVE);
    }

    /** Each equation as a function that it sets to zero. */
    List<LinearForm> equations() {
        List<LinearForm> equations = new ArrayList<>();
        do {
            LinearForm left = sum();
            if (!takes('=')) {
                throw unexpected("'='");
            }
            do {
                LinearForm right = sum();
                equations.add(left.plus(-1, right));
                left = right;
            } while (takes('='));
        } while (takes(','));
        if (position < text.length()) {
            throw unexpected("'+', '-' or ','");
        }
        return equations;
    }

    private LinearForm sum() {
        LinearForm sum = LinearForm.number(0, coefficients);
        for (int sign = takes('-') ? -1 : 1; sign != 0; sign = takes('+') ? 1 : takes('-') ? -1 : 0) {
            sum = plusTerm(sum, sign);
        }
        return sum;
    }

    /** Adds a number, or a parameter with a number before it or after it. */
    private LinearForm plusTerm(LinearForm sum, int sign) {
        Optional<Double> leading = number();
        boolean multiplies = leading.isPresent() && takes('*');
        Optional<LinearForm> parameter = match(name).map(parameters::get);
        if (parameter.isEmpty() && (leading.isEmpty() || multiplies)) {
            throw unexpected(multiplies ? "a name" : "a name or a number");
        }
        double factor = sign * leading.orElse(1.0);
        if (takes('*')) {
            factor *= number().orElseThrow(() -> unexpected("a number"));
        }
        if (takes('/')) {
            factor /= number().orElseThrow(() -> unexpected("a number"));
        }
        if (!Double.isFinite(factor)) {
            throw fault.apply("has a number that is infinite. Check what it divides by.");
        }
        return sum.plus(factor, parameter.orElseGet(() -> LinearForm.number(1, coefficients)));
    }

    private Optional<Double> number() {
        return match(NUMBER).map(digits -> Double.parseDouble(digits) / (takes('%') ? 100 : 1));
    }

    private boolean takes(char symbol) {
        return match(Pattern.compile(Pattern.quote(String.valueOf(symbol)))).isPresent();
    }

    private Optional<String> match(Pattern pattern) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private Refusal unexpected(String wanted) {
        String rest = text.substring(position);
        Optional<String> unknown = match(name).isPresent() ? Optional.empty() : match(WORD);
        if (unknown.isPresent()) {
            return fault.apply("names " + Words.quote(unknown.get()) + ", which is no coefficient of this regression. "
                    + Words.suggest(unknown.get(), parameters.keySet()));
        }
        return fault.apply(
                "needs " + wanted + (rest.isBlank() ? " at its end" : " before " + Words.quote(rest))
                        + ". Write linear equations with decimal points and no brackets, such as 'USD + EUR = 1' or 'EUR = 0, JPY = 0.5'.");
    }
}
