package dev.defacto.basket;

import dev.defacto.data.Omission;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Finds the returns that would decide the weights alone, as a devaluation does. Such a return's squared residual is
 * larger than those of all the returns before it together, or of all after it, as far as {@link #NEIGHBOURS} reach. One
 * side is enough, since the search for breaks could join the return to either. A very large one need only stand
 * far out, since it would still decide the weights of a short period.
 */
final class Jumps {
    private static final int NEIGHBOURS = 250;
    /** A smaller move cannot shift a weight by much, and pegs make them by rounding. */
    private static final double SMALLEST = 0.01;
    /** The size and the standard deviations of such a very large return. Chosen on the IMF's monthly rates, to take Malawi's 2012 and leave Korea's 2008. */
    private static final double DEVALUATION = 0.15;

    private static final double DEVALUATION_DEVIATIONS = 6;
    /** More jumps than one in so many returns are the currency's way of moving. */
    private static final int RETURNS_FOR_EACH = 20;
    /** The chance that a short sample of normal errors loses a return. */
    private static final double BY_CHANCE = 1e-3;

    private Jumps() {}

    /** The jumps in planned data. */
    static List<Omission> in(BasketData planned) {
        if (!planned.screened()) {
            return List.of();
        }
        int[] rows = planned.regression().completeRows();
        Regression data = planned.on(planned.terms().exogenous()).rows(rows);
        BitSet jumps = NotIdentified.attempt(() -> find(data)).orElseGet(BitSet::new);
        return Omission.of(jumps.stream().map(t -> planned.days()[rows[t]]), Omission.Reason.JUMP);
    }

    private static BitSet find(Regression data) {
        int n = data.size();
        LeastSquares fit = LeastSquares.fit(data);
        int[] suspects = largest(fit.deletedResiduals(), Math.max(1, n / RETURNS_FOR_EACH));
        BitSet jumps = new BitSet();
        if (suspects.length == 0) {
            return jumps;
        }
        // A jump pulls the fit towards itself, so all are measured from a fit without the suspects.
        Set<Integer> aside = Arrays.stream(suspects).boxed().collect(Collectors.toSet());
        LeastSquares rest = LeastSquares.fit(data.rows(Vectors.where(0, n, t -> !aside.contains(t))));
        double[] errors = data.errors(rest.coefficients());
        RealMatrix bread = rest.bread();
        for (int t : suspects) {
            double[] x = data.x().stream().mapToDouble(column -> column[t]).toArray();
            errors[t] /= Math.sqrt(1 + Vectors.dot(x, bread.operate(x)));
        }
        int reach = Math.min(NEIGHBOURS, n - 1);
        int degrees = reach - data.coefficients();
        for (int t : suspects) {
            double others = Math.min(
                    smallerSquares(errors, t, Math.max(0, t - reach), reach, jumps),
                    smallerSquares(errors, t, Math.min(t, n - 1 - reach), reach, jumps));
            double square = errors[t] * errors[t];
            boolean outweighs = square > others
                    || (Math.abs(errors[t]) >= DEVALUATION
                            && square > DEVALUATION_DEVIATIONS * DEVALUATION_DEVIATIONS * others / reach);
            jumps.set(
                    t,
                    Math.abs(errors[t]) >= SMALLEST
                            && outweighs
                            && degrees > 0
                            && (others == 0
                                    || (reach + 1)
                                                    * Distributions.twoSidedT(
                                                            Math.sqrt(degrees * square / others), degrees)
                                            < BY_CHANCE));
        }
        return jumps;
    }

    /** The places of so many of the largest residuals, as far as they are large at all, from the smallest up. */
    private static int[] largest(double[] residuals, int most) {
        List<Integer> large = IntStream.range(0, residuals.length)
                .filter(t -> Math.abs(residuals[t]) >= SMALLEST)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> Math.abs(residuals[t])))
                .toList();
        return large.stream()
                .skip(Math.max(0, large.size() - most))
                .mapToInt(t -> t)
                .toArray();
    }

    /** The sum of squares in a window, less any other jump or larger error, so that one devaluation cannot hide another. */
    private static double smallerSquares(double[] errors, int suspect, int from, int reach, BitSet jumps) {
        double sum = 0;
        for (int t = from; t <= from + reach; t++) {
            sum += Math.abs(errors[t]) < Math.abs(errors[suspect]) && !jumps.get(t) ? errors[t] * errors[t] : 0;
        }
        return sum;
    }
}
