package dev.defacto.fear;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.data.Quote;
import dev.defacto.method.MonthlySeries;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Quantiles;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One currency's rates against those that it may follow. The mark stands for the euro before 1999.
 *
 * @param first the currency that it is measured against unless another is clearly nearer
 * @param anchors the study's, in which reserves are taken to be held
 * @param candidates those that may be its anchor; none if the study names the reference
 */
record AnchorRates(String first, List<String> anchors, List<String> candidates, Map<String, MonthlySeries> rates) {
    private static final String EURO = "EUR";
    private static final String MARK = "DEM";
    private static final YearMonth FIRST_CHANGE_OF_THE_EURO = YearMonth.of(1999, 2);
    private static final List<String> REGIONAL =
            StudyParser.options("{}", ClassifyOptions.class).regionalAnchors();

    /** By chance a float is a little nearer to one anchor than to another, so the moves must be a quarter smaller. */
    private static final double HANDICAP_OF_AN_ANCHOR = 4 / 3.0;

    /** Neighbours move together without any tie, so only a peg makes one of them the anchor. */
    private static final double HANDICAP_OF_A_NEIGHBOUR = 2.5;

    /** The t-statistic of an echo of the anchor's moves. It is high, since a dozen candidates are tried in both directions. */
    private static final double OUT_OF_STEP = 3;

    /** A median monthly move under this leaves nearly every month inside the usual bands. */
    private static final double HARMLESS_MOVE = 0.0025;

    private static final int FEWEST_YEARLY_MOVES = 24;

    /** The currencies that a sample should have if it can. */
    static Stream<String> wanted(List<String> anchors) {
        return Stream.of(anchors, REGIONAL, List.of(MARK)).flatMap(List::stream);
    }

    /** {@code against} gives the rate against a currency, if the data have one. */
    static AnchorRates of(
            Quote quote, Function<String, Optional<MonthlySeries>> against, List<String> anchors, boolean ownAnchor) {
        String home = quote.units();
        Map<String, MonthlySeries> rates = new LinkedHashMap<>();
        Stream.concat(Stream.of(quote.per()), wanted(anchors).filter(code -> !isSame(code, home)))
                .distinct()
                .forEach(code -> against.apply(code).ifPresent(rate -> rates.put(code, rate)));
        // A rate cannot show which of two currencies follows the other, so each may follow only those before it.
        List<String> candidates = Stream.of(List.of(quote.per()), anchors, REGIONAL)
                .flatMap(List::stream)
                .takeWhile(code -> ownAnchor && !isSame(code, home))
                .toList();
        return new AnchorRates(quote.per(), anchors, candidates, rates);
    }

    private static boolean isSame(String one, String other) {
        return one.equals(other) || List.of(EURO, MARK).containsAll(List.of(one, other));
    }

    List<YearMonth> months() {
        return requireNonNull(rates.get(first)).months();
    }

    /** The price of a currency over its price a month before, or NaN. */
    double ratio(String currency, YearMonth month) {
        boolean mark = currency.equals(EURO)
                && !first.equals(EURO)
                && month.isBefore(FIRST_CHANGE_OF_THE_EURO)
                && rates.containsKey(MARK);
        double ratio = mark ? ratio(MARK, month) : Double.NaN;
        MonthlySeries rate = rates.get(currency);
        return Double.isNaN(ratio) && rate != null ? rate.ratio(month) : ratio;
    }

    /** The change in the price of an anchor as a share, or NaN. */
    double change(Anchor anchor, YearMonth month) {
        return anchor.quotedApart()
                ? Double.NaN
                : anchor.weights().entrySet().stream()
                                .mapToDouble(part -> Math.pow(ratio(part.getKey(), month), part.getValue()))
                                .reduce(1, (a, b) -> a * b)
                        - 1;
    }

    /** Whether the currency has a change in most of the months in which the first has one. */
    boolean covers(String currency, List<YearMonth> months) {
        return 2 * moves(currency, months).length > moves(first, months).length;
    }

    /** The candidate against which the median move is smallest, unless the quotes hide a peg to another. */
    Anchor nearest(List<YearMonth> months) {
        String stillest = stillest(months);
        String second = anchors.stream()
                .filter(code -> !isSame(code, stillest))
                .findFirst()
                .orElse(stillest);
        Optional<String> tied = Stream.concat(candidates.stream(), Stream.of(stillest))
                .distinct()
                .filter(code -> isQuotedApart(code, code.equals(stillest) ? second : stillest, months))
                .findFirst();
        String nearest = tied.orElse(stillest);
        boolean mark = nearest.equals(EURO)
                && !first.equals(EURO)
                && covers(MARK, months)
                && Collections.max(months).isBefore(FIRST_CHANGE_OF_THE_EURO);
        return Anchor.of(mark ? MARK : nearest, tied.isPresent());
    }

    String stillest(List<YearMonth> months) {
        return candidates.stream()
                .filter(code -> covers(code, months))
                .min(Comparator.comparingDouble(code -> handicap(code) * Quantiles.median(moves(code, months))))
                .orElse(first);
    }

    /** Whether the rate keeps its level against a currency, as it does not against a rival, but follows it too early or late for monthly moves to show that. */
    private boolean isQuotedApart(String code, String rival, List<YearMonth> months) {
        double[] own = yearlyMoves(code, months);
        if (own.length < FEWEST_YEARLY_MOVES || Quantiles.median(moves(code, months)) < HARMLESS_MOVE) {
            return false;
        }
        // Two currencies that merely slide at one pace are not tied.
        return HANDICAP_OF_A_NEIGHBOUR * Quantiles.around(0, own, 0.5)
                        < Quantiles.aroundMedian(yearlyMoves(rival, months), 0.5, 0)
                && IntStream.of(-1, 1).anyMatch(lag -> echo(code, rival, months, lag) > OUT_OF_STEP);
    }

    private double[] yearlyMoves(String currency, List<YearMonth> months) {
        double[] logs = months.stream()
                .mapToDouble(month -> Math.log(ratio(currency, month)))
                .toArray();
        return IntStream.rangeClosed(12, logs.length)
                .mapToDouble(end -> StatUtils.sum(logs, end - 12, 12))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The t-statistic of the move against a currency on that currency's own move against a rival, so many months before. */
    private double echo(String code, String rival, List<YearMonth> months, int lag) {
        SimpleRegression pairs = new SimpleRegression();
        for (YearMonth month : months) {
            double theirs = Math.log(ratio(rival, month.minusMonths(lag)) / ratio(code, month.minusMonths(lag)));
            double own = Math.log(ratio(code, month));
            if (Double.isFinite(theirs + own)) {
                pairs.addData(theirs, own);
            }
        }
        return pairs.getSlope() / pairs.getSlopeStdErr();
    }

    private double handicap(String code) {
        return code.equals(first) ? 1 : anchors.contains(code) ? HANDICAP_OF_AN_ANCHOR : HANDICAP_OF_A_NEIGHBOUR;
    }

    private double[] moves(String currency, List<YearMonth> months) {
        return months.stream()
                .mapToDouble(month -> Math.abs(Math.log(ratio(currency, month))))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The currencies whose returns against a reference revalue the reserves: the study's anchors, and any that are followed. */
    List<String> others(String reference, List<String> followed, List<YearMonth> months) {
        return Stream.concat(
                        anchors.stream(),
                        followed.stream().filter(code -> anchors.stream().noneMatch(anchor -> isSame(anchor, code))))
                .distinct()
                .filter(code -> !isSame(code, reference) && covers(code, months))
                .toList();
    }
}
