package dev.defacto.stats.breaks;

/**
 * Information criteria of the form {@code -2 logLik + penalty * parameters}.
 *
 * @param bic Schwarz's, whose penalty is {@code log n}
 * @param lwz that of Liu, Wu and Zidek, whose penalty is {@code 0.299 (log n)^2.1}
 */
public record Criteria(double bic, double lwz) {
    private static final double LOG_TWO_PI_E = Math.log(2 * Math.PI) + 1;

    /** Counts a partition's variances and break dates beside all its coefficients. */
    public static Criteria of(
            double negativeLogLikelihood, Partition partition, int coefficients, boolean segmentVariances) {
        int segments = partition.segments();
        int parameters = coefficients + (segmentVariances ? segments : 1) + segments - 1;
        double logSize = Math.log(partition.to(segments - 1));
        return new Criteria(
                2 * negativeLogLikelihood + logSize * parameters,
                2 * negativeLogLikelihood + 0.299 * Math.pow(logSize, 2.1) * parameters);
    }

    /** Of n normal errors with this mean square. */
    static double negativeLogLikelihood(double variance, int n) {
        return n / 2.0 * (Math.log(variance) + LOG_TWO_PI_E);
    }
}
