package dev.defacto.report.manuscript;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsedValuesTest {
    private static final String USED = "\\defacto@value{mine[all].models.All.base:peg.estimate}{0.60}{0.601}\n";
    private static final String UNUSED = "\\defacto@value{mine[all].models.All.base.estimate}{0.10}{0.102}\n";

    @ParameterizedTest
    @ValueSource(strings = {"", "study:"})
    void aTermWithAColonIsKept(String prefix) {
        UsedValues used = new UsedValues();
        used.read("\\defactovalue{" + prefix + "mine[all].models.All.base:peg.estimate}");
        assertThat(used.keptIn(USED + UNUSED)).isEqualTo(USED);
    }
}
