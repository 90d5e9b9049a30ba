package dev.defacto.classify.rules;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.Fit;
import dev.defacto.spec.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/** Words the grounds of a verdict, from the numbers in its row of the table. */
final class Explanations {
    static final String WITHOUT_NOISE = " once the noise in its quotes is averaged out";
    static final String AROUND_ITS_PACE = " around the pace of the month before";
    static final String ON_THE_PARALLEL_MARKET = " This is the rate on the parallel market.";

    private Explanations() {}

    /** The whole sentence, with the anchors under the names that they had at the time. */
    static String sentence(
            Finding finding,
            Map<String, Double> weights,
            int realignments,
            OptionalDouble floor,
            Confidence.@Nullable Assessment assessment) {
        String reference = weights.size() == 1
                ? weights.keySet().iterator().next()
                : "a basket of "
                        + Words.list(weights.entrySet().stream()
                                .map(weight -> percent(weight.getValue(), 0) + " " + weight.getKey())
                                .toList());
        String verdict = switch (finding.verdict()) {
            case FIXED -> "Fixed to " + reference + ":";
            case CRAWL -> "Crawling against " + reference + ":";
            case MANAGED -> "Managed against " + reference + ":";
            case FLOATING -> finding.range() == null ? "Floating: even against " + reference + "," : "Floating:";
            case FALLING -> "Falling: against " + reference;
        };
        String steps = realignments == 0 ? "" : ", apart from " + Words.count(realignments, "realignment");
        String limit = floor.isEmpty()
                ? ""
                : "; it kept to a floor of about "
                        + new BigDecimal(floor.getAsDouble(), new MathContext(3)).toPlainString() + " per " + reference;
        String doubt = assessment == null || assessment.confidence() >= ClassifyResult.DOUBTFUL_BELOW
                ? ""
                : "; this is doubtful (confidence " + beside(assessment.confidence(), ClassifyResult.DOUBTFUL_BELOW)
                        + "), and the runner-up is " + assessment.runnerUp().word();
        return verdict + " " + finding.reason().get() + steps + limit + doubt + ".";
    }

    /** The clause that compares a period's numbers with the thresholds of the rule {@code defacto}. */
    static String reason(Verdict verdict, Fit fit, double relativeVolatility, String how, RegimeThresholds limits) {
        String volatility =
                "it is " + beside(relativeVolatility, limits.managed()) + " times as volatile as the floaters";
        String managed = Words.number(limits.managed());
        String spread = "its spread is " + beside(100 * fit.spread(), 100 * limits.fixed()) + "%" + how;
        String fixed = Words.percent(limits.fixed());
        String tight = spread + ", under " + fixed + ", with " + drift(fit.drift());
        return switch (verdict) {
            case FALLING ->
                "it has " + drift(fit.drift()) + ", at least the " + Words.percent(limits.falling())
                        + " of a falling currency";
            case FLOATING -> volatility + ", not under the " + managed + " of a managed rate";
            case MANAGED ->
                volatility + ", under " + managed + ", but " + spread + ", not under the " + fixed + " of a peg";
            case CRAWL -> tight;
            case FIXED -> tight + (limits.crawls(fit.drift()) ? ", which so short a period cannot tell from none" : "");
        };
    }

    /** Two decimals, or as many more as show that a value is under its threshold. */
    private static String beside(double value, double threshold) {
        int decimals = 2;
        while (decimals < 6 && value < threshold && Precision.round(value, decimals) >= threshold) {
            decimals++;
        }
        return Words.format("%." + decimals + "f", value);
    }

    /** A share, rounded as in the table. */
    static String percent(double share, int decimals) {
        return Words.format("%." + decimals + "f%%", 100 * Math.abs(share));
    }

    /** Takes a drift in logs. */
    static String drift(double drift) {
        String size = percent(Math.expm1(drift), 1);
        if (Math.expm1(drift) >= 10) {
            return "a depreciation of 1,000% a year or more";
        }
        return size.equals("0.0%")
                ? "no drift"
                : (drift > 0 ? "a depreciation of " : "an appreciation of ") + size + " a year";
    }
}
