package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.data.Currencies;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells each method's periods in plain words. */
final class PeriodSentences {
    /** Smaller weights go unmentioned. */
    private static final double SLIGHT_WEIGHT = 0.05;

    private PeriodSentences() {}

    static List<Spell> of(ClassifyResult result) {
        return result.segments().stream()
                .map(segment -> new Spell(
                        segment.from(),
                        segment.to(),
                        ClassifyPresenter.name(segment.regime()),
                        ClassifyFigures.colour(segment.regime()),
                        requireNonNullElse(segment.anchor(), ""),
                        sentence(segment) + doubt(segment),
                        segment.doubtful() ? ClassifyPresenter.name(requireNonNull(segment.runnerUp())) : ""))
                .toList();
    }

    private static String doubt(ClassifyResult.Segment segment) {
        return segment.doubtful()
                ? " The verdict is doubtful (confidence " + (int) (100 * requireNonNull(segment.confidence()))
                        + "%); the runner-up is "
                        + requireNonNull(segment.runnerUp()).word() + "."
                : "";
    }

    private static String sentence(ClassifyResult.Segment segment) {
        Map<String, Double> weights = segment.weights();
        String anchor = weights == null ? the(segment.reference()) : basket(weights);
        String pace = Digits.fixed(100 * Math.abs(segment.drift()), 1) + "% a year";
        String told = switch (segment.regime()) {
            case FIXED -> "The currency was fixed to " + anchor + ".";
            case CRAWL ->
                "The currency crawled against " + anchor
                        + (segment.drift() > 0 ? ", depreciating by " : ", appreciating by ") + pace + ".";
            case MANAGED ->
                "The currency was managed against " + anchor + ", with "
                        + Digits.fixed(100 * segment.relativeVolatility(), 0) + "% of the major floaters' volatility.";
            case FLOATING ->
                "The currency floated, with " + Digits.fixed(100 * segment.relativeVolatility(), 0)
                        + "% of the major floaters' volatility.";
            case FALLING ->
                "The currency fell freely, losing "
                        + (segment.drift() < 999
                                ? Digits.fixed(100 * ClassifyPresenter.lossOfValue(segment.drift()), 1)
                                : "over 99.9")
                        + "% of its value against " + anchor + " a year.";
        };
        return segment.realignments().isEmpty()
                ? told
                : told + " It was "
                        + Words.list(segment.realignments().stream()
                                .map(step -> (step.size() > 0 ? "devalued" : "revalued") + " by "
                                        + Digits.fixed(100 * Math.abs(ClassifyPresenter.lossOfValue(step.size())), 1)
                                        + "% in "
                                        + YearMonth.from(step.date()))
                                .toList())
                        + ".";
    }

    /** A period that spans a long gap in the data is told as two. */
    static List<Spell> of(RegimeResult result) {
        List<Spell> spells = new ArrayList<>();
        for (RegimeResult.Segment segment : result.segments()) {
            BasketResult.Segment basket = RegimeTables.mainBasket(result, segment);
            String anchor = basket(weights(basket));
            Double band = segment.band();
            String sentence = switch (segment.verdict()) {
                case FIXED -> "The currency was fixed to " + anchor + ".";
                case BBC ->
                    "The currency kept to a band" + (band == null ? "" : " of ±" + Digits.fixed(100 * band, 1) + "%")
                            + " around " + anchor + ".";
                case MANAGED -> "The currency was managed against " + anchor + ".";
                case FLOATING ->
                    "The currency floated; its deviation from the basket had a standard deviation of "
                            + Digits.fixed(100 * segment.sd(), 1) + "%.";
            };
            RegimeFigures.spans(result, segment::equals)
                    .forEach(span -> spells.add(new Spell(
                            Collections.max(List.of(segment.from(), LocalDate.ofEpochDay(span.first()))),
                            LocalDate.ofEpochDay(span.last()),
                            RegimePresenter.name(segment.verdict()),
                            RegimeFigures.colour(segment.verdict()),
                            segment.verdict() == Regime.FLOATING ? "" : basket.mainAnchor(),
                            sentence)));
        }
        return spells;
    }

    static List<Spell> of(BasketResult result) {
        return result.segments().stream()
                .map(segment -> new Spell(
                        segment.from(),
                        segment.to(),
                        "",
                        Layer.PALETTE.get(
                                List.copyOf(segment.weights().keySet()).indexOf(segment.mainAnchor())
                                        % Layer.PALETTE.size()),
                        segment.mainAnchor(),
                        "The currency moved most like " + basket(weights(segment)) + ", with an R² of "
                                + Digits.fixed(segment.rSquared(), 2) + "."))
                .toList();
    }

    private static Map<String, Double> weights(BasketResult.Segment segment) {
        Map<String, Double> weights = new LinkedHashMap<>();
        segment.weights().forEach((anchor, weight) -> weights.put(anchor, weight.estimate()));
        return weights;
    }

    private static String basket(Map<String, Double> weights) {
        List<Map.Entry<String, Double>> held = weights.entrySet().stream()
                .filter(weight -> Math.abs(weight.getValue()) >= SLIGHT_WEIGHT)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        if (held.size() == 1 && Math.abs(held.get(0).getValue() - 1) < 2 * SLIGHT_WEIGHT) {
            return the(held.get(0).getKey());
        }
        return held.isEmpty()
                ? "none of the anchors"
                : "a basket of "
                        + Words.list(held.stream()
                                .map(weight -> Digits.fixed(100 * weight.getValue(), 0) + "% " + weight.getKey())
                                .toList());
    }

    private static String the(String currency) {
        return "the " + Currencies.name(currency).replaceFirst("^Euro$", "euro").replaceFirst("^Pound ", "pound ");
    }
}
