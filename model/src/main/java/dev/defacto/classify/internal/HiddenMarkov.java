package dev.defacto.classify.internal;

import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The forward and backward passes of a hidden Markov model whose states come in blocks, one for each candidate, and in
 * a few kinds. From one month to the next a state stays, or shifts to another of its block, or switches to any state
 * at all. The passes therefore cost one step for each month and state, and not one for each pair of states.
 *
 * @param shifts the chance of a shift in a month, from each kind to each
 * @param change the chance of a switch
 */
record HiddenMarkov(double[][] shifts, double change) {
    /**
     * The states of one candidate.
     *
     * @param from the first month in which they are possible
     * @param kinds each state's kind
     * @param shares each state's share of the shifts to its kind
     * @param priors each state's share of the switches
     * @param likelihoods by month from the first, and by state
     */
    record Block(int from, int[] kinds, double[] shares, double[] priors, double[][] likelihoods) {
        int to() {
            return from + likelihoods.length;
        }
    }

    /** The probability of each state given all months: by block, month from the block's first, and state. */
    double[][][] probabilities(List<Block> blocks, int months) {
        double[][][] probabilities = new double[blocks.size()][][];
        Arrays.setAll(probabilities, b -> new double[blocks.get(b).likelihoods().length][]);
        int[][] possible = new int[months][];
        Arrays.setAll(
                possible,
                month -> IntStream.range(0, blocks.size())
                        .filter(b -> blocks.get(b).from() <= month
                                && month < blocks.get(b).to())
                        .toArray());
        double[][] unshifted = blocks.stream().map(this::unshifted).toArray(double[][]::new);
        double[] totals = forward(blocks, possible, unshifted, probabilities);
        backward(blocks, possible, unshifted, totals, probabilities);
        return probabilities;
    }

    /** For each kind, the chance of no shift. There is none to a kind that the block lacks. */
    private double[] unshifted(Block block) {
        int[] kinds = Arrays.stream(block.kinds()).distinct().toArray();
        return Vectors.of(
                shifts.length,
                kind -> 1 - Arrays.stream(Vectors.pick(shifts[kind], kinds)).sum());
    }

    /** Fills in the probabilities given the months so far, but for a divisor. Returns that divisor for each month. */
    private double[] forward(List<Block> blocks, int[][] possible, double[][] unshifted, double[][][] probabilities) {
        double[] totals = new double[possible.length];
        for (int month = 0; month < possible.length; month++) {
            for (int b : possible[month]) {
                Block block = blocks.get(b);
                int row = month - block.from();
                double[] before = row == 0 ? new double[block.kinds().length] : probabilities[b][row - 1];
                probabilities[b][row] = new double[before.length];
                totals[month] += advance(
                        block, month, unshifted[b], before, month == 0 ? 1 : totals[month - 1], probabilities[b][row]);
            }
        }
        return totals;
    }

    /** Carries a block's probabilities into a month, and returns their sum. */
    private double advance(Block block, int month, double[] unshifted, double[] before, double divisor, double[] now) {
        int[] kinds = block.kinds();
        double[] inKind = new double[shifts.length];
        for (int s = 0; s < before.length; s++) {
            inKind[kinds[s]] += before[s];
        }
        double[] arriving = new double[shifts.length];
        for (int kind = 0; kind < shifts.length; kind++) {
            Vectors.add(arriving, inKind[kind], shifts[kind]);
        }
        double switched = month == 0 ? 1 : change;
        double stayed = (1 - switched) / divisor;
        double[] likelihoods = block.likelihoods()[month - block.from()];
        double total = 0;
        for (int s = 0; s < now.length; s++) {
            double unswitched = unshifted[kinds[s]] * before[s] + arriving[kinds[s]] * block.shares()[s];
            now[s] = likelihoods[s] * (stayed * unswitched + switched * block.priors()[s]);
            total += now[s];
        }
        return total;
    }

    /** Multiplies in the relative likelihood of the later months. */
    private void backward(
            List<Block> blocks, int[][] possible, double[][] unshifted, double[] totals, double[][][] probabilities) {
        // For each state, the likelihood of the month after this one and of all later ones.
        double[][] later = new double[blocks.size()][];
        Arrays.setAll(later, b -> new double[blocks.get(b).kinds().length]);
        double afterSwitch = 1;
        for (int month = possible.length - 1; month >= 0; month--) {
            double switched = month + 1 == possible.length ? 1 : change;
            double onSwitch = 0;
            for (int b : possible[month]) {
                Block block = blocks.get(b);
                int row = month - block.from();
                retreat(block, unshifted[b], switched, afterSwitch, later[b]);
                double[] own = later[b];
                double rescale = 1 / totals[month];
                for (int s = 0; s < own.length; s++) {
                    own[s] *= rescale;
                    probabilities[b][row][s] *= own[s];
                    own[s] *= block.likelihoods()[row][s];
                    onSwitch += block.priors()[s] * own[s];
                }
            }
            afterSwitch = onSwitch;
        }
    }

    /** Turns the likelihood of the later months given the next month's state into that given this month's. */
    private void retreat(Block block, double[] unshifted, double switched, double afterSwitch, double[] later) {
        int[] kinds = block.kinds();
        double[] ofKind = new double[shifts.length];
        for (int s = 0; s < later.length; s++) {
            ofKind[kinds[s]] += block.shares()[s] * later[s];
        }
        double[] afterShift = new double[shifts.length];
        for (int kind = 0; kind < shifts.length; kind++) {
            afterShift[kind] = Vectors.dot(shifts[kind], ofKind);
        }
        for (int s = 0; s < later.length; s++) {
            later[s] =
                    (1 - switched) * (unshifted[kinds[s]] * later[s] + afterShift[kinds[s]]) + switched * afterSwitch;
        }
    }
}
