package dev.defacto.spec;

import dev.defacto.spec.RichText.Face;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the simple mathematics between two dollar signs as {@link RichText}. It knows a fixed list of symbols, and runs no TeX. */
public final class MathText {
    private static final String RELATIONS = "=<>≤≥≠≈∼≡∝∈→≪≫";
    private static final String OPERATORS = "+−±∓×·";
    private static final String PUNCTUATION = ".,;:!?/|()[]*";
    private static final Set<String> UPRIGHT = Set.of("mathrm", "text", "textrm", "operatorname");
    private static final Set<String> FUNCTIONS = Set.of("log", "ln", "exp", "max", "min");

    /** By TeX's name. Where two names give one symbol, the first is written. */
    private static final Map<String, String> SYMBOLS = symbols();

    private final String source;
    private final Location where;
    private int at;

    private MathText(String source, Location where) {
        this.source = source;
        this.where = where;
    }

    private static Map<String, String> symbols() {
        Map<String, String> symbols = new LinkedHashMap<>();
        String all =
                "αalpha βbeta γgamma δdelta εvarepsilon εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma "
                        + "τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≤le ≤leq ≥ge "
                        + "≥geq ≠ne ≠neq ≈approx ∼sim ≡equiv ∝propto ∈in →to →rightarrow ≪ll ≫gg ±pm ∓mp ×times ·cdot ∞infty ∑sum ∂partial …ldots "
                        + "…dots ′prime %% $$ {{ }}";
        for (String entry : all.split(" ", -1)) {
            symbols.put(entry.substring(1), entry.substring(0, 1));
        }
        return symbols;
    }

    /** TeX's name for a symbol that has one. */
    public static Optional<String> nameOf(String symbol) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(symbol))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static String read(String source, Location where) {
        MathText math = new MathText(source, where);
        String text = math.sequence(false);
        if (math.at < source.length()) {
            throw math.error("has a } with no {");
        }
        return RichText.with(Face.MATH, text);
    }

    private String sequence(boolean inScript) {
        StringBuilder text = new StringBuilder();
        for (skipSpaces(); at < source.length() && source.charAt(at) != '}'; skipSpaces()) {
            char c = source.charAt(at);
            if (c == '_' || c == '^') {
                if (inScript) {
                    throw error("has a subscript or superscript inside another, which not every format can print");
                }
                at++;
                text.append(RichText.with(c == '_' ? Face.SUBSCRIPT : Face.SUPERSCRIPT, atom(true)));
            } else {
                String atom = atom(inScript);
                boolean followsOperand = !text.isEmpty() && "\u00a0([,".indexOf(text.charAt(text.length() - 1)) < 0;
                boolean spaced =
                        !inScript && atom.length() == 1 && followsOperand && (RELATIONS + OPERATORS).contains(atom);
                text.append(spaced ? "\u00a0" + atom + "\u00a0" : atom);
            }
        }
        return text.toString();
    }

    private String atom(boolean inScript) {
        skipSpaces();
        if (at == source.length()) {
            throw error("ends too early");
        }
        char c = source.charAt(at++);
        if (c == '{') {
            String group = sequence(inScript);
            if (at++ == source.length()) {
                throw error("has a { with no }");
            }
            return group;
        }
        return c == '\\' ? command() : symbol(c == '-' ? "−" : c == '\'' ? "′" : String.valueOf(c));
    }

    private String command() {
        Matcher name = Pattern.compile("[A-Za-z]+|.?").matcher(source).region(at, source.length());
        String word = name.lookingAt() ? name.group() : "";
        at += word.length();
        if (UPRIGHT.contains(word)) {
            Matcher words =
                    Pattern.compile("\\s*\\{([A-Za-z0-9 .,]*)}").matcher(source).region(at, source.length());
            if (!words.lookingAt()) {
                throw error("needs plain letters in braces after \\" + word);
            }
            at = words.end();
            return words.group(1);
        }
        if (FUNCTIONS.contains(word)) {
            return word + (source.startsWith("(", at) ? "" : " ");
        }
        if (word.equals(",") || word.equals(" ")) {
            return " ";
        }
        String symbol = SYMBOLS.get(word);
        if (symbol == null) {
            throw error("has \\" + word + ", which is not among its symbols"
                    + Words.near(word, SYMBOLS.keySet())
                            .map(near -> " (the nearest is \\" + near + ")")
                            .orElse(""));
        }
        return symbol(symbol);
    }

    private String symbol(String symbol) {
        char c = symbol.charAt(0);
        boolean plain = c < 128 && Character.isLetterOrDigit(c);
        if (!plain && !(RELATIONS + OPERATORS + PUNCTUATION).contains(symbol) && !SYMBOLS.containsValue(symbol)) {
            throw error("has " + Words.quote(symbol) + ", which is not among its symbols");
        }
        return Character.isLetter(c) && (plain || Character.isLowerCase(c))
                ? RichText.with(Face.ITALIC, symbol)
                : symbol;
    }

    private void skipSpaces() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
    }

    private Refusal error(String fault) {
        return new Refusal(
                where,
                "the mathematics " + Words.quote("$" + source + "$") + " " + fault
                        + ". It may hold letters, digits, Greek, subscripts, superscripts and relations. Write a dollar sign as \\$.");
    }
}
