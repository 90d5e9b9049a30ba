package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.data.SampleInfo;
import dev.defacto.describe.DescribeResult;
import dev.defacto.describe.LatestMoves;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelativeDatesTest {
    @TempDir
    Path folder;

    /** Rates that rise by 1 a day, from 100 on 2001-01-01 to 555 on 2002-04-01. */
    private Fixture rates() {
        Fixture fixture = new Fixture(folder);
        fixture.write(
                "rates.csv",
                IntStream.rangeClosed(0, 455)
                        .mapToObj(t -> LocalDate.of(2001, 1, 1).plusDays(t) + "," + (100 + t) + "\n")
                        .collect(Collectors.joining("", "date,JPY\n", "")));
        return fixture;
    }

    private static String study(String sample) {
        return "data: {own: {file: rates.csv, per: USD}}\ncountries: [JPY]\nanalyses: {d: {method: describe}}\nsample: "
                + sample;
    }

    @Test
    void aSampleFollowsTheLastDateOfTheRates() {
        SampleInfo sample = rates().result(study("{from: last - 1 year, to: last - 2 weeks}"), DescribeResult.class)
                .sample();
        assertThat(List.of(sample.from(), sample.to()))
                .containsExactly(LocalDate.of(2001, 4, 1), LocalDate.of(2002, 3, 18));
        assertThat(rates().result(study("{from: last - 3 months, to: 2002-02}"), DescribeResult.class)
                        .sample()
                        .from())
                .isEqualTo("2002-01-01");
        assertThat(rates().refusal(study("{from: last - 1 month, to: 2002-02}")))
                .contains("study.yaml:4: the sample starts (2002-03-01) after it ends");
        assertThat(rates().refusal(study("{from: last - a year}"))).contains("such as 'last - 2 years'");
    }

    @Test
    void theLatestMovesAreOverAMonthAndAYear() {
        LatestMoves latest =
                rates().result(study("{to: 2002-02-28}"), DescribeResult.class).latest();
        assertThat(latest.month())
                .isEqualTo(new LatestMoves.Move(LocalDate.of(2002, 1, 31), 495, 523.0 / 495 - 1, 495.0 / 523 - 1));
        assertThat(latest.year().from()).isEqualTo("2001-02-28");
        assertThat(rates().result(study("{from: last - 6 months}"), DescribeResult.class)
                        .latest()
                        .year())
                .isNull();
    }
}
