package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.data.read.DataFile;
import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.Location;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.StudyParser;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Monthly values meet daily ones. The euro costs a dollar for 14 days of each month and 1.44 for 14 more, whose geometric mean is 1.2. */
class AlignmentTest {
    @TempDir
    Path folder;

    private Source source(String id, String csv, String keys) {
        SourceSpec spec = StudyParser.options("{file: f, " + keys + "}", SourceSpec.class);
        return SourceReader.read(id, DataFile.load(new Fixture(folder).write(id, csv.replace('~', '\n')), spec), spec);
    }

    private Sampler sampler(String monthly, String keys, String home, String other) {
        String daily = "date,EUR~"
                + LocalDate.of(2020, 1, 1)
                        .datesUntil(LocalDate.of(2020, 4, 20))
                        .filter(day -> day.getDayOfMonth() <= 28)
                        .map(day -> day + (day.getDayOfMonth() <= 14 ? ",1" : ",1.44"))
                        .collect(Collectors.joining("~"));
        Sampler sampler = new Sampler(
                new Catalogue(List.of(source("m", monthly, keys), source("d", daily, "in: USD")), Map.of(), true),
                Periods.of(StudyParser.options("{}", SampleSpec.class)),
                home,
                new Location("study", 1),
                (id, fault) -> {});
        sampler.need(Unit.currency(other));
        return sampler;
    }

    private static String months(String header) {
        return header + "~2020-01-01,1.3,10~2020-02-01,1.4,20~2020-03-01,1.5,30~2020-04-01,1.6,40";
    }

    @Test
    void averagesMeetAveragesOfWholeMonths() {
        Quote quote = new Quote("SGD", "EUR");
        for (Sampler sampler : List.of(
                sampler(months("DATE,EXSIUS,x"), "", "SGD", "EUR"),
                sampler(months("DATE,EXSIUS,x"), "", "EUR", "SGD"),
                sampler(months("date,SGD,x"), "per: USD, averages: true", "SGD", "EUR"))) {
            Sample sample = sampler.sample();
            assertThat(sample.rates(quote))
                    .containsExactly(new double[] {1.3 * 1.2, 1.4 * 1.2, 1.5 * 1.2}, within(1e-12));
            assertThat(sample.info().frequency()).isEqualTo("monthly average");
            assertThat(sample.warnings()).anyMatch(warning -> warning.text().contains("were averaged likewise"));
        }
    }

    @Test
    void otherRatesMeetTheLastQuoteOfTheirMonth() {
        Sample unsaid = sampler(months("date,SGD,x"), "per: USD", "SGD", "EUR").sample();
        assertThat(unsaid.rates(new Quote("SGD", "EUR")))
                .containsExactly(new double[] {1.3 * 1.44, 1.4 * 1.44, 1.5 * 1.44}, within(1e-12));
        assertThat(unsaid.warnings()).anyMatch(warning -> warning.text().contains("'averages: true'"));
        assertThat(sampler(months("date,SGD,x"), "per: USD, averages: false", "SGD", "EUR")
                        .sample()
                        .warnings())
                .noneMatch(warning -> warning.text().contains("average"));
        assertThat(sampler(months("date,SGD,x"), "per: USD, firstOfMonth: true", "SGD", "EUR")
                        .sample()
                        .rates(new Quote("SGD", "EUR")))
                .containsExactly(1.3, 1.4, 1.5, 1.6);
    }

    @Test
    void aStockDatedTheFirstBelongsToItsOwnMonth() {
        Sampler sampler = sampler(months("date,SGD,stock"), "per: USD", "SGD", "USD");
        assertThat(sampler.sample().info().from()).isEqualTo("2020-01-01");
        SeriesSpec stock = StudyParser.options("{series: m.stock, interpolate: true}", SeriesSpec.class);
        sampler.need(stock);
        Sample sample = sampler.sample();
        assertThat(sample.info().from()).isEqualTo("2020-01-31");
        assertThat(sample.values(stock)).containsExactly(10, 20, 30, 40);
    }
}
