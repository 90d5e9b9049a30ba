package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * How likely each month's moves are in each of some states. A move is the state's drift plus Student's t with
 * four degrees of freedom, or with a small chance a jump of any size, so that a peg that is moved in steps stays a peg.
 */
public final class Likelihoods {
    /** The 90th percentile of that t distribution, which is its spread. */
    public static final double SPREAD_OF_T = 1.533;

    private static final double JUMP_CHANCE = 0.02;
    private static final double JUMP_SCALE = 0.05;

    /** Where a level is quoted with noise, the share of a surprise that the next move is expected to undo. */
    private static final double UNDONE = 0.7;

    /** A larger surprise is a step of the level, and is not undone. */
    private static final double LARGEST_NOISE = 0.06;

    /** The size of those surprises, as a multiple of the state's scale. */
    private static final double NOISE = 3.5;

    /** A move that exceeds the one before it by this much is a step, and sets no pace. */
    private static final double LARGEST_CHANGE_OF_PACE = 0.03;

    /** What is left of the likelihood of a wandering crawl or a fall, in a month in which the rate does not go its way. */
    private static final double CRAWL_AT_REST = 0.2;

    private static final double FALL_AT_REST = 0.5;

    /** A fall rests in a month in which it loses less. */
    private static final double RESTING = 0.01;

    /** A scale is as likely as ever up to this multiple of the spread that a month's days imply. */
    private static final double WIDEST_FOR_CALM_DAYS = 2.8;

    private static final double DESPITE_CALM_DAYS = 0.05;

    /** What is left of the likelihood of a managed or free rate, in a narrow band that ends in a leap. */
    private static final double DESPITE_A_BAND = 0.4;

    /** What is left of the likelihood of a peg, if in a year it creeps through the IMF's band, and by this share in each half. */
    private static final double PEG_THAT_CREEPS = 0.5;

    private static final double BAND_OF_A_PEG = 0.02;
    private static final double LEAST_IN_A_HALF = 0.15;
    private static final int MONTHS_OF_CREEPING = 6;

    private final MonthlyEvidence evidence;
    private final Steps steps;
    private final States.State[] states;
    private final double[] drifts;

    /** One for a state with this memory, and otherwise zero. */
    private final double[] noisy;

    private final double[] wandering;

    /** The states that need the rate to go their way. */
    private final int[] falls;

    private final int[] crawls;
    /** The states that need it to stay. */
    private final int[] pegs;

    /** By month and state, one over the scale of a move. */
    private final double[][] precisions;

    /** By month and state, what the evidence other than the moves leaves of the likelihood. No candidate changes it. */
    private final double[][] discounts;

    Likelihoods(MonthlyEvidence evidence, Steps steps, States scales, List<States.State> tried) {
        this.steps = steps;
        this.evidence = evidence;
        states = tried.toArray(States.State[]::new);
        noisy = Vectors.of(states.length, s -> states[s].memory() == States.Memory.NOISE ? 1 : 0);
        wandering = Vectors.of(states.length, s -> states[s].memory() == States.Memory.PACE ? 1 : 0);
        drifts = Vectors.of(states.length, s -> (1 - wandering[s]) * states[s].drift());
        falls = Vectors.where(0, states.length, s -> states[s].verdict() == Verdict.FALLING);
        crawls = Vectors.where(0, states.length, s -> wandering[s] > 0);
        pegs = Vectors.where(0, states.length, s -> states[s].verdict() == Verdict.FIXED && noisy[s] == 0);
        precisions = new double[evidence.months()][states.length];
        discounts = new double[evidence.months()][states.length];
        for (int month = 0; month < evidence.months(); month++) {
            prepare(month, scales);
        }
    }

    private void prepare(int month, States scales) {
        double[] spreads = Vectors.of(scales.scales(), scale -> scales.spread(scale, evidence.yardstick(month)));
        for (int s = 0; s < states.length; s++) {
            double spread = spreads[states[s].scale()];
            precisions[month][s] = SPREAD_OF_T / spread / (states[s].memory() == States.Memory.NOISE ? NOISE : 1);
            boolean wide = steps.isPegged(month) && !scales.isTight(states[s].scale());
            discounts[month][s] = afterCalmDays(month, spread) * (wide ? DESPITE_A_BAND : 1);
        }
    }

    /**
     * What is left of a spread's likelihood, given how calm the month was. Calm days and smooth runs speak against a wide spread, and
     * so show a peg within a few months. Wild days say nothing, since they may be noise in the quotes.
     */
    private double afterCalmDays(int month, double spread) {
        double ratio = (WIDEST_FOR_CALM_DAYS * evidence.calmest(month) + AnchorCandidates.EXACT) / spread;
        return ratio < 1 ? Math.max(DESPITE_CALM_DAYS, ratio * ratio) : 1;
    }

    States.State[] states() {
        return states;
    }

    /** The density of Student's t with four degrees of freedom. */
    public static double student(double z) {
        double base = 1 + z * z / 4;
        return 0.375 / (base * base * Math.sqrt(base));
    }

    /** The density of a jump, which is Cauchy's. */
    public static double jump(double move) {
        return 1 / (Math.PI * JUMP_SCALE * (1 + move * move / (JUMP_SCALE * JUMP_SCALE)));
    }

    /** By month from the candidate's first, and by state. */
    double[][] of(AnchorCandidate candidate) {
        double[] moves = evidence.moves(candidate.weights(), candidate.from(), candidate.to());
        // What the next move is expected to undo, if the level is quoted with noise.
        double[] undone = new double[moves.length];
        for (int i = 1; i < moves.length; i++) {
            double surprise = moves[i - 1] + undone[i - 1];
            undone[i] = Math.abs(surprise) < LARGEST_NOISE ? UNDONE * surprise : 0;
        }
        double[] crept = crept(moves);
        double[][] table = new double[candidate.to() - candidate.from()][];
        for (int row = 0; row < table.length; row++) {
            int month = candidate.from() + row;
            int first = row * evidence.perMonth();
            double[] likelihoods = ofMove(month, 0, moves[first], undone[first], pace(moves, first));
            if (evidence.perMonth() == 2) {
                combine(likelihoods, ofMove(month, 1, moves[first + 1], undone[first + 1], pace(moves, first + 1)));
            }
            Vectors.multiply(likelihoods, discounts[month]);
            if (candidate.weights().size() == 1 && !steps.isPegged(month) && creeps(crept, first)) {
                for (int s : pegs) {
                    likelihoods[s] *= PEG_THAT_CREEPS;
                }
            }
            table[row] = likelihoods;
        }
        return table;
    }

    /**
     * Whether the rate goes one way in the half year before a move and in the half year from it, by small moves. These may be
     * too uneven for a crawl's drift, but a peg would have kept to its parity. A basket's level creeps with any error in its weights.
     */
    private boolean creeps(double[] crept, int move) {
        int reach = MONTHS_OF_CREEPING * evidence.perMonth();
        double start = crept[Math.max(0, move - reach)];
        double year = crept[Math.min(crept.length - 1, move + reach)] - start;
        double before = (crept[move] - start) / year;
        return Math.abs(year) > BAND_OF_A_PEG && Math.min(before, 1 - before) > LEAST_IN_A_HALF;
    }

    /** The running sum of the small moves. */
    private double[] crept(double[] moves) {
        double[] sums = new double[moves.length + 1];
        for (int i = 0; i < moves.length; i++) {
            sums[i + 1] = sums[i] + (Math.abs(moves[i]) < BAND_OF_A_PEG ? moves[i] / evidence.perMonth() : 0);
        }
        return sums;
    }

    /** The move of a month earlier, or of two if that one was a step. */
    private double pace(double[] moves, int move) {
        int month = evidence.perMonth();
        double last = move < month ? 0 : moves[move - month];
        double before = move < 2 * month ? 0 : moves[move - 2 * month];
        double pace = Math.abs(last) - Math.abs(before) > LARGEST_CHANGE_OF_PACE ? before : last;
        return Double.isNaN(pace) ? 0 : pace;
    }

    /** A month's two moves overlap, so together they count as one. */
    private static void combine(double[] likelihoods, double[] second) {
        for (int s = 0; s < likelihoods.length; s++) {
            likelihoods[s] = Math.sqrt(likelihoods[s] * second[s]);
        }
    }

    private double[] ofMove(int month, int half, double move, double undone, double pace) {
        double[] likelihoods = new double[states.length];
        if (Double.isNaN(move)) {
            // A peg outlasts a short hole in its anchor's quotes, but not a long one.
            Arrays.fill(likelihoods, JUMP_CHANCE * jump(0));
            return likelihoods;
        }
        double years = evidence.years(month * evidence.perMonth() + half);
        double asJump = JUMP_CHANCE * jump(move);
        double[] precision = precisions[month];
        for (int s = 0; s < likelihoods.length; s++) {
            double residual = move - drifts[s] * years + noisy[s] * undone - wandering[s] * pace;
            likelihoods[s] = (1 - JUMP_CHANCE) * precision[s] * student(residual * precision[s]) + asJump;
        }
        for (int s : move < RESTING ? falls : new int[0]) {
            likelihoods[s] *= FALL_AT_REST;
        }
        for (int s : crawls) {
            likelihoods[s] *= states[s].drift() * move * precision[s] < SPREAD_OF_T ? CRAWL_AT_REST : 1;
        }
        return likelihoods;
    }
}
