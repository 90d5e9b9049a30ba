package dev.defacto.spec.internal;

import java.util.List;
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
    /** Stands for each country in turn. */
    public static final String EACH = "*";

    public boolean isForEach() {
        return subject.equals(EACH);
    }

    /** This key with a country in place of the star. */
    public ResultKey of(String currency) {
        return isForEach() ? new ResultKey(analysis, currency, numeraire, path) : this;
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
