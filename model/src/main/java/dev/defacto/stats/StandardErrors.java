package dev.defacto.stats;

/**
 * A covariance estimator for least squares.
 *
 * @param lags of the Bartlett kernel
 */
public record StandardErrors(boolean robust, Correction correction, int lags) {
    public static final StandardErrors CLASSICAL = new StandardErrors(false, Correction.NONE, 0);
    public static final StandardErrors HC0 = new StandardErrors(true, Correction.NONE, 0);
    public static final StandardErrors HC1 = new StandardErrors(true, Correction.DEGREES, 0);

    /** How a robust estimator allows for residuals being smaller than errors. */
    public enum Correction {
        NONE,
        /** By the factor {@code n / (n - k)}. */
        DEGREES,
        /** By dividing each residual by one less its leverage, as in HC3. */
        LEVERAGE
    }

    public static StandardErrors neweyWest(int lags) {
        return new StandardErrors(true, Correction.NONE, lags);
    }

    public StandardErrors with(Correction other) {
        return new StandardErrors(robust, other, lags);
    }
}
