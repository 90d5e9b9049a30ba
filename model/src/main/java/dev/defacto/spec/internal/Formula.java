package dev.defacto.spec.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An expression of a study, with its operands taken out, since no library would know keys for names.
 *
 * @param text the expression with "key0", "key1"... for its keys, and "name0"... for its other values
 */
public record Formula(String text, List<ResultKey> keys, List<String> names) {
    public static final String KEY = "key";
    public static final String NAME = "name";

    private static final String HEAD = "(\\w[\\w-]*)\\[([^\\]/]+)(?:/([^\\]]+))?]";

    /** On its own, a key may hold spaces, as the names of groups do. */
    private static final Pattern ONE_KEY = Pattern.compile("(?!.* [-+] )" + HEAD + "(\\.[^\\[*/^<>=()]+)?");

    /** A key; or else a text in quotes, a number or a function, which all stay; or else a name. */
    private static final Pattern TOKEN = Pattern.compile(
            HEAD
                    + "(\\.[\\p{L}\\w.-]*[\\p{L}\\w])?|\"[^\"]*\"|[\\d.]+(?:[eE][-+]?\\d+)?(?![A-Za-z_])|\\w+\\s*\\(|(\\w[\\w-]*)");

    public static Formula of(String written) {
        Matcher whole = ONE_KEY.matcher(written);
        if (whole.matches()) {
            return new Formula(KEY + 0, List.of(key(whole)), List.of());
        }
        List<ResultKey> keys = new ArrayList<>();
        List<String> names = new ArrayList<>();
        String text = TOKEN.matcher(written).replaceAll(token -> {
            if (token.group(1) != null) {
                keys.add(key(token));
                return KEY + (keys.size() - 1);
            }
            if (token.group(5) != null) {
                names.add(token.group(5));
                return NAME + (names.size() - 1);
            }
            return Matcher.quoteReplacement(token.group());
        });
        return new Formula(text, keys, names);
    }

    private static ResultKey key(MatchResult match) {
        return new ResultKey(
                match.group(1),
                match.group(2),
                match.group(3),
                match.group(4) == null
                        ? List.of()
                        : List.of(match.group(4).substring(1).split("\\.", -1)));
    }

    public boolean isOneKey() {
        return text.equals(KEY + 0);
    }
}
