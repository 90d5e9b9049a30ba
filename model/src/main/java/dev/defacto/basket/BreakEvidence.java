package dev.defacto.basket;

import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.breaks.BreakTests;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.SequentialTest;
import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tests for breaks in a basket. They also try periods that the study did not ask for, and in one of those two
 * anchors may be tied. Such a test is left out; only a selection that depends on it must fail.
 *
 * @param sequential the test of each number of breaks against one more
 * @param obstacles why a test was left out, by its number of breaks
 */
record BreakEvidence(
        List<SequentialTest> sequential, @Nullable DoubleMax doubleMax, Map<Integer, NotIdentified> obstacles) {
    private static final SequentialTest LEFT_OUT = new SequentialTest(0, 1, false);

    /** The place of UDmax and WDmax among the obstacles. */
    private static final int SEVERAL = -1;

    /** Tests the best partition with each number of breaks from 0. */
    static BreakEvidence of(BreakTests ofOneMore, BreakTests ofSeveral, List<Partition> best, double level) {
        Map<Integer, NotIdentified> obstacles = new HashMap<>();
        List<SequentialTest> sequential = WorkDone.part(0, 2, () -> sequential(ofOneMore, best, obstacles));
        try {
            return new BreakEvidence(
                    sequential,
                    WorkDone.part(1, 2, () -> ofSeveral.doubleMax(best, level)).orElse(null),
                    obstacles);
        } catch (NotIdentified e) {
            obstacles.put(SEVERAL, e);
            return new BreakEvidence(sequential, null, obstacles);
        }
    }

    private static List<SequentialTest> sequential(
            BreakTests tests, List<Partition> best, Map<Integer, NotIdentified> obstacles) {
        List<SequentialTest> sequential = new ArrayList<>();
        for (Partition partition : best.subList(0, best.size() - 1)) {
            int breaks = sequential.size();
            try {
                sequential.add(WorkDone.part(breaks, best.size() - 1, () -> tests.oneMore(partition)));
            } catch (NotIdentified e) {
                sequential.add(LEFT_OUT);
                obstacles.put(breaks, e);
            }
        }
        return sequential;
    }

    /** The first number of breaks, from {@code least}, that the sequential test does not reject. */
    int sequentially(int least, double level) {
        int breaks = least;
        while (breaks < sequential.size() && sequential.get(breaks).p() < level) {
            breaks++;
        }
        need(breaks);
        return breaks;
    }

    /** Bai and Perron's advice: a double maximum says whether there is any break, and the sequential test how many. */
    int after(Function<DoubleMax, DoubleMax.Test> first, double level) {
        need(SEVERAL);
        if (doubleMax == null) {
            // There is room for one break at most, which the sequential test covers.
            return sequentially(0, level);
        }
        return first.apply(doubleMax).p() < level ? sequentially(1, level) : 0;
    }

    private void need(int test) {
        NotIdentified obstacle = obstacles.get(test);
        if (obstacle != null) {
            throw obstacle;
        }
    }
}
