package dev.defacto.pressure;

import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A country's monthly index of pressure, in percent of depreciation.
 *
 * @param observations the months that have an index
 * @param weights by component
 * @param peak the month of the greatest pressure to depreciate, as {@code trough} is that of the least
 * @param absorbed the bank's share of all that moved; absent if nothing did
 */
public record PressureIndexResult(
        String currency,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        Map<String, Double> weights,
        double mean,
        Point peak,
        Point trough,
        @Nullable Double absorbed,
        @Detail Months months)
        implements Result {

    /**
     * How the index was made.
     *
     * @param weights absent if the study gives numbers
     * @param reservesOver absent without that component
     * @param intervention whether the bank's purchases stand for the change in reserves
     * @param counterfactual whether the interest rate is taken less a counterfactual
     */
    public record Settings(
            String reference,
            PressureIndexOptions.@Nullable Rule weights,
            PressureOptions.@Nullable Divisor reservesOver,
            boolean intervention,
            boolean counterfactual) {}

    /** The index in the month that ends on a date. */
    public record Point(LocalDate date, double pressure) {}

    /**
     * The index, which is the depreciation plus the parts.
     *
     * @param days the last of each month
     * @param parts each component times its weight
     */
    public record Months(int[] days, double[] depreciation, Map<String, double[]> parts, double[] pressure) {
        /** The index, and then all that adds up to it. */
        public Map<String, double[]> columns() {
            Map<String, double[]> columns = new LinkedHashMap<>();
            columns.put("pressure", pressure);
            columns.put("depreciation", depreciation);
            columns.putAll(parts);
            return columns;
        }
    }

    @Override
    public String summary() {
        return Words.format(
                "%s, a peak of %.1f%% in %s",
                Words.count(observations, "month"), peak.pressure(), YearMonth.from(peak.date()));
    }
}
