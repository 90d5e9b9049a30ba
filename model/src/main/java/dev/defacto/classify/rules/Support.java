package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.VerdictGroup;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.stats.Quantiles;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The months that the model expects a verdict to get right, from one month up to but excluding another. A month counts
 * for its class, and less for its verdict within the class and for its anchor.
 */
final class Support {
    private static final double FOR_THE_VERDICT = 0.4;
    private static final double FOR_THE_ANCHOR = 0.5;
    private static final double MOST_FOR_A_MONTH = 1 + FOR_THE_VERDICT + FOR_THE_ANCHOR;

    /**
     * What a month loses under the wrong one of the two free verdicts. A fall may pause, but not rest.
     * One month's collapse within a float must pay for the two periods that it adds.
     */
    private static final double FALL_AS_FLOAT = 1.3;

    private static final double FLOAT_AS_FALL = 0.5;
    private static final double REST_AS_FALL = 2;

    /** What a period loses if it is like the one before it, and so tells a reader nothing new. */
    private static final double FOR_A_REPEAT = 4;
    /** A rate this close to a peg's parity has not left the peg. Chosen a little over the ERM's margin, for the CFA francs of 1972. */
    private static final double MARGIN_OF_A_PEG = 0.025;
    /** How many times longer a peg must be than a period that it takes in. */
    private static final int MUCH_LONGER = 4;

    private record Label(Verdict verdict, boolean appreciating) {}

    private static final List<Label> LABELS = List.of(
            new Label(Verdict.FIXED, false),
            new Label(Verdict.CRAWL, false),
            new Label(Verdict.CRAWL, true),
            new Label(Verdict.MANAGED, false),
            new Label(Verdict.FLOATING, false),
            new Label(Verdict.FALLING, false));

    /** The verdict with the most support, and what the rate is then held against. */
    record Best(Verdict verdict, @Nullable AnchorCandidate candidate, double months) {}

    private final Posterior posterior;
    private final UnbrokenRates stretch;

    /** Running sums over the months. */
    private final double[][] byLabel;

    private final double[][] byCandidate;

    Support(Posterior posterior, UnbrokenRates stretch) {
        this.stretch = stretch;
        this.posterior = posterior;
        byLabel = LABELS.stream().map(label -> sums(month -> of(month, label))).toArray(double[][]::new);
        List<AnchorCandidate> candidates = posterior.candidates();
        double[][] own = IntStream.range(0, candidates.size())
                .mapToObj(c -> sums(month -> FOR_THE_ANCHOR * posterior.heldAgainst(month, c)))
                .toArray(double[][]::new);
        byCandidate = new double[own.length][posterior.months() + 1];
        for (int c = 0; c < own.length; c++) {
            for (int other = 0; other < own.length; other++) {
                if (candidates.get(c).isLike(candidates.get(other))) {
                    // Of baskets that are alike, the one that the model itself prefers must win.
                    Vectors.add(byCandidate[c], c == other ? 1 : 0.99, own[other]);
                }
            }
        }
    }

    private double[] sums(IntToDoubleFunction ofMonth) {
        double[] sums = new double[posterior.months() + 1];
        for (int month = 0; month < posterior.months(); month++) {
            // A fall may be over in a month, and must still be worth a period. So its months count twice.
            sums[month + 1] = sums[month] + (1 + posterior.of(month, Verdict.FALLING)) * ofMonth.applyAsDouble(month);
        }
        return sums;
    }

    private double of(int month, Label label) {
        double group = posterior.of(month, VerdictGroup.of(label.verdict()));
        double verdict = label.verdict() == Verdict.CRAWL
                ? posterior.crawling(month, label.appreciating())
                : posterior.of(month, label.verdict());
        double cost = label.verdict() != Verdict.FALLING
                ? FALL_AS_FLOAT
                : posterior.rests(month) ? REST_AS_FALL : FLOAT_AS_FALL;
        return label.verdict().hasAnchor()
                ? group + FOR_THE_VERDICT * verdict
                : MOST_FOR_A_MONTH * group - cost * (group - verdict);
    }

    Best best(int from, int to) {
        int anchor = 0;
        for (int c = 1; c < byCandidate.length; c++) {
            anchor = byCandidate[c][to] - byCandidate[c][from] > byCandidate[anchor][to] - byCandidate[anchor][from]
                    ? c
                    : anchor;
        }
        Best best = new Best(Verdict.FLOATING, null, Double.NEGATIVE_INFINITY);
        for (int l = 0; l < byLabel.length; l++) {
            Verdict verdict = LABELS.get(l).verdict();
            double months = byLabel[l][to]
                    - byLabel[l][from]
                    + (verdict.hasAnchor() ? byCandidate[anchor][to] - byCandidate[anchor][from] : 0);
            if (months > best.months()) {
                best = new Best(
                        verdict, verdict.hasAnchor() ? posterior.candidates().get(anchor) : null, months);
            }
        }
        return best;
    }

    double of(Finding finding, int from, int to) {
        Verdict verdict = finding.verdict();
        double[] sums = byLabel[
                LABELS.indexOf(new Label(
                        verdict, verdict == Verdict.CRAWL && finding.fit().drift() < 0))];
        double anchored = 0;
        for (int c = 0; verdict.hasAnchor() && c < byCandidate.length; c++) {
            AnchorCandidate candidate = posterior.candidates().get(c);
            if (candidate.kind() == AnchorCandidate.Kind.BASKET
                    ? finding.fit().weights().size() > 1
                    : candidate.weights().containsKey(finding.fit().anchor())) {
                anchored = Math.max(anchored, byCandidate[c][to] - byCandidate[c][from]);
            }
        }
        return sums[to] - sums[from] + anchored;
    }

    /** What two periods lose by standing side by side. One that never left the other's margins is no period at all. */
    double lostBetween(Period earlier, Period later) {
        if (liesWithin(earlier, later) || liesWithin(later, earlier)) {
            return MOST_FOR_A_MONTH * Math.min(earlier.months(stretch), later.months(stretch));
        }
        return earlier.finding().repeats(later.finding()) ? FOR_A_REPEAT : 0;
    }

    /** Whether a held rate stays near the parity of a much longer peg beside it. */
    private boolean liesWithin(Period period, Period peg) {
        if (peg.verdict() != Verdict.FIXED
                || !period.verdict().hasAnchor()
                || MUCH_LONGER * period.months(stretch) > peg.months(stretch)) {
            return false;
        }
        Map<String, Double> anchor = peg.finding().fit().weights();
        double parity = Quantiles.median(stretch.quoted(anchor, peg.before(), peg.last()));
        return Arrays.stream(stretch.quoted(anchor, period.before(), period.last()))
                .allMatch(rate -> Math.abs(rate - parity) < MARGIN_OF_A_PEG);
    }
}
