package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the model believes of each month, given all of them. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
public final class Posterior {
    /** The kinds of state are the verdicts, of which the two free ones count as one. */
    private static final double[][] SHIFTS = {
        {0.065, 0.012, 0.001, 0}, // from fixed
        {0.012, 0.035, 0.03, 0}, // from a crawl
        {0.035, 0.035, 0.03, 0}, // from managed
        {0, 0, 0, 0.065} // from free
    };

    /** The chance of any other change as a month begins: as a rule, at a step, and on a date that the study gives. */
    private static final double CHANGE = 0.02;

    private static final double CHANGE_AT_A_STEP = 0.7;
    private static final double KNOWN_CHANGE = 0.99;

    private static final Verdict[] VERDICTS = Verdict.values();

    /** The sum of the priors of the usual candidates. It is fixed, so that one more candidate changes no other's chance. */
    private static final double USUAL_PRIORS = 2.7;

    private final List<AnchorCandidate> candidates;

    private final double[][] byVerdict;
    private final Steps steps;
    private final double[][] held;
    private final double[] noisy;
    private final double[] appreciating;

    /** {@code known} are the months in which a regime is known to begin. */
    public Posterior(PeriodMeasures measures, MonthlyEvidence evidence, RegimeThresholds limits, Set<Integer> known) {
        States states = new States(limits, measures.stretch().monthly());
        candidates = AnchorCandidates.of(measures.history(), evidence, limits);
        steps = new Steps(measures, evidence, limits);
        Likelihoods ofAll = new Likelihoods(evidence, steps, states, states.all());
        Likelihoods ofPegs = new Likelihoods(evidence, steps, states, states.pegs());
        List<Likelihoods> tried = candidates.stream()
                .map(candidate -> candidate.kind() == AnchorCandidate.Kind.REGIONAL ? ofPegs : ofAll)
                .toList();
        List<HiddenMarkov.Block> blocks = IntStream.range(0, candidates.size())
                .mapToObj(c -> block(candidates.get(c), tried.get(c)))
                .toList();
        double[] changes = Vectors.of(
                evidence.months(),
                month -> known.contains(month) ? KNOWN_CHANGE : steps.border(month) ? CHANGE_AT_A_STEP : CHANGE);
        double[][][] probabilities = new HiddenMarkov(SHIFTS, changes).probabilities(blocks, evidence.months());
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
        List<Steps.Fall> falls = steps.falls();
        falls.stream().filter(fall -> !isRealignment(fall, falls)).toList().forEach(this::add);
    }

    /** A step is a realignment, however large, if the same peg or crawl goes on after it and a year brings no other fall. */
    private boolean isRealignment(Steps.Fall fall, List<Steps.Fall> falls) {
        int before = Math.max(0, fall.first() - 1);
        int after = Math.min(months() - 1, fall.last() + 1);
        return fall.isOneStep()
                && falls.stream().noneMatch(fall::isWithinAYearOf)
                && Stream.of(Verdict.FIXED, Verdict.CRAWL)
                        .anyMatch(verdict -> Math.min(of(before, verdict), of(after, verdict)) > 0.5);
    }

    private void add(Steps.Fall fall) {
        for (int month = fall.first(); month <= fall.last(); month++) {
            byVerdict[month] = Vectors.of(VERDICTS.length, v -> VERDICTS[v] == Verdict.FALLING ? 1 : 0);
            appreciating[month] = 0;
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
        int[] bounds = IntStream.rangeClosed(0, SHIFTS.length)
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
            if (chance < 1e-6) {
                continue;
            }
            byVerdict[month][state.verdict().ordinal()] += chance;
            anchored += state.verdict().hasAnchor() ? chance : 0;
            noisy[month] += state.memory() == States.Memory.NOISE ? chance : 0;
            appreciating[month] += state.verdict() == Verdict.CRAWL && state.drift() < 0 ? chance : 0;
        }
        return anchored;
    }

    public List<AnchorCandidate> candidates() {
        return candidates;
    }

    public int months() {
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

    /** The chance that the rate is held against a candidate, which is given by its index. */
    public double heldAgainst(int month, int candidate) {
        return candidates.get(candidate).covers(month)
                ? held[candidate][month - candidates.get(candidate).from()]
                : 0;
    }

    /** Whether the rate has stopped falling, if it ever fell. */
    public boolean rests(int month) {
        return steps.rests(month);
    }

    /** The chance of a peg whose level is quoted with noise. */
    public double noisy(int month) {
        return noisy[month];
    }

    /** The chance of a crawl in one direction. */
    public double crawling(int month, boolean upwards) {
        return upwards ? appreciating[month] : of(month, Verdict.CRAWL) - appreciating[month];
    }
}
