package dev.defacto.classify.rules;

import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.AnchorCandidates;
import dev.defacto.classify.model.BasketWeights;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Measures a period against what the model proposed, and against what would stand in for that.
 *
 * @param pegged the spread under which a regional currency counts as pegged, and so stays out of baskets
 */
record AnchorFits(PeriodMeasures measures, double pegged) {
    /** A basket has more freedom to fit, so it may leave no more than this of the best anchor's spread. */
    private static final double BASKET_GAIN = 0.9;

    private static final int MONTHS_TO_TELL_ANCHORS = 36;
    private static final int MONTHS_TO_FIT_WEIGHTS = 24;

    /** Over a few months some anchor is near by chance, so a short period takes the one that is nearest around it. */
    String usual(int from, int to) {
        UnbrokenRates stretch = measures.stretch();
        int more = Math.max(0, stretch.steps(MONTHS_TO_TELL_ANCHORS) - (to - from)) / 2;
        return measures.nearest(measures.window(Math.max(0, from - more), Math.min(stretch.size() - 1, to + more)))
                .anchor();
    }

    /** The fits to try, in order. A basket must beat every currency of its own in this period. */
    List<Fit> of(AnchorCandidate candidate, Window window, int from, int to) {
        if (candidate.kind() == AnchorCandidate.Kind.ANCHOR) {
            return List.of(window.held(candidate.weights()));
        }
        List<String> anchors = measures.history().anchors();
        Fit usual = window.held(Map.of(usual(from, to), 1.0));
        if (candidate.kind() == AnchorCandidate.Kind.REGIONAL) {
            return List.of(window.held(candidate.weights()), usual);
        }
        List<String> regional = measures.history().regional().stream()
                .filter(candidate.weights()::containsKey)
                .toList();
        // A few months would give other weights by chance, so they keep the candidate's.
        List<Map<String, Double>> baskets = new ArrayList<>();
        if (window.months() >= MONTHS_TO_FIT_WEIGHTS) {
            Stream.of(AnchorCandidates.members(anchors, regional, window::moves, pegged), anchors)
                    .distinct()
                    .forEach(members -> baskets.add(BasketWeights.of(members, window::moves)));
        } else {
            baskets.add(candidate.weights());
        }
        Fit single = window.held(measures.nearest(window).weights());
        List<Fit> fits = new ArrayList<>();
        for (Fit basket : baskets.stream().map(window::held).toList()) {
            Fit member = basket.weights().keySet().stream()
                    .map(currency -> window.held(Map.of(currency, 1.0)))
                    .min(Comparator.comparingDouble(Fit::spread))
                    .orElseThrow();
            if (single.spread() >= AnchorCandidates.EXACT && basket.spread() < BASKET_GAIN * single.spread()) {
                fits.add(basket.spread() < member.spread() ? basket : member);
            }
        }
        fits.add(usual);
        return fits;
    }
}
