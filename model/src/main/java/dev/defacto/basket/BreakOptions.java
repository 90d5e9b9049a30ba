package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.stats.Regression;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the breaks of a basket are found. At most one of {@code select}, {@code count} and {@code dates} is given. */
public record BreakOptions(
        @Key(value = "What chooses the number of breaks.", orElse = "udmax", shorthand = true)
        Selection select,

        @Key(value = "A given number of breaks, at the best dates.", min = 0, max = 100) @Nullable
        Integer count,

        @Key("Given breaks: the last date of each earlier period.") @Nullable
        List<LocalDate> dates,

        @Key(value = "The most breaks considered.", orElse = "5", min = 0, max = 100)
        int max,

        @Key(
                value =
                        "The shortest period, as a share of the sample. Default: 15%, and a last period may then be shorter.",
                fraction = true)
        @Nullable
        Double trim,

        @Key(value = "The shortest period in returns, in place of trim.", min = 2) @Nullable
        Integer minSegment,

        @Key(value = "The significance level of the tests.", orElse = "5%", fraction = true)
        double level,

        @Key(value = "Whether periods share one error variance, or each has its own.", orElse = "common")
        Variance variance,

        @Key(
                value =
                        "Where the tests' p-values come from. auto takes the bootstrap unless every period is long enough for the limits.",
                orElse = "auto")
        Test test,

        @Key(
                value = "Draws of the bootstrap. Default: 499, or more at a level under 2%.",
                min = 19,
                max = MOST_REPLICATES)
        @Nullable
        Integer replicates,

        @Key(
                value = "The anchors, controls, 'constant' or 'flexibility' whose coefficients do not break.",
                orElse = "[]")
        List<String> stable,

        Origin origin)
        implements Checked {
    private static final double USUAL_TRIM = 0.15;
    private static final int USUAL_REPLICATES = 499;
    static final int MOST_REPLICATES = 99_999;

    /** The draws that should lie beyond a critical value, for it to be more than luck. */
    private static final int REPLICATES_IN_TAIL = 10;

    /** The part of the level that goes to the test for a recent break. */
    private static final double RECENT_SHARE = 0.2;

    private static final int RECENT_RETURNS_PER_COEFFICIENT = 3;

    /** A source of p-values. */
    public enum Test implements Keyword {
        AUTO,
        ASYMPTOTIC,
        BOOTSTRAP
    }

    /** A rule for the number of breaks. */
    public enum Selection implements Keyword {
        SEQUENTIAL,
        BIC,
        LWZ,
        NONE,
        UDMAX,
        WDMAX
    }

    /** Whether a change of volatility alone counts as a break. */
    public enum Variance implements Keyword {
        COMMON,
        SEGMENT
    }

    /** The fewest returns in a segment of a sample of this size. */
    int shortest(int observations) {
        return minSegment != null
                ? minSegment
                : (int) Math.floor(requireNonNullElse(trim, USUAL_TRIM) * observations + 1e-9);
    }

    int draws() {
        return replicates != null
                ? replicates
                : (int) Math.min(
                        MOST_REPLICATES, Math.max(USUAL_REPLICATES, Math.ceil(REPLICATES_IN_TAIL / level) - 1));
    }

    /** Whether one more test looks for a break too near the end for the trimming. */
    boolean seeksRecent() {
        return selectsByTests() && max > 0 && minSegment == null && trim == null;
    }

    /** The fewest returns after a recent break. */
    static int fewestRecent(Regression data) {
        return RECENT_RETURNS_PER_COEFFICIENT * data.coefficients();
    }

    /** The level of the test for a recent break; 0 if none is made, as in a sample whose periods may be that short anyway. */
    double recentLevel(Regression data) {
        return seeksRecent() && fewestRecent(data) < shortest(data.size()) ? RECENT_SHARE * level : 0;
    }

    /** What that leaves of {@code level} for the other tests. */
    double searchLevel(Regression data) {
        return level - recentLevel(data);
    }

    /** Whether p-values decide the number of breaks. */
    boolean selectsByTests() {
        return selects() && select != Selection.BIC && select != Selection.LWZ;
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
        if (trim != null && minSegment != null) {
            problems.add(origin.at("minSegment"), "give either 'trim' or 'minSegment'.");
        }
        if (replicates != null && test == Test.ASYMPTOTIC) {
            problems.add(
                    origin.at("replicates"), "'replicates' has no effect with 'test: asymptotic'. Remove one of them.");
        }
        if (count != null && count > max && origin.states("max")) {
            problems.add(origin.at("count"), "'count' is above 'max'. Set 'max: " + count + "'.");
        }
    }
}
