package dev.defacto.data.read;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;

/** Bounds on input, far above a century of daily rates for 200 currencies. */
public final class Limits {
    public static final long FILE_BYTES = 500L << 20;
    public static final long UNZIPPED_BYTES = 1000L << 20;
    public static final int DATES = 100_000;
    public static final int SERIES = 20_000;

    private Limits() {}

    public static void checkSize(long bytes, long limit, String what, Location where) {
        if (bytes > limit) {
            throw new Refusal(
                    where,
                    what + " is larger than the limit of " + (limit >> 20)
                            + " MB. Keep only the series and years that the study needs.");
        }
    }
}
