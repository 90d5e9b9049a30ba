package dev.defacto.classify.rules;

import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.Proposal;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.model.VerdictGroup;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model lets drift and scale shift within a regime, but a row of the table has one of each. Where that costs a held
 * period its verdict, the period is divided into the parts whose own verdicts the model expects to be right most often.
 */
record PeriodSplitter(Judge judge, MonthlyEvidence evidence, Posterior posterior, RegimeThresholds limits) {
    /** A period may be cut into equal shares, and at its largest moves. */
    private static final int SHARES = 7;

    private static final int LARGEST_MOVES = 3;

    /** In months. Among shorter parts, some would be calm by chance. */
    private static final int SHORTEST_PART = 9;

    /** The same where even the daily returns are as calm as a peg's, as in a crawl that gathers speed. */
    private static final int SHORTEST_SMOOTH_PART = 4;

    /** The months that each further part must put right. */
    private static final double PRICE_OF_A_PART = 3;

    /** Of divisions that get the same months right, the one that fits best wins, and not one picked by rounding. */
    private static final double FOR_A_TIE = 1e-6;

    /** The best parts up to some month, and the months that they get right less their price. */
    private record Parts(List<JudgedProposal> parts, double score) {}

    List<JudgedProposal> of(JudgedProposal whole) {
        Proposal proposal = whole.proposal();
        AnchorCandidate candidate = proposal.candidate();
        if (candidate == null || !whole.beliesTheModel()) {
            return List.of(whole);
        }
        int first = evidence.monthOf(proposal.before() + 1);
        int end = evidence.monthOf(proposal.last()) + 1;
        boolean smooth =
                Quantiles.median(Vectors.of(end - first, i -> evidence.spreadOfDays(first + i))) < limits.fixed();
        int shortest = Math.max(limits.months(), smooth ? SHORTEST_SMOOTH_PART : SHORTEST_PART);
        NavigableMap<Integer, Parts> best = new TreeMap<>(Map.of(first, new Parts(List.of(), 0)));
        for (int to : cuts(candidate, first, end, shortest)) {
            best.headMap(to - shortest, true).entrySet().stream()
                    .map(start -> extended(start.getValue(), proposal, start.getKey(), to))
                    .max(Comparator.comparingDouble(Parts::score))
                    .ifPresent(parts -> best.put(to, parts));
        }
        Parts chosen = best.get(end);
        return chosen == null || chosen.parts().size() == 1
                ? List.of(whole)
                : chosen.parts().stream().flatMap(part -> of(part).stream()).toList();
    }

    private int[] cuts(AnchorCandidate candidate, int first, int end, int shortest) {
        double[] moves = evidence.moves(candidate.weights(), first, end);
        List<Integer> jumps = new ArrayList<>();
        for (int move : Vectors.ascendingOrder(Vectors.of(moves.length, i -> -Math.abs(moves[i])))) {
            int month = first + move / evidence.perMonth();
            if (jumps.size() < LARGEST_MOVES && jumps.stream().allMatch(other -> Math.abs(other - month) >= shortest)) {
                jumps.add(month);
            }
        }
        return IntStream.concat(
                        jumps.stream().mapToInt(Integer::intValue),
                        IntStream.rangeClosed(1, SHARES).map(share -> first + (end - first) * share / SHARES))
                .filter(month -> month == end || month <= end - shortest)
                .sorted()
                .distinct()
                .toArray();
    }

    private Parts extended(Parts before, Proposal whole, int from, int to) {
        JudgedProposal part = judge.judge(whole.between(evidence.quoteBefore(from), evidence.quoteBefore(to)));
        VerdictGroup group = VerdictGroup.of(part.period().verdict());
        double right = 0;
        for (int month = from; month < to; month++) {
            // To take a peg for a managed rate, or the reverse, is half right.
            right += group == VerdictGroup.FREE
                    ? posterior.of(month, group)
                    : (posterior.of(month, group) + 1 - posterior.of(month, VerdictGroup.FREE)) / 2;
        }
        right -= FOR_A_TIE * (to - from) * part.period().finding().relativeVolatility();
        return new Parts(
                Stream.concat(before.parts().stream(), Stream.of(part)).toList(),
                before.score() + right - PRICE_OF_A_PART);
    }
}
