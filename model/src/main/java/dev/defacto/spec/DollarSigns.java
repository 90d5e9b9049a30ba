package dev.defacto.spec;

import java.util.regex.Pattern;

/** Tells two dollar signs that enclose mathematics from two that stand for currencies, as in "the S$/US$ rate". */
final class DollarSigns {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{[^{}]*}}");
    private static final Pattern UPRIGHT = Pattern.compile("(\\\\[a-z]+)\\{[^{}]*}");

    /** A command, subscript or superscript, as opposed to Markdown's emphasis or footnote. */
    private static final Pattern TEX = Pattern.compile("\\\\[A-Za-z%,]|(?<![\\s(\\[])[_^][\\p{Alnum}{\\\\*+-]");

    /** A word in small letters that only a space parts from another word or a number. */
    private static final Pattern WORDS = Pattern.compile(
            "(?<![\\p{L}\\\\])\\p{Ll}{2,}+[,.;:)*_]*+\\s++[(*_]*+[\\p{L}\\d]|[\\p{L}\\d%][,.;:)*_]*+\\s++[(*_]*+\\p{Ll}{2}");

    /** How no formula starts or ends, and the rest of "$/€ and ¥/$" or "($bn) and ($m)" does. */
    private static final Pattern LOOSE_END =
            Pattern.compile("^([/),;:!?\"”’]|\\.(?!\\d)|-\\p{Ll}{3})|[^{][/(,;:–—\"“-]$");

    /** The last letters say whose dollar it is, as in "$A/US$", "$m (S$)", "$0.75/C$" and "$1 = S$ 1.30". */
    private static final Pattern DOLLAR_COUNTRY =
            Pattern.compile("[^A-Za-z](U\\.?S\\.?|AU|CA|Can|EC|HK|Mex|NT|NZ|SG|TT)$"
                    + "|(\\(|^\\d+\\.\\d+/|^\\d.*([=:,;] ?|[\\p{Alnum}%] ))[A-Z]{1,3}$");

    private static final Pattern LAST_CAPITALS = Pattern.compile("[^A-Za-z_^\\\\][A-Z]{1,3}$");

    private DollarSigns() {}

    /** Takes the character before the first sign, the text between the two, and the character after the second. */
    static boolean encloseMathematics(int before, String between, char after) {
        String text =
                UPRIGHT.matcher(PLACEHOLDER.matcher(between).replaceAll("0.0")).replaceAll("$1");
        boolean endsAWord = before < 128 && Character.isLetterOrDigit(before);
        if (text.isEmpty()
                || text.contains("`")
                || !text.equals(text.strip())
                || (endsAWord && !TEX.matcher(text).lookingAt())) {
            return false;
        }
        boolean hasWords = WORDS.matcher(text).find();
        boolean endsInCapitals = LAST_CAPITALS.matcher(text).find();
        if (TEX.matcher(text).find()) {
            return !(hasWords && endsInCapitals && Character.isDigit(text.charAt(0)));
        }
        boolean amountFollows =
                Character.isDigit(after) || after == '{' || (endsInCapitals && Character.isLetter(after));
        return !hasWords
                && !amountFollows
                && !LOOSE_END.matcher(text).find()
                && !DOLLAR_COUNTRY.matcher(text).find();
    }
}
