package dev.defacto.classify.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The forward and backward passes of a hidden Markov model whose states come in blocks, one for each candidate. From one
 * month to the next a state stays, or shifts to another of its block and group, or switches to any state at all. The
 * passes therefore cost one step for each month and state, and not one for each pair of states.
 *
 * @param shift the chance of a shift in a month
 * @param change the chance of a switch
 */
record HiddenMarkov(double shift, double change) {
    private static final int GROUPS = Group.values().length;

    /**
     * The states of one candidate.
     *
     * @param from the first month in which they are possible
     * @param groups each state's group
     * @param shares each state's share of the shifts in its group
     * @param priors each state's share of the switches
     * @param likelihoods by month from the first, and by state
     */
    record Block(int from, int[] groups, double[] shares, double[] priors, double[][] likelihoods) {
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
        double[] totals = forward(blocks, possible, probabilities);
        backward(blocks, possible, totals, probabilities);
        return probabilities;
    }

    /** Fills in the probabilities given the months so far, and returns the total by which each month's were divided. */
    private double[] forward(List<Block> blocks, int[][] possible, double[][][] probabilities) {
        double[] totals = new double[possible.length];
        for (int month = 0; month < possible.length; month++) {
            double switches = month == 0 ? 1 : change;
            for (int b : possible[month]) {
                Block block = blocks.get(b);
                int row = month - block.from();
                double[] before = row == 0 ? new double[block.groups().length] : probabilities[b][row - 1];
                double[] inGroup = new double[GROUPS];
                for (int s = 0; s < before.length; s++) {
                    inGroup[block.groups()[s]] += before[s];
                }
                double[] now = new double[before.length];
                double total = 0;
                for (int s = 0; s < now.length; s++) {
                    now[s] = block.likelihoods()[row][s]
                            * ((1 - shift - change) * before[s]
                                    + shift * inGroup[block.groups()[s]] * block.shares()[s]
                                    + switches * block.priors()[s]);
                    total += now[s];
                }
                totals[month] += total;
                probabilities[b][row] = now;
            }
            for (int b : possible[month]) {
                MathArrays.scaleInPlace(
                        1 / totals[month],
                        probabilities[b][month - blocks.get(b).from()]);
            }
        }
        return totals;
    }

    /** Multiplies in the relative likelihood of the later months. */
    private void backward(List<Block> blocks, int[][] possible, double[] totals, double[][][] probabilities) {
        // For each state, the likelihood of the month after this one and of all later ones.
        double[][] later = new double[blocks.size()][];
        Arrays.setAll(later, b -> new double[blocks.get(b).groups().length]);
        double afterSwitch = 1 / change;
        for (int month = possible.length - 1; month >= 0; month--) {
            double onSwitch = 0;
            for (int b : possible[month]) {
                Block block = blocks.get(b);
                int row = month - block.from();
                double[] own = later[b];
                double[] afterShift = new double[GROUPS];
                for (int s = 0; s < own.length; s++) {
                    afterShift[block.groups()[s]] += block.shares()[s] * own[s];
                }
                double rescale = 1 / totals[month];
                for (int s = 0; s < own.length; s++) {
                    double rest = (1 - shift - change) * own[s]
                            + shift * afterShift[block.groups()[s]]
                            + change * afterSwitch;
                    probabilities[b][row][s] *= rest;
                    own[s] = rest * block.likelihoods()[row][s] * rescale;
                    onSwitch += block.priors()[s] * own[s];
                }
            }
            afterSwitch = onSwitch;
        }
    }
}
