package dev.defacto.crises;

import static java.util.Objects.requireNonNull;

import dev.defacto.crises.CrisesResult.Crisis;
import dev.defacto.method.MonthlySeries;
import dev.defacto.pressure.PressureIndex;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two rules. Each gives every year that it can judge, with its crisis if it has one, and adds to the warnings. */
record CrisisRules(MonthlySeries rate, CrisesOptions options, List<Warning> warnings) {
    /** A rise from 100 to 130 must count as 30%, which it misses in binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    private static final int HALF_YEAR = 6;
    private static final int FEWEST_FOR_AN_AVERAGE = 10;

    /** With fewer months, a mean and a standard deviation say too little of what is usual. */
    static final int FEWEST_MONTHS = 24;

    /** Kaminsky and Reinhart's limit, 150% a year. */
    private static final double HIGH_INFLATION = 1.5;

    /** Laeven and Valencia's rule. A year needs its own rate and those of the two years before. */
    SortedMap<Integer, Optional<Crisis>> byDepreciation(IntPredicate reported) {
        boolean averages = options.yearlyRate() == CrisesOptions.YearlyRate.AVERAGE;
        SortedMap<Integer, Optional<Crisis>> years = new TreeMap<>();
        for (int year = rate.first().getYear(); !YearMonth.of(year, 12).isAfter(rate.last()); year++) {
            double rise = level(year, averages) / level(year - 1, averages) - 1;
            double faster = rise - (level(year - 1, averages) / level(year - 2, averages) - 1);
            if (rise >= options.threshold() - ROUNDING && faster >= options.acceleration() - ROUNDING) {
                years.put(
                        year, Optional.of(new Crisis(year, largestRise(averages ? year - 1 : year, year), rise, null)));
            } else if (!Double.isNaN(faster)) {
                years.put(year, Optional.empty());
            }
        }
        SortedSet<Integer> noDecember = new TreeSet<>(years.keySet());
        noDecember.removeIf(year -> averages || !reported.test(year) || !Double.isNaN(rate.in(YearMonth.of(year, 12))));
        if (!noDecember.isEmpty()) {
            warnings.add(CrisesWarning.NO_DECEMBER.of(
                    "The last rate of the autumn stands for December's in " + Words.years(noDecember) + "."));
        }
        return years;
    }

    /** A year's mean rate, or its last since October, over the first rate of all, which takes out any change of unit. */
    private double level(int year, boolean average) {
        double[] levels = IntStream.rangeClosed(average ? 1 : 10, 12)
                .mapToDouble(month -> rate.ratio(rate.first(), YearMonth.of(year, month)))
                .filter(Double::isFinite)
                .toArray();
        if (levels.length < (average ? FEWEST_FOR_AN_AVERAGE : 1)) {
            return Double.NaN;
        }
        return average ? Vectors.mean(levels) : levels[levels.length - 1];
    }

    /** The month of the largest rise since the start of one year, if it lies in the other. */
    private @Nullable Integer largestRise(int since, int year) {
        return rate.months().stream()
                .filter(month -> month.getYear() >= since && month.getYear() <= year && rate.ratio(month) > 1)
                .max(Comparator.comparingDouble(month -> rate.ratio(month)))
                .filter(month -> month.getYear() == year)
                .map(YearMonth::getMonthValue)
                .orElse(null);
    }

    /** Kaminsky and Reinhart's rule. A year needs a crisis, or the index in more than half of its months. */
    SortedMap<Integer, Optional<Crisis>> byPressure(MonthlySeries reserves) {
        List<YearMonth> months = rate.months().stream()
                .filter(month -> !Double.isNaN(rate.ratio(month) + reserves.ratio(month)))
                .toList();
        SortedMap<Integer, Optional<Crisis>> years = new TreeMap<>();
        if (months.size() < FEWEST_MONTHS) {
            return years;
        }
        if (Vectors.isConstant(changes(rate, months, 1))) {
            warnings.add(CrisesWarning.CONSTANT_RATE.of(
                    "The rate has no volatility, so pressure is the loss of reserves alone."));
        }
        Map<Integer, List<YearMonth>> byYear = months.stream().collect(Collectors.groupingBy(YearMonth::getYear));
        Set<YearMonth> excessive = new HashSet<>();
        for (List<YearMonth> alike : months.stream()
                .collect(Collectors.partitioningBy(this::isJudgedApart))
                .values()) {
            excessive(alike.size() < FEWEST_MONTHS ? months : alike, reserves)
                    .filter(alike::contains)
                    .forEach(excessive::add);
        }
        byYear.forEach((year, own) -> {
            Optional<Crisis> first = own.stream()
                    .filter(excessive::contains)
                    .map(month ->
                            new Crisis(year, month.getMonthValue(), rate.ratio(month) - 1, reserves.ratio(month) - 1))
                    .filter(crisis -> options.floor() == 0
                            || Math.max(crisis.depreciation(), -requireNonNull(crisis.reserves()))
                                    >= options.floor() - ROUNDING)
                    .findFirst();
            if (first.isPresent() || own.size() > HALF_YEAR) {
                years.put(year, first);
            }
        });
        return years;
    }

    /** The depreciation of the twelve months that end with this one stands for inflation. */
    private boolean isJudgedApart(YearMonth month) {
        return options.splitInflation()
                && IntStream.range(0, 12)
                                .mapToDouble(k -> rate.ratio(month.minusMonths(k)))
                                .filter(Double::isFinite)
                                .reduce(1, (a, b) -> a * b)
                        > 1 + HIGH_INFLATION;
    }

    /** Those of the months whose pressure is far above their mean. */
    private Stream<YearMonth> excessive(List<YearMonth> months, MonthlySeries reserves) {
        PressureIndex index =
                PressureIndex.byPrecision(changes(rate, months, 1), List.of(changes(reserves, months, -1)));
        // Where the rate never moves, any positive weight gives the same dates.
        double[] pressure = (index.weights()[0] > 0 ? index : index.weighted(1)).pressure();
        double limit = Vectors.mean(pressure) + options.deviations() * Math.sqrt(Vectors.variance(pressure)) + ROUNDING;
        return IntStream.range(0, months.size())
                .filter(t -> pressure[t] > limit)
                .mapToObj(months::get);
    }

    private static double[] changes(MonthlySeries series, List<YearMonth> months, int sign) {
        return months.stream()
                .mapToDouble(month -> sign * (series.ratio(month) - 1))
                .toArray();
    }
}
