package dev.defacto.data.read.cells;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;

/** Bounds on input, far above a century of daily rates for 200 currencies. */
public final class Bounds {
    public static final long FILE_BYTES = 500L << 20;
    public static final long UNZIPPED_BYTES = 1000L << 20;
    public static final int DATES = 100_000;
    public static final int SERIES = 20_000;

    /** Of a table that is built from a structure, where a few bytes could stand for any number of them. */
    public static final long CELLS = 100_000_000;

    private Bounds() {}

    public static void checkSize(long bytes, long limit, String what, Location where) {
        if (bytes > limit) {
            throw new Refusal(
                    where,
                    what + " is larger than the limit of " + (limit >> 20)
                            + " MB. Keep only the series and years that the study needs.");
        }
    }

    public static void checkCells(long cells, Location where) {
        if (cells > CELLS) {
            throw new Refusal(
                    where,
                    "the table has more than the limit of " + Words.count(CELLS, "cell")
                            + ". Keep only the series and years that the study needs.");
        }
    }
}
