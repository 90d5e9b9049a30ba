package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What the model believes of each month, given all of them. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
public final class Posterior {
    /** The kinds of state are the verdicts, of which the two free ones count as one. */
    private static final HiddenMarkov CHAIN = new HiddenMarkov(
            new double[][] {
                {0.065, 0.005, 0, 0}, // from fixed
                {0.005, 0.035, 0.03, 0}, // from a crawl
                {0, 0.035, 0.03, 0}, // from managed
                {0, 0, 0, 0.065} // from free
            },
            0.006);

    private static final int TRENDS = States.Trend.values().length;

    /** The sum of the priors of the usual candidates. It is fixed, so that one more candidate changes no other's chance. */
    private static final double USUAL_PRIORS = 2.7;

    private final States states;
    private final List<AnchorCandidate> candidates;
    private final double[][] byScaleAndTrend;
    private final double[][] byVerdict;
    private final double[][] held;
    private final double[] noisy;
    private final double[] appreciating;

    public Posterior(PeriodMeasures measures, MonthlyEvidence evidence, RegimeThresholds limits) {
        states = new States(limits, measures.stretch().monthly());
        candidates = AnchorCandidates.of(measures.history(), evidence, limits);
        BitSet falls = SteppedFalls.in(measures, evidence, limits);
        Likelihoods ofAll = new Likelihoods(evidence, states, states.all(), falls);
        Likelihoods ofPegs = new Likelihoods(evidence, states, states.pegs(), falls);
        List<Likelihoods> tried = candidates.stream()
                .map(candidate -> candidate.kind() == AnchorCandidate.Kind.REGIONAL ? ofPegs : ofAll)
                .toList();
        List<HiddenMarkov.Block> blocks = IntStream.range(0, candidates.size())
                .mapToObj(c -> block(candidates.get(c), tried.get(c)))
                .toList();
        double[][][] probabilities = CHAIN.probabilities(blocks, evidence.months());
        byScaleAndTrend = new double[evidence.months()][states.scales() * TRENDS];
        byVerdict = new double[evidence.months()][Verdict.values().length];
        noisy = new double[evidence.months()];
        appreciating = new double[evidence.months()];
        held = new double[candidates.size()][];
        for (int c = 0; c < candidates.size(); c++) {
            held[c] = new double[probabilities[c].length];
            for (int row = 0; row < held[c].length; row++) {
                held[c][row] = add(candidates.get(c).from() + row, tried.get(c).states(), probabilities[c][row]);
            }
        }
    }

    private static HiddenMarkov.Block block(AnchorCandidate candidate, Likelihoods likelihoods) {
        States.State[] states = likelihoods.states();
        int[] kinds = Arrays.stream(states)
                .mapToInt(state -> Math.min(state.verdict().ordinal(), Verdict.FLOATING.ordinal()))
                .toArray();
        double[] inGroup = shares(
                states,
                Arrays.stream(states).mapToInt(state -> state.group().ordinal()).toArray());
        double[] priors = Vectors.of(
                states.length, s -> candidate.prior() / USUAL_PRIORS * States.prior(states[s].group()) * inGroup[s]);
        int[] bounds = IntStream.rangeClosed(0, CHAIN.shifts().length)
                .map(kind ->
                        (int) Arrays.stream(kinds).filter(other -> other < kind).count())
                .toArray();
        return new HiddenMarkov.Block(
                candidate.from(), bounds, shares(states, kinds), priors, likelihoods.of(candidate));
    }

    /** Each state's share of the weight of those with the same label. */
    private static double[] shares(States.State[] states, int[] labels) {
        double[] totals = new double[Verdict.values().length];
        for (int s = 0; s < states.length; s++) {
            totals[labels[s]] += states[s].weight();
        }
        return Vectors.of(states.length, s -> states[s].weight() / totals[labels[s]]);
    }

    /** Adds one candidate's probabilities to a month's, and returns the chance that the rate is held against it. */
    private double add(int month, States.State[] tried, double[] probabilities) {
        double anchored = 0;
        for (int s = 0; s < tried.length; s++) {
            States.State state = tried[s];
            double chance = probabilities[s];
            if (chance < 1e-9) {
                continue;
            }
            byScaleAndTrend[month][state.scale() * TRENDS + state.trend().ordinal()] += chance;
            byVerdict[month][state.verdict().ordinal()] += chance;
            anchored += state.verdict().hasAnchor() ? chance : 0;
            noisy[month] += state.noisy() ? chance : 0;
            appreciating[month] += state.verdict() == Verdict.CRAWL && state.drift() < 0 ? chance : 0;
        }
        return anchored;
    }

    public States states() {
        return states;
    }

    List<AnchorCandidate> candidates() {
        return candidates;
    }

    int months() {
        return byVerdict.length;
    }

    public double of(int month, Verdict verdict) {
        return byVerdict[month][verdict.ordinal()];
    }

    public double of(int month, VerdictGroup group) {
        return switch (group) {
            case FIXED -> of(month, Verdict.FIXED);
            case MIDDLE -> of(month, Verdict.CRAWL) + of(month, Verdict.MANAGED);
            case FREE -> of(month, Verdict.FLOATING) + of(month, Verdict.FALLING);
        };
    }

    public double of(int month, int scale, States.Trend trend) {
        return byScaleAndTrend[month][scale * TRENDS + trend.ordinal()];
    }

    /** The chance that the rate is held against a candidate, which is given by its index. */
    double heldAgainst(int month, int candidate) {
        return candidates.get(candidate).covers(month)
                ? held[candidate][month - candidates.get(candidate).from()]
                : 0;
    }

    /** The chance of a peg whose level is quoted with noise. */
    public double noisy(int month) {
        return noisy[month];
    }

    /** The chance of a crawl in one direction. */
    double crawling(int month, boolean upwards) {
        return upwards ? appreciating[month] : of(month, Verdict.CRAWL) - appreciating[month];
    }
}
