package dev.defacto.method;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Series;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A value for each month from the first, or NaN.
 *
 * @param newUnits the indexes of the months that have no change from the one before, as they are in another unit or follow an exclusion
 */
public record MonthlySeries(YearMonth first, double[] values, List<Integer> newUnits) {

    /** The rate on the dates of a monthly sample, whose sampler stops at gaps and accepts changes of unit. */
    public static MonthlySeries ofRate(Sample sample, Quote quote) {
        int[] days = sample.days();
        MonthlySeries rate = of(new Series(days, sample.rates(quote)));
        return new MonthlySeries(
                rate.first,
                rate.values,
                IntStream.range(1, days.length)
                        .filter(t -> !sample.hasReturn(t))
                        .mapToObj(t -> rate.index(month(days[t])))
                        .toList());
    }

    /** Each month's last value. The series must not be empty. */
    public static MonthlySeries of(Series series) {
        YearMonth first = month(series.days()[0]);
        double[] values = new double[1 + (int) first.until(month(series.days()[series.size() - 1]), ChronoUnit.MONTHS)];
        Arrays.fill(values, Double.NaN);
        MonthlySeries monthly = new MonthlySeries(first, values, List.of());
        for (int t = 0; t < series.size(); t++) {
            values[monthly.index(month(series.days()[t]))] = series.values()[t];
        }
        return monthly;
    }

    /** The month of an epoch day. */
    public static YearMonth month(int day) {
        return YearMonth.from(LocalDate.ofEpochDay(day));
    }

    private int index(YearMonth month) {
        return (int) first.until(month, ChronoUnit.MONTHS);
    }

    public YearMonth last() {
        return first.plusMonths(values.length - 1L);
    }

    public List<YearMonth> months() {
        return IntStream.range(0, values.length).mapToObj(first::plusMonths).toList();
    }

    public double in(YearMonth month) {
        int index = index(month);
        return index < 0 || index >= values.length ? Double.NaN : values[index];
    }

    /** The value less that of the month before, or NaN. */
    public double change(YearMonth month) {
        return in(month) - in(month.minusMonths(1));
    }

    /** The value over that of the month before. It is NaN unless both are positive and in one unit. */
    public double ratio(YearMonth month) {
        double now = in(month);
        double before = in(month.minusMonths(1));
        return now > 0 && before > 0 && !newUnits.contains(index(month)) ? now / before : Double.NaN;
    }

    /** The value over that of an earlier month, less any step between them that is a change of unit; or NaN. */
    public double ratio(YearMonth from, YearMonth to) {
        double ratio = in(to) / in(from);
        for (int step : newUnits) {
            if (step > index(from) && step <= index(to)) {
                int before = step - 1;
                while (Double.isNaN(values[before])) {
                    before--;
                }
                ratio /= values[step] / values[before];
            }
        }
        return ratio;
    }
}
