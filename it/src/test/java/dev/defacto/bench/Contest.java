package dev.defacto.bench;

import java.util.Comparator;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** The seconds that two pieces of work take. */
record Contest(double quick, double slow) {
    private static final int ROUNDS = 5;
    private static final double WARMING_SECONDS = 3;
    private static final double ROUND_SECONDS = 1;

    /** In a warm JVM. */
    static Contest between(Runnable quick, Runnable slow) {
        secondsEach(quick, WARMING_SECONDS);
        secondsEach(slow, WARMING_SECONDS);
        return inTurns(() -> secondsEach(quick, ROUND_SECONDS), () -> secondsEach(slow, ROUND_SECONDS));
    }

    /** The round with the median ratio. The two take turns, so that a slow spell of the machine falls on both. */
    static Contest inTurns(DoubleSupplier quick, DoubleSupplier slow) {
        return Stream.generate(() -> new Contest(quick.getAsDouble(), slow.getAsDouble()))
                .limit(ROUNDS)
                .sorted(Comparator.comparingDouble(Contest::ratio))
                .toList()
                .get(ROUNDS / 2);
    }

    /** For work so short that the JIT compiler needs many runs of it. */
    static double warmSeconds(Runnable work) {
        secondsEach(work, WARMING_SECONDS);
        return secondsEach(work, ROUND_SECONDS);
    }

    private static double secondsEach(Runnable work, double atLeast) {
        double total = 0;
        int runs = 0;
        for (; total < atLeast; runs++) {
            total += Figures.seconds(work);
        }
        return total / runs;
    }

    double ratio() {
        return slow / quick;
    }
}
