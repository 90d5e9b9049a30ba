package dev.defacto.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A manuscript's key, such as {@code weights[KRW/SDR].segments.last.weights.USD}.
 *
 * @param subject a currency, {@link #EACH}, or the name of a result that is of no currency
 * @param numeraire absent for the first
 */
public record ResultKey(
        String analysis, String subject, @Nullable String numeraire, List<String> path) {
    /** Stands for each country in turn or, as a step of the path, for each group or period. */
    public static final String EACH = "*";

    /** The step that leads to a result's periods. */
    public static final String PERIODS = "segments";

    /** A key that ends at an estimate stands for this part of it, where one number is needed. */
    public static final String ESTIMATE = "estimate";

    /** The analysis, and in brackets the subject and any numeraire. */
    static final String HEAD = "(\\w[\\w-]*+)\\[([^\\]/]+)(?:/([^\\]]+))?]";

    private static final Pattern PARTS = Pattern.compile(HEAD + "(?:\\.(.*))?", Pattern.DOTALL);

    static ResultKey parse(String key) {
        MatchResult parts = PARTS.matcher(key).results().findFirst().orElseThrow();
        return new ResultKey(
                parts.group(1),
                parts.group(2),
                parts.group(3),
                parts.group(4) == null ? List.of() : List.of(parts.group(4).split("\\.", -1)));
    }

    public boolean isForEach() {
        return isForCountries() || path.contains(EACH);
    }

    public boolean isForCountries() {
        return subject.equals(EACH);
    }

    /** This key with a country, group or period in place of its first star. */
    public ResultKey of(String one) {
        if (isForCountries() || !isForEach()) {
            return isForEach() ? new ResultKey(analysis, one, numeraire, path) : this;
        }
        List<String> steps = new ArrayList<>(path);
        steps.set(path.indexOf(EACH), one);
        return at(steps);
    }

    /** This key as far as a step, which is left off. */
    public ResultKey before(String step) {
        return at(path.subList(0, path.indexOf(step)));
    }

    public ResultKey at(List<String> other) {
        return new ResultKey(analysis, subject, numeraire, other);
    }

    @Override
    public String toString() {
        return analysis + "[" + subject + (numeraire == null ? "" : "/" + numeraire) + "]"
                + path.stream().map("."::concat).collect(Collectors.joining());
    }
}
