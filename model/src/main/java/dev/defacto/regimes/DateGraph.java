package dev.defacto.regimes;

import dev.defacto.stats.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Candidate break dates, the length of the piece between any two, and the shortest ways from first to last. */
final class DateGraph {
    final int[] dates;

    /** {@code bits[i][j]}: the piece from date i to date j, with the code of its start; infinite if unknown. */
    private final double[][] bits;

    private final double[] startBits;

    private final double[] toHere;
    private final double[] fromHere;
    private final int[] previous;
    private final int[] next;

    DateGraph(int[] dates) {
        this.dates = dates;
        bits = new double[dates.length][dates.length];
        Arrays.stream(bits).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        startBits = Vectors.of(dates.length, i -> CodeLength.ofInteger(dates[i]));

        toHere = new double[dates.length];
        fromHere = new double[dates.length];
        previous = new int[dates.length];
        next = new int[dates.length];
    }

    /** Keeps a piece's length if it is the shortest known between these dates. */
    void offer(int i, int j, double pieceBits) {
        double total = pieceBits + startBits[i];
        bits[i][j] = Math.min(total, bits[i][j]);
    }

    /**
     * Offers the pieces from one date to many.
     *
     * @param regimes the lengths of their three regimes, by end, indexed from the date {@code offset}
     */
    void offerSums(int i, int firstEnd, double[][] regimes, int offset) {
        double[] row = bits[i];
        double[] low = regimes[0];
        double[] middle = regimes[1];
        double[] high = regimes[2];
        for (int b = firstEnd - offset; b < low.length; b++) {
            double total = low[b] + middle[b] + high[b] + startBits[i];
            if (total < row[offset + b]) {
                row[offset + b] = total;
            }
        }
    }

    /** The first end from {@code j} on whose piece from the i-th date has less than this slack, or one past the last. */
    int nextEnd(int i, int j, double slack) {
        int end = j;
        while (end < dates.length && !(slack(i, end) < slack)) {
            end++;
        }
        return end;
    }

    /** The index of the date nearest to a day. */
    int nearest(int day) {
        int index = Arrays.binarySearch(dates, day);
        int after = Math.min(dates.length - 1, index >= 0 ? index : -index - 1);
        return after > 0 && day - dates[after - 1] <= dates[after] - day ? after - 1 : after;
    }

    /** Finds the shortest ways to and from each date. They leave out the few bits for the number of breaks. */
    void solve() {
        int last = dates.length - 1;
        Arrays.fill(toHere, 1, last + 1, Double.POSITIVE_INFINITY);
        Arrays.fill(fromHere, 0, last, Double.POSITIVE_INFINITY);
        for (int i = 0; i < last; i++) {
            goOnFrom(i);
            findWayFrom(last - 1 - i);
        }
    }

    private void goOnFrom(int i) {
        double[] row = bits[i];
        double before = toHere[i];
        for (int j = i + 1; j < row.length; j++) {
            if (before + row[j] < toHere[j]) {
                toHere[j] = before + row[j];
                previous[j] = i;
            }
        }
    }

    private void findWayFrom(int i) {
        double[] row = bits[i];
        for (int j = i + 1; j < row.length; j++) {
            if (row[j] + fromHere[j] < fromHere[i]) {
                fromHere[i] = row[j] + fromHere[j];
                next[i] = j;
            }
        }
    }

    /** How much longer than the best is the best way that uses this piece. */
    double slack(int i, int j) {
        return toHere[i] + bits[i][j] + fromHere[j] - fromHere[0];
    }

    /** How much longer than the best is the best way that breaks at this date. */
    double slack(int i) {
        return toHere[i] + fromHere[i] - fromHere[0];
    }

    /** The date before i on the best way through it. */
    int before(int i) {
        return dates[previous[i]];
    }

    int after(int i) {
        return dates[next[i]];
    }

    /** The bounds of the shortest description, the code for the number of breaks included. */
    List<Integer> shortest() {
        int last = dates.length - 1;
        List<int[]> links = new ArrayList<>();
        double[] reached = Vectors.of(last + 1, i -> i == 0 ? 0 : Double.POSITIVE_INFINITY);
        double least = Double.POSITIVE_INFINITY;
        int pieces = 0;
        solve();
        // The code for the number of breaks cannot make up for more slack than its own greatest length.
        double mostSlack = 1 + CodeLength.ofInteger(last);
        int[] contenders = IntStream.rangeClosed(0, last)
                .filter(i -> slack(i) <= mostSlack)
                .toArray();
        // More pieces than the best way has would only cost more, both in length and in their count.
        for (int step = last; step > 0; step = previous[step]) {
            int[] link = new int[last + 1];
            reached = extend(reached, link, contenders);
            links.add(link);
            double total = reached[last] + CodeLength.ofInteger(links.size() - 1);
            if (total < least) {
                least = total;
                pieces = links.size();
            }
        }
        Deque<Integer> bounds = new ArrayDeque<>(List.of(dates[last]));
        for (int piece = pieces - 1, j = last; piece >= 0; piece--) {
            j = links.get(piece)[j];
            bounds.addFirst(dates[j]);
        }
        return List.copyOf(bounds);
    }

    private double[] extend(double[] reached, int[] link, int[] contenders) {
        double[] further = new double[reached.length];
        Arrays.fill(further, Double.POSITIVE_INFINITY);
        for (int c = 0; c < contenders.length; c++) {
            int i = contenders[c];
            for (int d = c + 1; d < contenders.length; d++) {
                int j = contenders[d];
                if (reached[i] + bits[i][j] < further[j]) {
                    further[j] = reached[i] + bits[i][j];
                    link[j] = i;
                }
            }
        }
        return further;
    }
}
