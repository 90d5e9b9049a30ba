package dev.defacto.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.data.read.DataFile;
import dev.defacto.data.read.SourceReader;
import dev.defacto.spec.BandSpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SampleSpec;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.StudyParser;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTest {
    private static final String RATES = """
            date,AAA,central,floor,ceiling
            2001-01-01,100,100,95,105
            2002-01-01,104,100,95,105
            2003-01-01,109,110,104,116
            2004-01-01,112,110,104,116
            """;

    @TempDir
    Path folder;

    private Band band(String keys) {
        return band(new Fixture(folder).write("f.csv", RATES), keys);
    }

    private static Band band(Path file, String keys) {
        SourceSpec source = StudyParser.options("{file: f, per: USD, firstOfMonth: true}", SourceSpec.class);
        Catalogue data =
                new Catalogue(List.of(SourceReader.read("own", DataFile.load(file, source), source)), Map.of(), true);
        Sampler sampler = new Sampler(
                data,
                Periods.of(StudyParser.options("{}", SampleSpec.class)),
                "AAA",
                new Location("study", 1),
                (id, fault) -> {});
        return new BandBuilder(
                        StudyParser.options("{against: USD, " + keys + "}", BandSpec.class),
                        "AAA",
                        Unit.currency("USD"),
                        sampler)
                .on(sampler.sample());
    }

    @Test
    void entriesCarryOnWhatTheyLeaveOut() {
        Band band = band(
                "halfWidth: 5%, parities: [{from: 2001-01-01, rate: 100, crawl: 10%}, {from: 2002-01-01, shift: -5%}, {from: 2003-01-01, crawl: 0, halfWidth: 10%}]");
        assertThat(band.parity()).containsExactly(new double[] {100, 104.5, 114.95, 114.95}, within(1e-9));
        assertThat(band.upper())
                .containsExactly(new double[] {105, 104.5 * 1.05, 114.95 * 1.1, 114.95 * 1.1}, within(1e-9));
        assertThat(band.realigned()).containsExactly(false, true, false, false);
    }

    @Test
    void limitsMayBeLogSymmetricOrExplicit() {
        assertThat(band("halfWidth: 20%, symmetric: log, parities: [{from: 2000, rate: 100}]")
                        .lower()[0])
                .isCloseTo(100 * Math.exp(-0.2), within(1e-12));
        Band explicit = band("parities: [{from: 2000, lower: 100, upper: 121}]");
        assertThat(explicit.parity()[0]).isCloseTo(110, within(1e-12));
        assertThat(explicit.isOutside(0)).isFalse();
    }

    @Test
    void aBandFromSeriesFindsItsRealignments() {
        Band band = band("parity: own.central, lower: own.floor, upper: own.ceiling");
        assertThat(band.upper()).containsExactly(105, 105, 116, 116);
        assertThat(band.realigned()).containsExactly(false, false, true, false);
        assertThat(band("parity: own.central, halfWidth: 5%, realignments: [2003-06-01]")
                        .realigned())
                .containsExactly(false, false, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            halfWidth: 9%, parities: [{from: 2002, rate: 100}]                           | before the first parity
            parities: [{from: 2000, lower: 120, upper: 90}]                              | wrong order
            lower: own.ceiling, upper: own.floor                                         | wrong order
            halfWidth: 9%, parities: [{from: 2000, rate: 0.01}]                          | the wrong way round
            parities: [{from: 2000, rate: 100}]                                          | has no width
            halfWidth: 9%, parities: [{from: 2000, shift: 1%}]                           | needs a 'rate'
            halfWidth: 9%, parities: [{from: 2000, rate: 100}, {from: 1999, rate: 100}]  | oldest first
            """)
    void refusesABandThatCannotBeRight(String keys, String expected) {
        assertThatThrownBy(() -> band(keys)).isInstanceOf(Refusal.class).hasMessageContaining(expected);
    }

    @Test
    void aCountryWithoutABandIsToldSo() {
        Fixture fixture = new Fixture(folder);
        fixture.write("f.csv", RATES);
        assertThat(fixture.refusal(
                        "data: {own: {file: f.csv, per: USD}}\ncountries: [AAA]\nanalyses: {a: {method: soft-zone}}"))
                .contains("study.yaml:2: AAA has no band");
    }

    @Test
    void aChangeOfCrawlIsNoRealignment() {
        List<LocalDate> dates = Fixture.weekdays("2001-01-01", 41);
        double[] parity = Fixture.levels(Vectors.of(
                40,
                t -> t == 30
                        ? 0.05
                        : (t < 22 ? 0.01 : 0.002) * ChronoUnit.DAYS.between(dates.get(t), dates.get(t + 1))));
        new Fixture(folder).table("crawl.csv", "AAA,central", parity, parity);
        assertThat(band(folder.resolve("crawl.csv"), "parity: own.central, halfWidth: 2%")
                        .realignments())
                .containsExactly(dates.get(31));
    }
}
