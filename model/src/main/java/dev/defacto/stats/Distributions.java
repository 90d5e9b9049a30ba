package dev.defacto.stats;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Tail probabilities that stay accurate far from the centre. */
public final class Distributions {
    /** The standard errors on each side of an estimate that make a normal interval of 95%. */
    public static final double Z_95 = 1.959963984540054;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private Distributions() {}

    public static double normalDensity(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    public static double logNormalDensity(double z) {
        return -z * z / 2 - Math.log(ROOT_TWO_PI);
    }

    /** Φ(z). */
    public static double normalCdf(double z) {
        return Erfc.value(-z / ROOT_TWO) / 2;
    }

    /** log Φ(z), finite where Φ itself underflows. */
    public static double logNormalCdf(double z) {
        return z > -5 ? Math.log(normalCdf(z)) : Math.log(Erfcx.value(-z / ROOT_TWO) / 2) - z * z / 2;
    }

    public static double normalQuantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }

    static double twoSidedNormal(double z) {
        return 2 * normalCdf(-Math.abs(z));
    }

    public static double twoSidedT(double t, int degrees) {
        return RegularizedBeta.value(degrees / (degrees + t * t), degrees / 2.0, 0.5);
    }

    /** The probability that an F variable exceeds the statistic. */
    public static double fTail(double statistic, int numerator, double denominator) {
        return RegularizedBeta.value(
                denominator / (denominator + numerator * statistic), denominator / 2, numerator / 2.0);
    }

    /** The probability that a χ² variable exceeds the statistic. */
    public static double chiSquaredTail(double statistic, int degrees) {
        return RegularizedGamma.Q.value(degrees / 2.0, Math.max(0, statistic) / 2);
    }
}
