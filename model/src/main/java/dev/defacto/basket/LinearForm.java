package dev.defacto.basket;

import dev.defacto.stats.Vectors;
import org.apache.commons.math3.linear.RealMatrix;

/** The function {@code offset + factors' b} of a regression's coefficients b. */
record LinearForm(double offset, double[] factors) {
    double at(double[] coefficients) {
        return offset + Vectors.dot(factors, coefficients);
    }

    /** Its covariance with another, given that of the coefficients. */
    double covariance(LinearForm other, RealMatrix ofCoefficients) {
        return Vectors.dot(factors, ofCoefficients.operate(other.factors));
    }

    LinearForm plus(double factor, LinearForm other) {
        return new LinearForm(offset + factor * other.offset, Vectors.plus(factors, factor, other.factors));
    }

    static LinearForm number(double value, int coefficients) {
        return new LinearForm(value, new double[coefficients]);
    }
}
