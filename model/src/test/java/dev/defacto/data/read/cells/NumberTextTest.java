package dev.defacto.data.read.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9.056E-01 | POINT | 0.9056", "9,056e-01 | COMMA | 0.9056", "-1.234E+03 | POINT | -1234"})
    void aMarkBeforeAnExponentIsDecimal(String cell, NumberText.Kind kind, double value) {
        assertThat(NumberText.of(cell)).isEqualTo(new NumberText(kind, value));
    }
}
