package dev.defacto.data.read;

import dev.defacto.data.read.internal.cells.Bounds;
import dev.defacto.spec.Location;

/** Bounds on input, far above a century of daily rates for 200 currencies. */
public final class Limits {
    public static final long FILE_BYTES = Bounds.FILE_BYTES;
    public static final long UNZIPPED_BYTES = Bounds.UNZIPPED_BYTES;
    public static final int DATES = Bounds.DATES;
    public static final int SERIES = Bounds.SERIES;

    private Limits() {}

    public static void checkSize(long bytes, long limit, String what, Location where) {
        Bounds.checkSize(bytes, limit, what, where);
    }
}
