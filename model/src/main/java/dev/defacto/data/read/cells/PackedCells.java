package dev.defacto.data.read.cells;

import java.util.AbstractList;
import java.util.RandomAccess;

/** The cells of a packed row, found only when asked for: most passes over a table look at one or two. */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final String packed;
    private final char between;

    /** Where each cell starts, as far as {@link #found}. One more follows the last. */
    private final int[] starts;

    private int found;

    PackedCells(String packed, char between, int size) {
        this.packed = packed;
        this.between = between;
        starts = new int[size + 1];
    }

    @Override
    public String get(int index) {
        while (found <= index) {
            int end = packed.indexOf(between, starts[found]);
            starts[++found] = (end < 0 ? packed.length() : end) + 1;
        }
        return packed.substring(starts[index], starts[index + 1] - 1);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }
}
