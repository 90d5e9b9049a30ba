package dev.defacto.stats;

/** The share of values in each of some equal bins between two limits. */
public record Histogram(double from, double to, double[] shares) {
    /** Values beyond the limits count in the outer bins. */
    public static Histogram of(double[] values, double from, double to, int bins) {
        double[] shares = new double[bins];
        for (double value : values) {
            shares[Math.max(0, Math.min(bins - 1, (int) Math.floor((value - from) / (to - from) * bins)))] +=
                    1.0 / values.length;
        }
        return new Histogram(from, to, shares);
    }

    /** The lower edge of a bin. */
    public double edge(int bin) {
        return from + (to - from) * bin / shares.length;
    }
}
