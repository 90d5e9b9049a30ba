package dev.defacto.classify.internal;

import dev.defacto.classify.Verdict;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How likely each month's moves are in each state of one candidate. A move is the state's drift plus Student's t with
 * four degrees of freedom, or with a small chance a jump of any size, so that a peg that is moved in steps stays a peg.
 */
final class Likelihoods {
    /** The 90th percentile of that t distribution, which is its spread. */
    static final double SPREAD_OF_T = 1.533;

    private static final double JUMP_CHANCE = 0.02;
    private static final double JUMP_SCALE = 0.05;

    /** Where a level is quoted with noise, the share of a surprise that the next move is expected to undo. */
    private static final double UNDONE = 0.7;

    /** A larger surprise is a step of the level, and is not undone. */
    private static final double LARGEST_NOISE = 0.06;

    /** The size of those surprises, as a multiple of the state's scale. */
    private static final double NOISE = 3.5;

    /** What is left of the likelihood of a state other than a fall, between steps that add up to one. */
    private static final double AMID_A_FALL = 1e-4;

    /** A scale is as likely as ever up to this multiple of the spread that a month's days imply. */
    private static final double WIDEST_FOR_CALM_DAYS = 2.6;

    private static final double DESPITE_CALM_DAYS = 0.05;

    private final Evidence evidence;
    private final BitSet falls;
    private final double[][] precisions;

    Likelihoods(Evidence evidence, States states, BitSet falls) {
        this.evidence = evidence;
        this.falls = falls;
        precisions = new double[evidence.months()][];
        Arrays.setAll(
                precisions,
                month -> Vectors.of(
                        states.scales(), scale -> SPREAD_OF_T / states.spread(scale, evidence.yardstick(month))));
    }

    /** The density of Student's t with four degrees of freedom. */
    static double student(double z) {
        double base = 1 + z * z / 4;
        return 0.375 / (base * base * Math.sqrt(base));
    }

    /** The density of a jump, which is Cauchy's. */
    static double jump(double move) {
        return 1 / (Math.PI * JUMP_SCALE * (1 + move * move / (JUMP_SCALE * JUMP_SCALE)));
    }

    /** By month from the candidate's first, and by state. */
    double[][] of(Candidate candidate, States.State[] states) {
        double[] moves = evidence.moves(candidate.weights(), candidate.from(), candidate.to());
        double[] surprises = moves.clone();
        for (int i = 1; i < moves.length; i++) {
            surprises[i] += Math.abs(surprises[i - 1]) < LARGEST_NOISE ? UNDONE * surprises[i - 1] : 0;
        }
        double[][] table = new double[candidate.to() - candidate.from()][];
        for (int row = 0; row < table.length; row++) {
            int month = candidate.from() + row;
            int move = row * evidence.perMonth();
            double[] likelihoods = ofMove(states, month, 0, moves[move], surprises[move]);
            if (evidence.perMonth() == 2) {
                // The two moves overlap, so together they count as one.
                double[] second = ofMove(states, month, 1, moves[move + 1], surprises[move + 1]);
                double[] calm = ofCalmDays(month);
                for (int s = 0; s < states.length; s++) {
                    likelihoods[s] = Math.sqrt(likelihoods[s] * second[s]) * calm[states[s].scale()];
                }
            }
            if (falls.get(month)) {
                for (int s = 0; s < states.length; s++) {
                    likelihoods[s] *= states[s].verdict() == Verdict.FALLING ? 1 : AMID_A_FALL;
                }
            }

            table[row] = likelihoods;
        }
        return table;
    }

    /**
     * What is left of each scale's likelihood, given the month's daily returns. Calm days speak against a wide scale, and
     * so show a peg within a few months. Wild days say nothing, since they may be noise in the quotes.
     */
    private double[] ofCalmDays(int month) {
        double widest = WIDEST_FOR_CALM_DAYS * evidence.spreadOfDays(month) + Candidates.EXACT;
        return Vectors.of(precisions[month].length, scale -> {
            double ratio = widest * precisions[month][scale] / SPREAD_OF_T;
            return ratio < 1 ? Math.max(DESPITE_CALM_DAYS, ratio * ratio) : 1;
        });
    }

    private double[] ofMove(States.State[] states, int month, int half, double move, double surprise) {
        double[] likelihoods = new double[states.length];
        if (Double.isNaN(move)) {
            // A peg outlasts a short hole in its anchor's quotes, but not a long one.
            Arrays.fill(likelihoods, JUMP_CHANCE * jump(0));
            return likelihoods;
        }
        double years = evidence.years(month * evidence.perMonth() + half);
        double asJump = JUMP_CHANCE * jump(move);
        for (int s = 0; s < states.length; s++) {
            States.State state = states[s];
            double precision =
                    state.noisy() ? precisions[month][state.scale()] / NOISE : precisions[month][state.scale()];
            double residual =
                    state.noisy() ? surprise - state.drift() * years / (1 - UNDONE) : move - state.drift() * years;
            likelihoods[s] = (1 - JUMP_CHANCE) * precision * student(residual * precision) + asJump;
        }
        return likelihoods;
    }
}
