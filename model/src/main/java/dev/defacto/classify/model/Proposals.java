package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Divides the months into the periods that are right in the most months, as the model expects, less a price for each
 * period. A month scores for its group, and less for its verdict within the group and for its anchor.
 */
public final class Proposals {
    /** In months. */
    private static final double PRICE_OF_A_PERIOD = 1;

    /** A collapse may be over in less than the shortest period, and must still show. So its months count for more. */
    private static final double WEIGHT_OF_A_FALL = 2;

    private static final double FOR_THE_VERDICT = 0.4;
    /** Only its verdict tells a fall from a float, and the difference matters more than that of a crawl. */
    private static final double FOR_A_FALL = 1;

    private static final double FOR_THE_ANCHOR = 0.5;

    /** A verdict, with the index of its candidate if it has one, and the direction of a crawl. */
    private record Choice(Verdict verdict, int candidate, boolean appreciating) {}

    private Proposals() {}

    public static List<Proposal> of(Posterior posterior, MonthlyEvidence evidence, int shortest) {
        List<Choice> choices = choices(posterior);
        int months = posterior.months();
        // best[end] is the highest score of the months before end. For each choice, opening is the best start so far.
        double[] best = new double[months + 1];
        int[] start = new int[months + 1];
        int[] chosen = new int[months + 1];
        double[][] sums = new double[choices.size()][months + 1];
        double[] opening = new double[choices.size()];
        int[] opened = new int[choices.size()];
        for (int end = 1; end <= months; end++) {
            best[end] = Double.NEGATIVE_INFINITY;
            int latest = end - shortest;
            double weight = 1 + (WEIGHT_OF_A_FALL - 1) * posterior.of(end - 1, Verdict.FALLING);
            for (int l = 0; l < choices.size(); l++) {
                sums[l][end] = sums[l][end - 1] + weight * score(posterior, end - 1, choices.get(l));
                if (latest >= shortest && best[latest] - sums[l][latest] > opening[l]) {
                    opening[l] = best[latest] - sums[l][latest];
                    opened[l] = latest;
                }
                if (opening[l] + sums[l][end] - PRICE_OF_A_PERIOD > best[end]) {
                    best[end] = opening[l] + sums[l][end] - PRICE_OF_A_PERIOD;
                    start[end] = opened[l];
                    chosen[end] = l;
                }
            }
        }
        Deque<Proposal> periods = new ArrayDeque<>();
        for (int end = months; end > 0; end = start[end]) {
            Choice choice = choices.get(chosen[end]);
            periods.addFirst(new Proposal(
                    evidence.quoteBefore(start[end]),
                    evidence.quoteBefore(end),
                    choice.verdict(),
                    choice.verdict().hasAnchor() ? posterior.candidates().get(choice.candidate()) : null));
        }
        return List.copyOf(periods);
    }

    private static List<Choice> choices(Posterior posterior) {
        List<Choice> choices = new ArrayList<>(
                List.of(new Choice(Verdict.FLOATING, -1, false), new Choice(Verdict.FALLING, -1, false)));
        for (int c = 0; c < posterior.candidates().size(); c++) {
            choices.add(new Choice(Verdict.FIXED, c, false));
            if (posterior.candidates().get(c).kind() != AnchorCandidate.Kind.REGIONAL) {
                choices.addAll(List.of(
                        new Choice(Verdict.CRAWL, c, false),
                        new Choice(Verdict.CRAWL, c, true),
                        new Choice(Verdict.MANAGED, c, false)));
            }
        }
        return choices;
    }

    private static double score(Posterior posterior, int month, Choice choice) {
        double group = posterior.of(month, VerdictGroup.of(choice.verdict()));
        double verdict = choice.verdict() == Verdict.CRAWL
                ? posterior.crawling(month, choice.appreciating())
                : posterior.of(month, choice.verdict());
        if (choice.verdict().hasAnchor()) {
            return group
                    + FOR_THE_VERDICT * verdict
                    + FOR_THE_ANCHOR * posterior.heldAgainst(month, choice.candidate());
        }
        return (1 + FOR_THE_VERDICT + FOR_THE_ANCHOR) * group - FOR_A_FALL * (group - verdict);
    }
}
