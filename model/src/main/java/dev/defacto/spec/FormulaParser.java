package dev.defacto.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an expression by recursive descent. No library's grammar would know keys for names, or a chain of comparisons. */
public final class FormulaParser {
    static final int MOST_CHARACTERS = 10_000;
    static final int MOST_LEVELS = 50;

    private static final String HELP =
            "An expression holds keys, values, numbers, + - * / ^, comparisons, and the functions mean, median, min, max, sum, count, abs, sqrt, log, round and either.";

    /** The operators between two operands, the loosest first. */
    private static final List<Pattern> RANKS = List.of(
            Pattern.compile("\\|\\|"),
            Pattern.compile("&&"),
            Pattern.compile("[<>!=]=|<>|[<>=]"),
            Pattern.compile("[-+]"),
            Pattern.compile("[*/]"));

    private static final Map<String, Integer> ARGUMENTS =
            Map.of("abs", 1, "sqrt", 1, "log", 1, "round", 2, "either", 2);
    private static final List<String> STATISTICS = List.of("mean", "median", "min", "max", "sum", "count");

    /** A path may hold spaces, as the names of groups do. It ends before an operator. */
    private static final Pattern KEY = Pattern.compile(
            ResultKey.HEAD + "(\\.(?:[\\p{L}\\p{N}_.]++|(?<=\\.)\\*|-++(?=[\\p{L}\\p{N}_.])| (?=[\\p{L}\\p{N}]))++)?");

    /** On its own, a key may hold any sign that cannot be an operator. */
    private static final Pattern LONE_KEY =
            Pattern.compile("(?!.*( [-+] |&&|\\|\\|))" + ResultKey.HEAD + "(\\.(?:[^\\[*/^<>=()]++|(?<=\\.)\\*)++)?");

    private static final Pattern NUMBER =
            Pattern.compile("((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)(%|(?!\\w))");
    private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern FUNCTION = Pattern.compile("(\\w+)\\s*\\(");
    private static final Pattern NAME = Pattern.compile("\\w[\\w-]*");
    private static final Pattern SIGN = Pattern.compile("[-+!]");

    private final String written;
    private final Location where;
    private final Matcher token;
    private int at;
    private int depth;

    private FormulaParser(String written, Location where) {
        this.written = written;
        this.where = where;
        token = NAME.matcher(written);
    }

    public static Formula parse(String written, Location where) {
        FormulaParser parser = new FormulaParser(written.strip(), where);
        if (written.length() > MOST_CHARACTERS) {
            throw parser.error("is longer than the limit of " + Words.count(MOST_CHARACTERS, "character")
                    + ". Split it into several values, or use * for all countries.");
        }
        if (LONE_KEY.matcher(parser.written).matches()) {
            return parser.lookup(parser.written);
        }
        Formula formula = parser.chain(0);
        if (parser.at < parser.written.length()) {
            throw parser.expected("an operator");
        }
        return formula;
    }

    /** Whether a function goes through the countries that a star stands for. */
    public static boolean isStatistic(String function) {
        return STATISTICS.contains(function);
    }

    private Formula chain(int rank) {
        if (rank == RANKS.size()) {
            return signed();
        }
        List<Formula> operands = new ArrayList<>(List.of(chain(rank + 1)));
        List<String> operators = new ArrayList<>();
        while (take(RANKS.get(rank))) {
            operators.add(token.group());
            operands.add(chain(rank + 1));
        }
        if (operators.size() > 1 && operators.stream().anyMatch(operator -> operator.matches("[=!]?=|<>"))) {
            throw error("has == or != in a chain of comparisons, which can be read in two ways. Add brackets or &&.");
        }
        return operators.isEmpty() ? operands.get(0) : new Formula.Chain(operators, operands);
    }

    /** As in print, -2 ^ 2 is -4, and powers are taken from the right. All nesting passes through here. */
    private Formula signed() {
        if (depth++ > MOST_LEVELS) {
            throw error("is nested deeper than the limit of " + MOST_LEVELS + " levels. Split it into several values.");
        }
        Formula formula = take(SIGN) ? new Formula.Call(token.group(), List.of(signed())) : operand();
        if (take('^')) {
            formula = new Formula.Chain(List.of("^"), List.of(formula, signed()));
        }
        depth--;
        return formula;
    }

    private Formula operand() {
        if (take(KEY)) {
            return lookup(token.group());
        } else if (take(NUMBER)) {
            double number = Double.parseDouble(token.group(1));
            if (Double.isInfinite(number)) {
                throw error("is too large a number.");
            }
            // Dividing by 100 would not give 0.007 for 0.7%.
            return new Formula.Constant(
                    token.group(2).isEmpty()
                            ? number
                            : BigDecimal.valueOf(number).movePointLeft(2).doubleValue());
        } else if (take(TEXT)) {
            return new Formula.Text(token.group(1));
        } else if (take(FUNCTION)) {
            return call(token.group(1).toLowerCase(Locale.ROOT));
        } else if (take(NAME)) {
            return new Formula.Name(token.group());
        } else if (take('(')) {
            return closed(chain(0));
        }
        throw expected("a key, value or number");
    }

    private Formula lookup(String key) {
        if (key.indexOf(ResultKey.EACH) != key.lastIndexOf(ResultKey.EACH)) {
            throw error("has a key with more than one *. Keep one for the countries, the groups or the periods.");
        }
        return new Formula.Lookup(ResultKey.parse(key));
    }

    private Formula call(String function) {
        if (!isStatistic(function) && !ARGUMENTS.containsKey(function)) {
            throw error("cannot be worked out: there is no function " + Words.quote(function) + ". " + HELP);
        }
        List<Formula> arguments = new ArrayList<>();
        do {
            arguments.add(chain(0));
        } while (take(','));
        int wanted = ARGUMENTS.getOrDefault(function, arguments.size());
        if (arguments.size() != wanted) {
            throw error("cannot be worked out: " + function + " takes " + Words.count(wanted, "argument") + ".");
        }
        return closed(new Formula.Call(function, arguments));
    }

    private Formula closed(Formula inside) {
        if (!take(')')) {
            throw expected("a closing bracket");
        }
        return inside;
    }

    private boolean take(Pattern pattern) {
        skipSpaces();
        boolean found = token.usePattern(pattern).region(at, written.length()).lookingAt();
        at = found ? token.end() : at;
        return found;
    }

    private boolean take(char sign) {
        skipSpaces();
        boolean found = at < written.length() && written.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < written.length() && Character.isWhitespace(written.charAt(at))) {
            at++;
        }
    }

    private Refusal expected(String what) {
        return error("cannot be worked out: " + what + " is missing "
                + (at == written.length() ? "at its end" : "before " + Words.quote(written.substring(at))) + ". "
                + HELP);
    }

    private Refusal error(String fault) {
        return new Refusal(where, Words.quote(written) + " " + fault);
    }
}
