package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dates and frequency of a sample. A key left out in an analysis takes the study's value. */
public record SampleSpec(
        @Key("The first date. Default: the first in the data.") @Nullable
        LocalDate from,

        @Key(value = "The last date. Default: the last in the data.", periodEnd = true) @Nullable
        LocalDate to,

        @Key("daily (every date in the data; the default), weekly or monthly.") @Nullable
        Frequency frequency,

        @Key("The day on which weeks end. Default: friday.") @Nullable
        DayOfWeek weekday,

        @Key(
                "Whether a week or month takes the geometric mean of its days' rates, rather than the last. Default: false.")
        @Nullable
        Boolean average,

        @Key("Spans of dates to leave out. No return ends in one, or is made across one.") @Nullable
        List<Exclusion> exclude,

        @Key(
                "drop (the default) leaves out typos, returns across long gaps, and returns that would decide a weight alone. keep gives the plain estimator.")
        @Nullable
        Outliers outliers,

        Origin origin)
        implements Checked {

    /** Dates to leave out. */
    public record Exclusion(
            @Key("The first date left out.") LocalDate from,

            @Key(value = "The last date left out.", periodEnd = true)
            LocalDate to,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (from.isAfter(to)) {
                problems.add(origin.at("from"), "the exclusion starts (" + from + ") after it ends (" + to + ").");
            }
        }
    }

    /** What becomes of observations that would spoil an estimate. */
    public enum Outliers implements Keyword {
        DROP,
        KEEP
    }

    /** How often the sample takes a rate. */
    public enum Frequency implements Keyword {
        DAILY,
        WEEKLY,
        MONTHLY
    }

    @Override
    public void check(Problems problems) {
        if (from != null && to != null && from.isAfter(to)) {
            problems.add(origin.at("from"), "the sample starts (" + from + ") after it ends (" + to + ").");
        }
    }

    public SampleSpec orElse(SampleSpec study) {
        return new SampleSpec(
                from != null ? from : study.from,
                to != null ? to : study.to,
                frequency != null ? frequency : study.frequency,
                weekday != null ? weekday : study.weekday,
                // An analysis that goes back to daily rates has nothing to average.
                (average != null || frequency == Frequency.DAILY) ? average : study.average,
                exclude != null ? exclude : study.exclude,
                outliers != null ? outliers : study.outliers,
                (from != null || to != null || average != null) ? origin : study.origin);
    }

    /** The same dates by month, and without averages unless it asks for them itself. */
    public SampleSpec monthly() {
        return new SampleSpec(
                from, to, Frequency.MONTHLY, weekday, requireNonNullElse(average, false), exclude, outliers, origin);
    }
}
