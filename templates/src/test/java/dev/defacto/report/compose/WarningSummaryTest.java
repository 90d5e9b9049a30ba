package dev.defacto.report.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.basket.BasketWarning;
import dev.defacto.data.DataWarning;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningSummaryTest {
    @Test
    void aWarningWithAnotherRemedyIsNotHiddenInAGroup() {
        List<Map.Entry<String, Warning>> warnings = Stream.of("AAA", "BBB", "CCC", "DDD", "EEE")
                .map(code -> Map.entry(
                        code,
                        code.equals("CCC")
                                ? BasketWarning.LATE_BY_A_DAY.of(code + " is late.", "Set 'shiftDays: -1'.")
                                : BasketWarning.LATE_QUOTES.of(code + " is late.", "Set 'leadsAndLags: 1'.")))
                .toList();
        assertThat(WarningSummary.grouped(warnings, Warning::text))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("AAA: ").contains("holds for BBB, DDD and EEE"),
                        line -> assertThat(line).startsWith("CCC: ").endsWith("'shiftDays: -1'."));
    }

    @Test
    void likeWarningsAreSaidOnce() {
        Warning tooShort = DataWarning.DROPPED_PERIODS.of("Too short.");
        assertThat(WarningSummary.grouped(
                        Stream.concat(
                                        Stream.of(Map.entry("A", tooShort), Map.entry("B", tooShort)),
                                        Stream.of(1, 2, 3, 4)
                                                .map(n -> Map.entry(
                                                        "C" + n, DataWarning.LONG_GAP.of("A gap in 200" + n + "."))))
                                .toList(),
                        Warning::text))
                .containsExactly("A and B: Too short.", "C1: A gap in 2001. A like warning holds for C2, C3 and C4.");
    }
}
