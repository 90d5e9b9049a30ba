package dev.defacto.regimes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.method.Streams;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often each verdict is right on series of 1,500 days. {@code -Dseries=200} gives the manual's table. */
class VerdictRatesTest {
    private static final int SERIES = Integer.getInteger("series", 30);
    private static final int DAYS = 1500;

    private static double[] simulate(String process, long seed) {
        RegimeSimulator simulator = new RegimeSimulator(Fixture.random(seed), DAYS, 0.005);
        return switch (process) {
            case "walk" -> simulator.randomWalk();
            case "garch" -> simulator.garchWalk(0.06, 0.93);
            case "band" -> simulator.band(0.03, 0.7, 0.03);
            default -> simulator.managed(0.03, 0);
        };
    }

    @ParameterizedTest
    @CsvSource({"walk, FLOATING, 0.85", "garch, FLOATING, 0.75", "band, BBC, 0.8", "managed, MANAGED, 0.8"})
    void theCalibratedVerdictIsRightOnMostDays(String process, Regime truth, double least) {
        RegimeOptions options = StudyParser.options("{}", RegimeOptions.class);
        List<RegimeResult.Segment> segments = IntStream.range(0, SERIES)
                .parallel()
                .boxed()
                .flatMap(seed -> {
                    double[] x = simulate(process, seed);
                    // A basket's residuals have mean zero, which tilts the path.
                    double[] deviation = Vectors.of(DAYS + 1, t -> x[t] - x[DAYS] * t / DAYS);
                    return Classification.of(
                            deviation, LocalDate::ofEpochDay, List.of(), options, new Streams(seed, process))
                            .segments()
                            .stream();
                })
                .toList();
        ToDoubleFunction<Function<RegimeResult.Segment, Regime>> right = verdict -> segments.stream()
                        .filter(s -> verdict.apply(s) == truth)
                        .mapToInt(RegimeResult.Segment::observations)
                        .sum()
                / (double) (SERIES * DAYS);
        double calibrated = right.applyAsDouble(RegimeResult.Segment::calibratedRegime);
        double rule = right.applyAsDouble(RegimeResult.Segment::regime);
        System.out.println(Words.format(
                "%s: the rule is right on %.0f%% of days, the calibrated verdict on %.0f%%",
                process, 100 * rule, 100 * calibrated));
        assertThat(calibrated).isGreaterThanOrEqualTo(least);
        if (truth != Regime.BBC) {
            assertThat(rule).isLessThan(0.6);
        }
    }
}
