package dev.defacto.regimes;

/** Finds the best two places for thresholds among whichever pairs its sums hold. Not thread-safe. */
final class ThresholdSearch {
    private static final int SEARCHED_IN_FULL = 72;
    private static final int LEAF = 5;
    private static final int FIRST_GUESSES = 24;

    /** The share of a narrowest regime that its neighbours under one bound may lack. */
    private static final double UNSHARED = 0.2;

    /** More than rounding can take from a sum of squares as it grows. */
    private static final double ROUNDING_BITS = 0.01;

    private final CodeLength code;
    private final RunningSums sums;
    private final int[] n;
    private final double[] below;
    private final double[] above;
    private int first;
    private int end;
    private double shortest;
    private int lowCut;
    private int highCut;

    ThresholdSearch(CodeLength code, RunningSums sums) {
        this.code = code;
        this.sums = sums;
        n = sums.n;
        below = new double[n.length];
        above = new double[n.length];
    }

    /** The length of one autoregression for all pairs. */
    double oneRegime() {
        return code.last(n[sums.last()], sums.ssr(0, sums.last()));
    }

    /** The number of pairs in the low regime of the last search. */
    int lowCount() {
        return n[lowCut];
    }

    /** The number of pairs in its low and middle regimes. */
    int lowAndMiddleCount() {
        return n[highCut];
    }

    /** The least length of three regimes; infinite if no two cuts leave each enough pairs. */
    double threeRegimes() {
        if (sums.last() < SEARCHED_IN_FULL) {
            prepare();
            scan(first, end, first, end, 1);
        } else if (Double.isFinite(threeRegimesQuickly())) {
            branch(first, end, first, end);
        }
        return shortest;
    }

    /** The least length of three regimes, or the limit if that is less. The lower the limit, the fewer cuts need be tried. */
    double threeRegimesUpTo(double limit) {
        prepare();
        shortest = limit;
        for (int a = first; a <= end; a++) {
            widen(a, 1);
        }
        return shortest;
    }

    /**
     * Descends from the best of the narrowest middle regimes, which can isolate an outlier, and from the best of a
     * coarse grid. It finds thresholds whenever there are any.
     */
    double threeRegimesQuickly() {
        prepare();
        considerNarrowest();
        descend(-1, -1);
        double narrow = shortest;
        int narrowLow = lowCut;
        int narrowHigh = highCut;
        shortest = Double.POSITIVE_INFINITY;
        scan(first, end, first, end, 1 + Math.max(0, end - first) / FIRST_GUESSES);
        descend(narrowLow, narrowHigh);
        if (narrow < shortest) {
            consider(narrowLow, narrowHigh);
        }
        return shortest;
    }

    /** Neighbouring regimes share most of their pairs, and the sum of squares of those rules out most of them together. */
    private void considerNarrowest() {
        int firstShared = 0;
        double log2 = 0;
        for (int a = first, b = first; a <= end; a++) {
            while (b <= end && n[b] - n[a] < code.minRegime()) {
                b++;
            }
            if (b > end) {
                return;
            }
            if (a > firstShared) {
                firstShared = Math.min(b - 1, a + (int) (UNSHARED * code.minRegime()));
                log2 = CodeLength.flooredLog2(n[b] - n[firstShared], sums.ssr(firstShared, b));
            }
            if (below[a] + code.unflooredInner(n[b] - n[a], log2) + above[b] <= shortest + ROUNDING_BITS) {
                consider(a, b);
            }
        }
    }

    private void prepare() {
        int last = sums.last();
        first = 1;
        end = last - 1;
        while (first < last && n[first] < code.minRegime()) {
            first++;
        }
        while (end > 0 && n[last] - n[end] < code.minRegime()) {
            end--;
        }
        sums.ssrBelow(first, end, below);
        sums.ssrAbove(first, end, above);
        code.toLowRegimes(n, first, end, below);
        code.toHighRegimes(n, n[last], first, end, above);
        shortest = Double.POSITIVE_INFINITY;
    }

    /** Moves one cut at a time to its best place, until the other has no better one or they reach cuts where that is known. */
    private void descend(int settledLow, int settledHigh) {
        double before = Double.POSITIVE_INFINITY;
        for (int turn = 0; shortest < before && (lowCut != settledLow || highCut != settledHigh); turn++) {
            before = turn == 0 ? before : shortest;
            if (turn % 2 == 0) {
                widen(lowCut, 1);
            } else {
                widen(highCut, -1);
            }
        }
    }

    /**
     * Holds one cut and moves the other away from it, upwards or downwards. The middle regime's sum of squares can only
     * grow, so the last one found rules out most places. Of equally short ones, the widest is taken.
     */
    private void widen(int held, int direction) {
        double[] outer = direction > 0 ? above : below;
        double own = direction > 0 ? below[held] : above[held];
        double log2 = Double.NEGATIVE_INFINITY;
        boolean found = false;
        for (int moved = held; moved >= first && moved <= end; moved += direction) {
            int size = direction * (n[moved] - n[held]);
            if (size < code.minRegime()
                    || own + outer[moved] + code.unflooredInner(size, log2) > shortest + ROUNDING_BITS) {
                continue;
            }
            int a = Math.min(held, moved);
            int b = Math.max(held, moved);
            log2 = CodeLength.flooredLog2(size, sums.ssr(a, b));
            double bits = below[a] + code.unflooredInner(size, log2) + above[b];
            if (bits < shortest || (found && bits == shortest)) {
                found = true;
                shortest = bits;
                lowCut = a;
                highCut = b;
            }
        }
    }

    private void scan(int a0, int a1, int b0, int b1, int stride) {
        for (int a = a0; a <= a1; a += stride) {
            for (int b = b1; b >= b0 && n[b] - n[a] >= code.minRegime(); b -= stride) {
                consider(a, b);
            }
        }
    }

    private void consider(int a, int b) {
        double bits = below[a] + code.inner(n[b] - n[a], sums.ssr(a, b)) + above[b];
        if (bits < shortest) {
            shortest = bits;
            lowCut = a;
            highCut = b;
        }
    }

    /** Branch and bound over low cuts a0 to a1 and high cuts b0 to b1. It is exact. */
    private void branch(int a0, int a1, int b0, int b1) {
        if (n[b1] - n[a0] < code.minRegime() || bound(a0, a1, b0, b1) >= shortest) {
            return;
        }
        if (a1 - a0 < LEAF && b1 - b0 < LEAF) {
            scan(a0, a1, b0, b1, 1);
        } else if (a1 - a0 > b1 - b0) {
            branch(a0, (a0 + a1) / 2, b0, b1);
            branch((a0 + a1) / 2 + 1, a1, b0, b1);
        } else {
            branch(a0, a1, b0, (b0 + b1) / 2);
            branch(a0, a1, (b0 + b1) / 2 + 1, b1);
        }
    }

    /**
     * Every middle regime here holds the pairs from a1 to b0, so its sum of squares is at least theirs. At that sum its
     * length is concave in its size and so lies above a chord, which splits into a term for each cut.
     */
    private double bound(int a0, int a1, int b0, int b1) {
        int fewest = Math.max(code.minRegime(), n[b0] - n[a1]);
        int most = n[b1] - n[a0];
        double shared = n[b0] - n[a1] > 2 ? sums.ssr(a1, b0) : 0;
        boolean floored = shared <= fewest * CodeLength.VARIANCE_FLOOR;
        double log2 = floored ? 0 : CodeLength.log2(shared);
        double start = floored ? code.inner(fewest, 0) : code.unflooredInner(fewest, log2);
        double slope = most == fewest
                ? 0
                : ((floored ? code.inner(most, 0) : code.unflooredInner(most, log2)) - start) / (most - fewest);
        return start - slope * fewest + least(below, a0, a1, -slope) + least(above, b0, b1, slope);
    }

    private double least(double[] bits, int from, int to, double slope) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = from; k <= to; k++) {
            double value = bits[k] + slope * n[k];
            least = value < least ? value : least;
        }
        return least;
    }
}
