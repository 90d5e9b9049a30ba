package dev.defacto.data;

import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One series of a source, as the file gives it.
 *
 * @param quote its direction, if it is an exchange rate
 * @param fault what makes it unusable. Downloads hold many series, so this stops only a study that needs this one.
 * @param traits what the reader learnt of it besides its values
 */
public record Column(
        String name,
        @Nullable Quote quote,
        Series series,
        @Nullable Problem fault,
        Traits traits) {

    /** What selects it under the source's {@code columns}. */
    String key() {
        return traits.naming().key();
    }

    public Column with(Series other) {
        return new Column(name, quote, other, fault, traits);
    }

    public Column with(@Nullable Quote direction, Series other) {
        return new Column(name, direction, other, fault, traits);
    }

    public Column faulty(Problem problem) {
        return new Column(name, quote, Series.EMPTY, problem, traits);
    }

    /** The median days between its dates. A series with a fault must not lose to a finer one unseen, so it has 0. */
    public int spacing() {
        return fault != null ? 0 : series.size() < 2 ? Integer.MAX_VALUE : Anomalies.spacing(series.days());
    }

    /** The series, or its fault as a refusal. */
    public Series checked() {
        if (fault != null) {
            throw new Refusal(List.of(fault));
        }
        return series;
    }

    /** Column names match whatever their case and spacing. */
    public static String fold(String name) {
        return name.replaceAll("[\\s\\p{Z}]+", " ").strip().toLowerCase(Locale.ROOT);
    }
}
