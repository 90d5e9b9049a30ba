package dev.defacto.basket;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the breaks of a basket are found. At most one of {@code select}, {@code count} and {@code dates} is given. */
public record BreakOptions(
        @Key(value = "What chooses the number of breaks.", orElse = "sequential", shorthand = true)
        Selection select,

        @Key(value = "A given number of breaks, at the best dates.", min = 0, max = 100) @Nullable
        Integer count,

        @Key("Given breaks: the last date of each earlier period.") @Nullable
        List<LocalDate> dates,

        @Key(value = "The most breaks considered.", orElse = "5", min = 0, max = 100)
        int max,

        @Key(
                value = "The shortest period, as a share of the sample.",
                orElse = "15%",
                share = true,
                min = 0,
                max = 1,
                strict = true)
        double trim,

        @Key(value = "The shortest period in returns, in place of trim.", min = 2) @Nullable
        Integer minSegment,

        @Key(
                value = "The significance level of the sequential test.",
                orElse = "5%",
                share = true,
                min = 0,
                max = 1,
                strict = true)
        double level,

        @Key(value = "Whether periods share one error variance, or each has its own.", orElse = "common")
        Variance variance,

        Origin origin)
        implements Checked {

    /** A rule for the number of breaks. */
    public enum Selection implements Keyword {
        SEQUENTIAL,
        BIC,
        LWZ,
        NONE
    }

    /** Whether a change of volatility alone counts as a break. */
    public enum Variance implements Keyword {
        COMMON,
        SEGMENT
    }

    /** The fewest returns in a segment of a sample of this size. */
    int shortest(int observations) {
        return minSegment != null ? minSegment : (int) Math.floor(trim * observations + 1e-9);
    }

    /** Whether the number of breaks is left to the data. */
    boolean selects() {
        return count == null && dates == null && select != Selection.NONE;
    }

    @Override
    public void check(Problems problems) {
        if (Stream.of("select", "count", "dates").filter(origin::states).count() > 1) {
            problems.add(origin.at(), "'breaks' takes only one of 'select', 'count' and 'dates'.");
        }
        if (origin.states("trim") && origin.states("minSegment")) {
            problems.add(origin.at("minSegment"), "give either 'trim' or 'minSegment'.");
        }
        if (count != null && count > max && origin.states("max")) {
            problems.add(origin.at("count"), "'count' is above 'max'. Set 'max: " + count + "'.");
        }
    }
}
