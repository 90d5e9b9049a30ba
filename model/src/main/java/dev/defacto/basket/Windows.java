package dev.defacto.basket;

/**
 * Overlapping windows of one length, by the first and the last start. More returns never lower a sum of squares, so
 * each window's is at least that of the returns in all of them, and at most that of the returns in any.
 */
record Windows(int first, int last, int length) {
    static Windows one(int from, int to) {
        return new Windows(from, from, to - from);
    }

    int firstEnd() {
        return first + length;
    }

    int lastEnd() {
        return last + length;
    }
}
