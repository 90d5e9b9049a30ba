package dev.defacto.crises;

import dev.defacto.method.MonthlySeries;
import dev.defacto.stats.Vectors;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two rules that find the years of a crisis. Each gives every year that it can judge, with its crisis if it has one. */
final class CrisisRules {
    /** A rise from 100 to 130 must count as 30%, which it misses in binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    private static final int HALF_YEAR = 6;
    private static final int FEWEST_FOR_AN_AVERAGE = 10;

    /** With fewer months, a mean and a standard deviation say too little of what is usual. */
    static final int FEWEST_MONTHS = 24;

    /** Kaminsky and Reinhart's limit, 150% a year. */
    private static final double HIGH_INFLATION = 1.5;

    private CrisisRules() {}

    /** Laeven and Valencia's rule. A year needs its own rate and those of the two years before. */
    static SortedMap<Integer, Optional<CrisesResult.Crisis>> byDepreciation(MonthlySeries rate, CrisesOptions options) {
        boolean averages = options.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE;
        IntToDoubleFunction level = year -> averages ? average(rate, year) : atEnd(rate, year);
        SortedMap<Integer, Optional<CrisesResult.Crisis>> years = new TreeMap<>();
        for (int year = rate.first().getYear(); !YearMonth.of(year, 12).isAfter(rate.last()); year++) {
            double rise = level.applyAsDouble(year) / level.applyAsDouble(year - 1) - 1;
            double before = level.applyAsDouble(year - 1) / level.applyAsDouble(year - 2) - 1;
            if (rise >= options.threshold() - ROUNDING && rise - before >= options.acceleration() - ROUNDING) {
                years.put(
                        year,
                        Optional.of(new CrisesResult.Crisis(
                                year,
                                largestRise(rate, averages ? year - 1 : year, year)
                                        .orElse(null),
                                rise,
                                null)));
            } else if (!Double.isNaN(rise - before)) {
                years.put(year, Optional.empty());
            }
        }
        return years;
    }

    /** A year's rates from one month on, over the first rate of all, which takes out any change of unit. */
    private static DoubleStream levels(MonthlySeries rate, int year, Month from) {
        return IntStream.rangeClosed(from.getValue(), 12)
                .mapToDouble(month -> rate.ratio(rate.first(), YearMonth.of(year, month)))
                .filter(Double::isFinite);
    }

    private static double atEnd(MonthlySeries rate, int year) {
        return levels(rate, year, Month.OCTOBER).reduce(Double.NaN, (earlier, later) -> later);
    }

    private static double average(MonthlySeries rate, int year) {
        double[] levels = levels(rate, year, Month.JANUARY).toArray();
        return levels.length < FEWEST_FOR_AN_AVERAGE ? Double.NaN : Vectors.mean(levels);
    }

    /** The month of the largest rise since the start of one year, if it lies in the other. */
    private static Optional<Integer> largestRise(MonthlySeries rate, int since, int year) {
        return rate.months().stream()
                .filter(month -> month.getYear() >= since && month.getYear() <= year && rate.ratio(month) > 1)
                .max(Comparator.comparingDouble(month -> rate.ratio(month)))
                .filter(month -> month.getYear() == year)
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
        SortedMap<Integer, Optional<CrisesResult.Crisis>> years = new TreeMap<>();
        months.stream()
                .collect(Collectors.groupingBy(YearMonth::getYear, Collectors.counting()))
                .forEach((year, count) -> {
                    if (count > HALF_YEAR) {
                        years.put(year, Optional.empty());
                    }
                });
        Map<Boolean, List<YearMonth>> byInflation = months.stream()
                .collect(Collectors.partitioningBy(month -> options.splitInflation() && isInflationary(rate, month)));
        NavigableSet<YearMonth> excessive = new TreeSet<>();
        byInflation
                .values()
                .forEach(alike -> excessive(alike.size() < FEWEST_MONTHS ? months : alike, rate, reserves, options)
                        .filter(alike::contains)
                        .forEach(excessive::add));
        for (YearMonth month : excessive) {
            double rise = rate.ratio(month) - 1;
            double gain = reserves.ratio(month) - 1;
            boolean large = options.floor() == 0 || Math.max(rise, -gain) >= options.floor() - ROUNDING;
            if (large && years.getOrDefault(month.getYear(), Optional.empty()).isEmpty()) {
                years.put(
                        month.getYear(),
                        Optional.of(new CrisesResult.Crisis(month.getYear(), month.getMonthValue(), rise, gain)));
            }
        }
        return years;
    }

    /** The depreciation of the twelve months that end with this one stands for inflation. */
    private static boolean isInflationary(MonthlySeries rate, YearMonth month) {
        return IntStream.range(0, 12)
                        .mapToDouble(k -> rate.ratio(month.minusMonths(k)))
                        .filter(Double::isFinite)
                        .reduce(1, (a, b) -> a * b)
                > 1 + HIGH_INFLATION;
    }

    /** Those of the months whose pressure is far above their mean. */
    private static Stream<YearMonth> excessive(
            List<YearMonth> months, MonthlySeries rate, MonthlySeries reserves, CrisesOptions options) {
        // Dividing by sd(e) changes no date, and gives the index a meaning where the rate never moves.
        double[] pressure = Vectors.plus(standardised(rate, months), -1, standardised(reserves, months));
        double limit = Vectors.mean(pressure) + options.deviations() * Math.sqrt(Vectors.variance(pressure));
        return IntStream.range(0, months.size())
                .filter(t -> pressure[t] > limit)
                .mapToObj(months::get);
    }

    static boolean isSteady(double[] changes) {
        return Math.sqrt(Vectors.variance(changes)) < ROUNDING;
    }

    private static double[] standardised(MonthlySeries series, List<YearMonth> months) {
        double[] changes =
                months.stream().mapToDouble(month -> series.ratio(month) - 1).toArray();
        double scale = isSteady(changes) ? 0 : 1 / Math.sqrt(Vectors.variance(changes));
        return Vectors.of(changes.length, t -> scale * changes[t]);
    }
}
