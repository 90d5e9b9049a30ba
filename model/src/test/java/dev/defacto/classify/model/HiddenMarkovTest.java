package dev.defacto.classify.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HiddenMarkovTest {
    private static final int MONTHS = 5;
    private static final int[] KINDS = {0, 2, 2};
    private static final HiddenMarkov CHAIN = new HiddenMarkov(
            new double[][] {{0.2, 0.1, 0.05}, {0, 0.3, 0}, {0.15, 0.1, 0.25}}, new double[] {0.1, 0.1, 0.6, 0.05, 0.2});

    private record State(int block, int index) {}

    private final Random random = new Random(1);
    private final List<HiddenMarkov.Block> blocks = List.of(block(0, MONTHS), block(1, 3), block(2, MONTHS));

    private HiddenMarkov.Block block(int from, int to) {
        double[][] likelihoods = new double[to - from][];
        Arrays.setAll(likelihoods, month -> random.doubles(3, 0.01, 5).toArray());
        return new HiddenMarkov.Block(
                from,
                new int[] {0, 1, 1, 3},
                new double[] {1, 0.3, 0.7},
                random.doubles(3, 0.01, 0.2).toArray(),
                likelihoods);
    }

    @Test
    void agreesWithTheSumOverAllPaths() {
        double[][][] sums = new double[blocks.size()][MONTHS][3];
        double total = extend(new ArrayList<>(), 1, sums);
        double[][][] found = CHAIN.probabilities(blocks, MONTHS);
        for (int b = 0; b < blocks.size(); b++) {
            for (int month = blocks.get(b).from(); blocks.get(b).covers(month); month++) {
                assertThat(found[b][month - blocks.get(b).from()])
                        .containsExactly(
                                Arrays.stream(sums[b][month])
                                        .map(sum -> sum / total)
                                        .toArray(),
                                within(1e-12));
            }
        }
    }

    private double extend(List<State> path, double weight, double[][][] sums) {
        int month = path.size();
        if (month == MONTHS) {
            for (int t = 0; t < MONTHS; t++) {
                sums[path.get(t).block()][t][path.get(t).index()] += weight;
            }
            return weight;
        }
        double total = 0;
        for (int b = 0; b < blocks.size(); b++) {
            HiddenMarkov.Block block = blocks.get(b);
            for (int s = 0; s < 3 && block.covers(month); s++) {
                State state = new State(b, s);
                double chance =
                        month == 0 ? block.priors()[s] : transition(path.get(month - 1), state, CHAIN.changes()[month]);
                path.add(state);
                total += extend(path, weight * chance * block.likelihoods()[month - block.from()][s], sums);
                path.remove(month);
            }
        }
        return total;
    }

    private double transition(State from, State to, double change) {
        HiddenMarkov.Block block = blocks.get(to.block());
        double[] shifts = CHAIN.shifts()[KINDS[from.index()]];
        // No block has a state of the second kind.
        double unswitched = (from.equals(to) ? 1 - shifts[0] - shifts[2] : 0)
                + (from.block() == to.block() ? shifts[KINDS[to.index()]] * block.shares()[to.index()] : 0);
        return (1 - change) * unswitched + change * block.priors()[to.index()];
    }
}
