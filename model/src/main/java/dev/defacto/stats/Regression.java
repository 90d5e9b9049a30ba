package dev.defacto.stats;

import java.util.Arrays;
import java.util.List;

/**
 * The data of a linear regression.
 *
 * @param x the regressors as columns, the constant included if there is one
 */
public record Regression(double[] y, List<double[]> x) {
    public int size() {
        return y.length;
    }

    public int coefficients() {
        return x.size();
    }

    /** The observations from {@code from} up to but excluding {@code to}. */
    public Regression slice(int from, int to) {
        return new Regression(
                Arrays.copyOfRange(y, from, to),
                x.stream().map(column -> Arrays.copyOfRange(column, from, to)).toList());
    }

    /** What these coefficients leave of y. */
    public double[] errors(double[] coefficients) {
        return Vectors.plus(y, -1, Vectors.combination(x, coefficients));
    }

    /** The observations that have no NaN. */
    public int[] completeRows() {
        return Vectors.completeRows(Vectors.join(List.of(y), x));
    }

    public Regression rows(int[] rows) {
        return new Regression(
                Vectors.pick(y, rows),
                x.stream().map(column -> Vectors.pick(column, rows)).toList());
    }
}
