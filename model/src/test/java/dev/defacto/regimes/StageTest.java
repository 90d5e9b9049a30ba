package dev.defacto.regimes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.method.Streams;
import dev.defacto.spec.StudyParser;
import dev.defacto.work.WorkDone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StageTest {
    /** The genetic search must not reach 100% and start again, and many replicates must not sit at 0%. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{search: genetic, genetic: {islands: 2, population: 10, generations: 400}}",
                "{calibration: {replicates: 4999}}",
                "{search: genetic, genetic: {islands: 2, population: 10, generations: 300}, calibration: {replicates: 1999}}"
            })
    void progressOfLongOptionsRisesInSmallSteps(String keys) {
        RegimeOptions options = StudyParser.options(keys, RegimeOptions.class);
        double[] deviation = Arrays.stream(Fixture.levels(Fixture.normals(300, new Random(1))))
                .map(level -> Math.log(level) / 100)
                .toArray();
        List<Double> shares = new ArrayList<>(List.of(0.0));
        WorkDone.watching(
                shares::add,
                () -> Classification.of(deviation, LocalDate::ofEpochDay, List.of(), options, new Streams(1, "test")));
        assertThat(shares).isSorted().endsWith(1.0);
        assertThat(IntStream.range(1, shares.size())
                        .mapToDouble(i -> shares.get(i) - shares.get(i - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(0.05);
    }
}
