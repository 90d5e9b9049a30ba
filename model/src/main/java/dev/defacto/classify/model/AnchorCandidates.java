package dev.defacto.classify.model;

import dev.defacto.classify.rates.History;
import dev.defacto.classify.rates.Moves;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Lists the anchors, the regional currencies, and each basket that fits some years much better than they do. A basket is
 * considered only around the years that it fits, which keeps the model's cost in proportion to the dates.
 */
public final class AnchorCandidates {
    private static final int LEADING_ANCHORS = 2;
    private static final double LATER_ANCHOR_PRIOR = 0.05;
    private static final double REGIONAL_PRIOR = 0.003;

    /** Each weight beyond the second lets a basket fit about so many months by chance. */
    private static final double MONTHS_FOR_A_WEIGHT = 2.5;

    private static final double BASKET_PRIOR = 0.015;

    /** No basket can improve on a spread this small by more than rounding. */
    public static final double EXACT = 0.001;

    /**
     * A search in windows of some length, which overlap by half.
     *
     * @param gain the most that a new basket may leave of the least spread so far
     */
    private record Search(int months, boolean regional, double gain) {}

    private static final List<Search> SEARCHES = List.of(
            new Search(60, false, 0.85),
            new Search(60, true, 0.66),
            new Search(24, false, 0.6),
            new Search(12, false, 0.5));

    private final History history;
    private final MonthlyEvidence evidence;
    private final double pegged;
    private final List<AnchorCandidate> found = new ArrayList<>();

    private AnchorCandidates(History history, MonthlyEvidence evidence, double pegged) {
        this.history = history;
        this.evidence = evidence;
        this.pegged = pegged;
    }

    static List<AnchorCandidate> of(History history, MonthlyEvidence evidence, RegimeThresholds limits) {
        AnchorCandidates candidates = new AnchorCandidates(history, evidence, limits.fixed());
        for (String anchor : history.anchors()) {
            candidates.add(
                    AnchorCandidate.Kind.ANCHOR,
                    anchor,
                    history.anchors().indexOf(anchor) < LEADING_ANCHORS ? 1 : LATER_ANCHOR_PRIOR);
        }
        history.regional().forEach(currency -> candidates.add(AnchorCandidate.Kind.REGIONAL, currency, REGIONAL_PRIOR));
        SEARCHES.forEach(candidates::run);
        return candidates.found;
    }

    /** The currencies that a basket may hold. One that is itself pegged to an earlier one would only stand in for that. */
    public static List<String> members(
            List<String> anchors, List<String> regional, Function<String, double[]> moves, double pegged) {
        List<String> members = new ArrayList<>(anchors);
        for (String currency : regional) {
            double[] own = moves.apply(currency);
            if (anchors.stream()
                    .allMatch(anchor -> Moves.spread(Vectors.plus(own, -1, moves.apply(anchor))) >= pegged)) {
                members.add(currency);
            }
        }
        return members;
    }

    private void add(AnchorCandidate.Kind kind, String currency, double prior) {
        found.add(new AnchorCandidate(kind, Map.of(currency, 1.0), 0, evidence.months(), prior));
    }

    private void run(Search search) {
        int half = search.months() / 2;
        for (int start = -half - evidence.calendarIndex(0) % half; start < evidence.months(); start += half) {
            int from = Math.max(0, start);
            int to = Math.min(evidence.months(), start + search.months());
            if (to - from > half || (to - from == evidence.months() && !search.regional())) {
                look(search, from, to);
            }
        }
    }

    private void look(Search search, int from, int to) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < found.size(); i++) {
            AnchorCandidate known = found.get(i);
            if (known.kind() != AnchorCandidate.Kind.REGIONAL && known.from() <= from && known.to() > from) {
                double spread = Moves.spread(evidence.moves(known.weights(), from, to));
                if (spread < least) {
                    best = i;
                    least = spread;
                }
            }
        }
        int margin = search.months() / 2;
        int until = Math.min(evidence.months(), to + margin);
        found.set(best, found.get(best).until(until));
        if (least < EXACT) {
            return;
        }
        Function<String, double[]> moves = currency -> evidence.moves(currency, from, to);
        double wanted = search.gain() * least;
        BasketWeights.of(
                        search.regional()
                                ? members(history.anchors(), history.regional(), moves, pegged)
                                : history.anchors(),
                        moves,
                        wanted)
                .filter(weights -> weights.size() > 1
                        && Moves.spread(evidence.moves(weights, from, to))
                                < wanted * (1 - MONTHS_FOR_A_WEIGHT * (weights.size() - 2) / (to - from)))
                .ifPresent(weights -> found.add(new AnchorCandidate(
                        AnchorCandidate.Kind.BASKET, weights, Math.max(0, from - margin), until, BASKET_PRIOR)));
    }
}
