package dev.defacto.regimes;

import dev.defacto.work.WorkDone;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Randomisation tests of one period. Flipping the signs of its changes keeps their volatility clusters and cuts any tie
 * between a change and the level, which is what both a band and a managed float create.
 *
 * @param pBand of the length saved by three regimes over one; absent if the period has no thresholds
 * @param pReversion of the Dickey-Fuller statistic; absent if the period is constant
 */
record Calibration(@Nullable Double pBand, @Nullable Double pReversion) {
    /** Equal steps over a path's own range, for the data and the replicates alike. */
    private static final int GROUPS = 40;

    private static final int REPLICATES_IN_A_REPORT = 100;

    private record Statistics(double saved, double dickeyFuller) {}

    /**
     * Tests a period's changes.
     *
     * @param fittedEnds how many of its ends are estimated breaks. The search placed those where three regimes fit
     *     best, which the replicates cannot do, so each is charged to the data's saving like any fitted parameter.
     */
    static Calibration of(
            double[] changes, int fittedEnds, CodeLength code, int replicates, UniformRandomProvider random) {
        RunningSums sums = new RunningSums(GROUPS);
        ThresholdSearch cuts = new ThresholdSearch(code, sums);
        double[] path = new double[changes.length];
        Statistics observed = statistics(changes, path, sums, cuts, Double.NEGATIVE_INFINITY);
        if (Double.isNaN(observed.dickeyFuller())) {
            return new Calibration(null, null);
        }
        double[] flipped = new double[changes.length];
        double netSaving = observed.saved() - fittedEnds * CodeLength.ofInteger(changes.length) / 2;
        int saving = 1;
        int reverting = 1;
        for (int r = 0; r < replicates; r++) {
            if (r % REPLICATES_IN_A_REPORT == 0) {
                WorkDone.reached(r, replicates);
            }
            flip(changes, flipped, random);
            Statistics replicate = statistics(flipped, path, sums, cuts, netSaving - 1);
            saving += replicate.saved() >= netSaving ? 1 : 0;
            reverting += replicate.dickeyFuller() > observed.dickeyFuller() ? 0 : 1;
        }
        return new Calibration(
                Double.isInfinite(observed.saved()) ? null : saving / (replicates + 1.0),
                reverting / (replicates + 1.0));
    }

    /** The mean is removed because the basket's residuals have none. */
    private static void flip(double[] changes, double[] flipped, UniformRandomProvider random) {
        long signs = 0;
        double sum = 0;
        for (int t = 0; t < changes.length; t++) {
            // One draw gives the signs of 64 changes.
            signs = t % Long.SIZE == 0 ? random.nextLong() : signs << 1;
            flipped[t] = Math.copySign(1, (double) signs) * changes[t];
            sum += flipped[t];
        }
        for (int t = 0; t < changes.length; t++) {
            flipped[t] -= sum / changes.length;
        }
    }

    /** A saving of less than {@code leastSaving} bits is given as that many. */
    private static Statistics statistics(
            double[] changes, double[] path, RunningSums sums, ThresholdSearch cuts, double leastSaving) {
        double lowest = 0;
        double highest = 0;
        for (int t = 1; t < path.length; t++) {
            path[t] = path[t - 1] + changes[t - 1];
            lowest = path[t] < lowest ? path[t] : lowest;
            highest = path[t] > highest ? path[t] : highest;
        }
        double scale = highest > lowest ? (GROUPS - 1e-9) / (highest - lowest) : 0;
        double[] groups = new double[RunningSums.SUMS * GROUPS];
        for (int t = 0; t < path.length; t++) {
            RunningSums.add(groups, (int) ((path[t] - lowest) * scale), path[t], changes[t]);
        }
        sums.loadGroups(groups);
        double one = cuts.oneRegime();
        return new Statistics(one - cuts.threeRegimesUpTo(one - leastSaving), sums.dickeyFuller());
    }
}
