package dev.defacto.classify.model;

import dev.defacto.stats.Vectors;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The forward and backward passes of a hidden Markov model whose states come in blocks, one for each candidate, and in
 * a few kinds. From one month to the next a state stays, or shifts to another of its block, or switches to any state
 * at all. The passes therefore cost one step for each month and state, and not one for each pair of states.
 *
 * @param shifts the chance of a shift in a month, from each kind to each
 * @param changes the chance of a switch as each month begins
 */
record HiddenMarkov(double[][] shifts, double[] changes) {
    /**
     * The states of one candidate.
     *
     * @param from the first month in which they are possible
     * @param bounds the first state of each kind, and then the number of states. Those of a kind stand together
     * @param shares each state's share of the shifts to its kind
     * @param priors each state's share of the switches
     * @param likelihoods by month from the first, and by state
     */
    record Block(int from, int[] bounds, double[] shares, double[] priors, double[][] likelihoods) {
        boolean covers(int month) {
            return month >= from && month < from + likelihoods.length;
        }
    }

    /** The probability of each state given all months: by block, month from the block's first, and state. */
    double[][][] probabilities(List<Block> blocks, int months) {
        List<Passes> passes =
                blocks.stream().map(block -> new Passes(block, this)).toList();
        double[] totals = new double[months];
        for (int month = 0; month < months; month++) {
            for (Passes block : passes) {
                totals[month] += month == 0
                        ? block.advance(month, 0, 1)
                        : block.advance(month, (1 - changes[month]) / totals[month - 1], changes[month]);
            }
        }
        double afterSwitch = 0;
        for (int month = months - 1; month >= 0; month--) {
            // After the last month there is nothing to explain, which has a likelihood of one.
            double change = month + 1 == months ? 1 : changes[month + 1];
            double switched = month + 1 == months ? 1 : change * afterSwitch;
            afterSwitch = 0;
            for (Passes block : passes) {
                afterSwitch += block.retreat(month, (1 - change) / totals[month], switched / totals[month]);
            }
        }
        return passes.stream().map(block -> block.probabilities).toArray(double[][][]::new);
    }

    /** One block's part in both passes. */
    private static final class Passes {

        private final Block block;
        private final double[][] shifts;

        /** The kinds of which the block has states. */
        private final int[] present;

        /** For each kind, the chance of no shift. There is none to a kind that the block lacks. */
        private final double[] unshifted;

        /** By month and state. After the forward pass they are given the months so far, but for a divisor. */
        private final double[][] probabilities;

        /** For each kind, the sum of its probabilities in the month before. */
        private double[] inKind;

        /** For each state, the relative likelihood of the next month and all later ones. */
        private final double[] later;

        /** The same for a shift to each kind. */
        private double[] laterOfKind;

        Passes(Block block, HiddenMarkov chain) {
            this.block = block;
            shifts = chain.shifts();
            present = Vectors.where(0, shifts.length, kind -> block.bounds()[kind] < block.bounds()[kind + 1]);
            unshifted = Vectors.of(shifts.length, kind -> 1 - StatUtils.sum(Vectors.pick(shifts[kind], present)));
            probabilities = new double[block.likelihoods().length][];
            inKind = new double[shifts.length];
            later = new double[block.shares().length];
            laterOfKind = new double[shifts.length];
        }

        /** Carries the probabilities into a month, with these weights on no switch and on one. Returns their sum. */
        double advance(int month, double stayed, double switched) {
            if (!block.covers(month)) {
                return 0;
            }
            int row = month - block.from();
            probabilities[row] = row == 0 ? new double[later.length] : probabilities[row - 1].clone();
            double[] before = inKind;
            inKind = new double[shifts.length];
            double total = 0;
            for (int kind : present) {
                double arriving = 0;
                for (int from = 0; from < shifts.length; from++) {
                    arriving += before[from] * shifts[from][kind];
                }
                double sum = advance(kind, row, stayed * unshifted[kind], stayed * arriving, switched);
                inKind[kind] = sum;
                total += sum;
            }
            return total;
        }

        private double advance(int kind, int row, double stayed, double shifted, double switched) {
            double[] chances = probabilities[row];
            double[] likelihoods = block.likelihoods()[row];
            double[] shares = block.shares();
            double[] priors = block.priors();
            double sum = 0;
            for (int s = block.bounds()[kind], end = block.bounds()[kind + 1]; s < end; s++) {
                chances[s] = likelihoods[s] * (stayed * chances[s] + shifted * shares[s] + switched * priors[s]);
                sum += chances[s];
            }
            return sum;
        }

        /**
         * Multiplies a month's probabilities by the relative likelihood of the later months. That is {@code stayed} times
         * their likelihood with no switch, plus {@code switched}. Returns the likelihood from this month on of a switch
         * into the block.
         */
        double retreat(int month, double stayed, double switched) {
            if (!block.covers(month)) {
                return 0;
            }
            int row = month - block.from();
            double[] next = laterOfKind;
            laterOfKind = new double[shifts.length];
            double onSwitch = 0;
            for (int kind : present) {
                onSwitch += retreat(
                        kind, row, stayed * unshifted[kind], stayed * Vectors.dot(shifts[kind], next) + switched);
            }
            return onSwitch;
        }

        private double retreat(int kind, int row, double stayed, double moved) {
            double[] chances = probabilities[row];
            double[] likelihoods = block.likelihoods()[row];
            double[] shares = block.shares();
            double[] priors = block.priors();
            double onShift = 0;
            double onSwitch = 0;
            for (int s = block.bounds()[kind], end = block.bounds()[kind + 1]; s < end; s++) {
                double afterwards = stayed * later[s] + moved;
                chances[s] *= afterwards;
                later[s] = afterwards * likelihoods[s];
                onShift += shares[s] * later[s];
                onSwitch += priors[s] * later[s];
            }
            laterOfKind[kind] = onShift;
            return onSwitch;
        }
    }
}
