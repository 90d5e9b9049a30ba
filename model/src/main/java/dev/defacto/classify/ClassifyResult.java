package dev.defacto.classify;

import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A currency's regime in each period.
 *
 * @param observations the returns in its periods
 * @param against how far the verdicts agree with each published classification that covers the currency
 * @param premium present if the country has a parallel rate
 * @param path the log rate against each period's reference, chained from 0; a rise is a depreciation
 * @param compared each month on which a published classification has a code
 */
public record ClassifyResult(
        String currency,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        List<Segment> segments,
        @Nullable Map<String, Score> against,
        @Nullable Premium premium,
        @Detail Series path,
        @Detail List<Compared> compared)
        implements Result {

    /** The anchor of a period in which a mix of currencies fits best. */
    public static final String BASKET = "basket";

    /** A period with less confidence than this is marked as doubtful. */
    public static final double DOUBTFUL_BELOW = 0.7;

    /**
     * The limits that were applied; a rule's unused ones are absent.
     *
     * @param floaters those of the study that the data have
     */
    public record Settings(
            ClassifyOptions.Rule rule,
            @Nullable Double fixed,
            @Nullable Double crawl,
            @Nullable Double managed,
            @Nullable Double falling,
            @Nullable Double band,
            int months,
            List<String> floaters) {}

    /**
     * One period, from its first return to its last.
     *
     * @param anchor a currency or {@link #BASKET}; absent where the rate is not held
     * @param reference what the numbers are measured against: the anchor, or else the nearest currency
     * @param base the anchor with the largest weight or, where the rate is not held, the first that is about the nearest
     * @param drift the growth a year of the reference's price, so that a positive drift is a depreciation
     * @param spread the distance from the drift within which four in five monthly moves stay
     * @param relativeVolatility the spread over that of the floaters on the same dates, widened to three years
     * @param range for a published rule, the width of the band that held the rate
     * @param since the date of the level before its first return
     * @param confidence the chance that a published classification puts a month of the period in the same class: fixed,
     *     the middle (crawl or managed), or free (floating or falling); absent under a published rule
     * @param runnerUp the likeliest verdict of another class; absent under a published rule
     * @param monthlyConfidence the confidence in each month that the period reaches into, by the month's last day
     * @param market whose rate was classified; absent unless the country has a parallel rate
     */
    public record Segment(
            LocalDate from,
            LocalDate to,
            int observations,
            Verdict regime,
            @Nullable String anchor,
            @Nullable Map<String, Double> weights,
            String reference,
            @Detail String base,
            double drift,
            double spread,
            double relativeVolatility,
            @Nullable Double range,
            List<Realignment> realignments,
            String explanation,
            @Detail LocalDate since,
            @Nullable Double confidence,
            @Nullable Verdict runnerUp,
            @Detail Series monthlyConfidence,
            @Nullable Market market) {
        /** Whether the confidence is under {@link #DOUBTFUL_BELOW}. A published rule's verdict never is. */
        public boolean doubtful() {
            return confidence != null && confidence < DOUBTFUL_BELOW;
        }

        /** The confidence in the verdict for one of the period's months; null under a published rule. */
        public @Nullable Double confidenceIn(YearMonth month) {
            int first = monthlyConfidence.floor((int) month.atEndOfMonth().toEpochDay() - 1) + 1;
            return first < monthlyConfidence.size()
                    ? Double.valueOf(monthlyConfidence.values()[first])
                    : confidence;
        }
    }

    /** Where a rate is set. */
    public enum Market implements Keyword {
        OFFICIAL,
        PARALLEL
    }

    /**
     * The parallel rate over the official one, less one.
     *
     * @param path on the dates that have both
     */
    public record Premium(double median, double max, @Detail Series path) {
        /** Its last value in a month, if it has one. */
        public @Nullable Double in(YearMonth month) {
            int last = path.floor((int) month.atEndOfMonth().toEpochDay());
            return last >= 0 && YearMonth.from(path.date(last)).equals(month) ? path.values()[last] : null;
        }
    }

    /**
     * A step of the parity, which the period's numbers leave out.
     *
     * @param date the date of its largest return
     * @param size the change in the anchor's price, so that a devaluation is positive
     */
    public record Realignment(LocalDate date, double size) {}

    /** The months that a published classification covers, and the share of them in which it admits the verdict. */
    public record Score(
            @Detail String label, @Detail @Nullable String citation, int months, double agreement) {}

    /**
     * A run of months with one verdict and one published code.
     *
     * @param rank the code's place in its scheme
     * @param first the last day of the first month
     */
    public record Compared(
            String against, LocalDate first, int months, Verdict regime, String code, int rank, List<Verdict> admits) {
        public boolean agrees() {
            return admits.contains(regime);
        }
    }

    /** Each month's period: the one that holds its 15th day, or else any that reaches into it. */
    public NavigableMap<YearMonth, Segment> months() {
        return months(segments);
    }

    /** See {@link #months()}. */
    public static NavigableMap<YearMonth, Segment> months(List<Segment> segments) {
        NavigableMap<YearMonth, Segment> months = new TreeMap<>();
        for (Segment segment : segments) {
            YearMonth last = YearMonth.from(segment.to());
            for (YearMonth month = YearMonth.from(segment.from()); !month.isAfter(last); month = month.plusMonths(1)) {
                if (months.putIfAbsent(month, segment) != null
                        && segment.since().isBefore(month.atDay(15))) {
                    months.put(month, segment);
                }
            }
        }
        return months;
    }

    @Override
    public String summary() {
        Segment last = segments.get(segments.size() - 1);
        return Words.count(segments.size(), "period") + ", last "
                + last.regime().word() + (last.anchor() == null ? "" : " (" + last.anchor() + ")");
    }
}
