package dev.defacto.pressure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.data.Series;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One country's series on the dates of its sample. NaN marks a value that would need an earlier date; a series that no
 * specification uses is empty.
 *
 * @param overLag whether the loss of reserves is over their own lag, and not the monetary base
 * @param depreciation Δs: 100 times the log change of home currency per unit of the reference
 * @param cover reserves over the monetary base
 * @param adjustments 1 where a return spans an adjustment of the peg
 * @param others the user's instruments by name
 */
public record Economy(
        Quote quote,
        boolean overLag,
        int averageOf,
        int[] days,
        double[] depreciation,
        double[] interest,
        double[] reserves,
        double[] cover,
        double[] adjustments,
        Map<String, double[]> others,
        SampleInfo sample,
        List<Warning> warnings) {
    /** Gathers the series that some specifications need, as regressors or in instruments. */
    static Economy of(Scope scope, Country country, List<Model> models, PressureOptions options, boolean lagged) {
        Set<Component> needed = EnumSet.noneOf(Component.class);
        Map<String, SeriesSpec> others = new TreeMap<>();
        for (Model model : models) {
            needed.addAll(model.components());
            model.variables()
                    .forEach(name -> Instrument.named(name)
                            .ifPresentOrElse(
                                    instrument -> needed.addAll(instrument.needs),
                                    () -> others.putIfAbsent(
                                            name,
                                            SeriesSpec.named(name, model.spec().origin()))));
        }
        Sampler sampler = scope.sampler(country);
        Quote quote = scope.quote(country, options.reference(), options.origin().at("reference"), sampler);
        others.values().forEach(sampler::need);
        Function<Sample, double[]> interest =
                needed.contains(Component.INTEREST) ? InterestGap.of(scope, country, sampler) : sample -> new double[0];
        Function<Sample, ScaledReserves> scaled = !needed.contains(Component.RESERVES)
                ? sample -> ScaledReserves.UNUSED
                : lagged
                        ? ScaledReserves.overLag(scope, country, sampler)
                        : ScaledReserves.overBase(scope, country, sampler);
        Sample sample = sampler.sample();
        int[] days = sample.days();
        double[] adjusted = new double[days.length];
        requireNonNullElse(country.spec().adjustments(), List.<LocalDate>of()).stream()
                .mapToInt(date -> Series.floor(days, (int) date.toEpochDay() - 1) + 1)
                .filter(t -> t > 0 && t < days.length)
                .forEach(t -> adjusted[t] = 1);
        Map<String, double[]> values = new TreeMap<>();
        others.forEach((name, spec) -> values.put(name, sample.values(spec)));
        ScaledReserves reserves = scaled.apply(sample);
        return new Economy(
                quote,
                lagged && needed.contains(Component.RESERVES),
                options.averageOf(),
                days,
                MathArrays.scale(100, sample.logChanges(quote)),
                interest.apply(sample),
                reserves.loss(),
                reserves.cover(),
                adjusted,
                values,
                sample.info(),
                Stream.concat(sample.warnings().stream(), reserves.warnings().stream())
                        .distinct()
                        .toList());
    }

    String currency() {
        return quote.units();
    }

    /** The values on the dates that have a return. */
    double[] withReturn(double[] values) {
        return Vectors.pick(values, Vectors.completeRows(List.of(depreciation)));
    }

    double[] component(Component component) {
        return component == Component.INTEREST ? interest : reserves;
    }

    static double[] lag(double[] values) {
        return Vectors.shifted(values, -1);
    }

    static double[] change(double[] values) {
        return Vectors.plus(values, -1, lag(values));
    }

    static double[] signedSquare(double[] values) {
        return Vectors.of(values.length, t -> values[t] * Math.abs(values[t]));
    }

    /** The columns of an instrument or control: one, except that {@code lag} has one for each component. */
    List<double[]> variable(String name, List<Component> components) {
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
