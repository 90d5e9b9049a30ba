package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One country's series on the dates of its sample. NaN marks a value that would need an earlier date; a series that no
 * specification uses is empty.
 *
 * @param depreciation Δs: 100 times the log change of home currency per unit of the reference
 * @param cover reserves over the monetary base
 * @param adjustments 1 where a return spans an adjustment of the peg
 * @param others the user's instruments by name
 */
public record Economy(
        String currency,
        int[] days,
        double[] depreciation,
        double[] interest,
        double[] reserves,
        double[] cover,
        double[] adjustments,
        Map<String, double[]> others,
        SampleInfo sample,
        List<Warning> warnings) {
    /** The values on the dates that have a return. */
    double[] withReturn(double[] values) {
        return Vectors.pick(values, Vectors.completeRows(List.of(depreciation)));
    }

    double[] component(Component component) {
        return component == Component.INTEREST ? interest : reserves;
    }

    static double[] lag(double[] values) {
        return Vectors.of(values.length, t -> t == 0 ? Double.NaN : values[t - 1]);
    }

    static double[] change(double[] values) {
        return Vectors.plus(values, -1, lag(values));
    }

    static double[] signedSquare(double[] values) {
        return Vectors.of(values.length, t -> values[t] * Math.abs(values[t]));
    }

    /** The columns of an instrument or control: one, except that {@code lag} has one for each component. */
    List<double[]> variable(String name, List<Component> components, int averageOf) {
        Optional<Instrument> instrument = Instrument.named(name);
        if (instrument.isEmpty()) {
            return List.of(requireNonNull(others.get(name)));
        }
        return switch (instrument.get()) {
            case SIGNED_SQUARE -> List.of(signedSquare(lag(interest)));
            case LAG ->
                components.stream().map(component -> lag(component(component))).toList();
            case ADJUSTMENTS -> List.of(adjustments);
            case AVERAGE ->
                List.of(Vectors.of(
                        days.length,
                        t -> t < averageOf ? Double.NaN : StatUtils.mean(interest, t - averageOf, averageOf)));
            case RESERVES -> List.of(lag(cover));
            case RESERVES_SQUARED -> List.of(lag(Vectors.times(cover, cover)));
            case RESERVES_INTEREST -> List.of(lag(Vectors.times(cover, interest)));
        };
    }
}
