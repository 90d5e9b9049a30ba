package dev.defacto.crises.internal;

import dev.defacto.method.internal.MonthlySeries;
import dev.defacto.stats.Vectors;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The two rules that find the years of a crisis. Each gives every year that it can judge, with its crisis if it has one. */
final class CrisisRules {
    /** A rise from 100 to 130 must count as 30%, which it misses in binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    private static final int HALF_YEAR = 6;

    private CrisisRules() {}

    /** Laeven and Valencia's rule. A year needs the rates of its own December and of the two before. */
    static SortedMap<Integer, Optional<CrisesResult.Crisis>> byDepreciation(MonthlySeries rate, CrisesOptions options) {
        SortedMap<Integer, Optional<CrisesResult.Crisis>> years = new TreeMap<>();
        for (YearMonth december : rate.months()) {
            if (december.getMonth() != Month.DECEMBER) {
                continue;
            }
            double rise = rate.ratio(december.minusYears(1), december) - 1;
            double before = rate.ratio(december.minusYears(2), december.minusYears(1)) - 1;
            if (!Double.isNaN(rise - before)) {
                boolean crisis =
                        rise >= options.threshold() - ROUNDING && rise - before >= options.acceleration() - ROUNDING;
                int year = december.getYear();
                years.put(
                        year,
                        crisis
                                ? Optional.of(new CrisesResult.Crisis(
                                        year, largestRise(rate, year).orElse(null), rise, null))
                                : Optional.empty());
            }
        }
        return years;
    }

    private static Optional<Integer> largestRise(MonthlySeries rate, int year) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> YearMonth.of(year, month))
                .filter(month -> rate.ratio(month) > 1)
                .max(Comparator.comparingDouble(month -> rate.ratio(month)))
                .map(YearMonth::getMonthValue);
    }

    /** The months with a change of both series. */
    static List<YearMonth> shared(MonthlySeries rate, MonthlySeries reserves) {
        return rate.months().stream()
                .filter(month -> !Double.isNaN(rate.ratio(month) + reserves.ratio(month)))
                .toList();
    }

    /**
     * Kaminsky and Reinhart's index {@code e - r sd(e) / sd(r)}, where e and r are the percentage changes of the rate and of
     * reserves. A year needs a crisis, or the index in more than half of its months.
     */
    static SortedMap<Integer, Optional<CrisesResult.Crisis>> byPressure(
            MonthlySeries rate, MonthlySeries reserves, CrisesOptions options) {
        List<YearMonth> months = shared(rate, reserves);
        double[] rises =
                months.stream().mapToDouble(month -> rate.ratio(month) - 1).toArray();
        double[] gains =
                months.stream().mapToDouble(month -> reserves.ratio(month) - 1).toArray();
        // Dividing by sd(e) changes no date, and gives the index a meaning where the rate never moves.
        double[] pressure = Vectors.plus(standardised(rises), -1, standardised(gains));
        double limit = Vectors.mean(pressure) + options.deviations() * Math.sqrt(Vectors.variance(pressure));
        SortedMap<Integer, Optional<CrisesResult.Crisis>> years = new TreeMap<>();
        months.stream()
                .collect(Collectors.groupingBy(YearMonth::getYear, Collectors.counting()))
                .forEach((year, count) -> {
                    if (count > HALF_YEAR) {
                        years.put(year, Optional.empty());
                    }
                });
        for (int t = 0; t < pressure.length; t++) {
            int year = months.get(t).getYear();
            if (pressure[t] > limit
                    && years.getOrDefault(year, Optional.empty()).isEmpty()) {
                years.put(
                        year,
                        Optional.of(new CrisesResult.Crisis(year, months.get(t).getMonthValue(), rises[t], gains[t])));
            }
        }
        return years;
    }

    static boolean isSteady(double[] changes) {
        return Math.sqrt(Vectors.variance(changes)) < ROUNDING;
    }

    private static double[] standardised(double[] changes) {
        double scale = isSteady(changes) ? 0 : 1 / Math.sqrt(Vectors.variance(changes));
        return Vectors.of(changes.length, t -> scale * changes[t]);
    }
}
