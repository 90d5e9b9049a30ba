package dev.defacto.describe;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a rate has moved up to its last date. A change is absent if the sample has no date near its start. */
public record LatestMoves(@Nullable Move month, @Nullable Move year) {
    /** The earlier rate may be this far from a month or a year back, as over a holiday. */
    private static final int SLACK_DAYS = 7;

    /**
     * A change from an earlier date to the last.
     *
     * @param change of the rate, which is home currency per reference, as a share
     * @param appreciation the change of the currency's value, as a share
     */
    public record Move(LocalDate from, double rate, double change, double appreciation) {}

    static LatestMoves of(int[] days, double[] rates) {
        return new LatestMoves(since(1, days, rates), since(12, days, rates));
    }

    private static @Nullable Move since(int months, int[] days, double[] rates) {
        int last = days.length - 1;
        LocalDate end = LocalDate.ofEpochDay(days[last]);
        // From the end of February, a month back is the end of January.
        long start = (end.getDayOfMonth() == end.lengthOfMonth()
                        ? YearMonth.from(end).minusMonths(months).atEndOfMonth()
                        : end.minusMonths(months))
                .toEpochDay();
        return IntStream.range(0, last)
                .filter(t -> Math.abs(days[t] - start) <= SLACK_DAYS)
                .boxed()
                .min(Comparator.comparing((Integer t) -> days[t] > start)
                        .thenComparingLong(t -> Math.abs(days[t] - start)))
                .map(t -> new Move(
                        LocalDate.ofEpochDay(days[t]),
                        rates[t],
                        rates[last] / rates[t] - 1,
                        rates[t] / rates[last] - 1))
                .orElse(null);
    }
}
