package dev.defacto.stats;

/**
 * A covariance estimator for least squares.
 *
 * @param smallSample whether to multiply by {@code n / (n - k)}
 * @param lags of the Bartlett kernel
 */
public record StandardErrors(boolean robust, boolean smallSample, int lags) {
    public static final StandardErrors CLASSICAL = new StandardErrors(false, false, 0);
    public static final StandardErrors HC0 = new StandardErrors(true, false, 0);
    public static final StandardErrors HC1 = new StandardErrors(true, true, 0);

    public static StandardErrors neweyWest(int lags) {
        return new StandardErrors(true, false, lags);
    }

    StandardErrors asymptotic() {
        return new StandardErrors(robust, false, lags);
    }
}
