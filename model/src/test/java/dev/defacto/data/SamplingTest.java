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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
    @TempDir
    Path folder;

    private Catalogue catalogue(String... tables) {
        List<Source> sources = new ArrayList<>();
        for (String table : tables) {
            String[] parts = table.split("\n", 2);
            SourceSpec spec = StudyParser.options("{file: f, " + parts[0] + "}", SourceSpec.class);
            sources.add(SourceReader.read(
                    "s" + sources.size(), DataFile.load(new Fixture(folder).write("f.csv", parts[1]), spec), spec));
        }
        return new Catalogue(sources, Map.of("mix", Map.of("USD", 1.0, "JPY", 100.0)), true);
    }

    private static final Location HERE = new Location("study", 1);

    private static Periods periods(String sample) {
        return Periods.of(StudyParser.options(sample, SampleSpec.class));
    }

    private static Sample sample(Catalogue catalogue, String sample, String home, Unit... needed) {
        Sampler sampler = new Sampler(catalogue, periods(sample), home, HERE, (id, fault) -> {});
        Arrays.stream(needed).forEach(sampler::need);
        sampler.acceptUnitChanges();
        return sampler.sample();
    }

    private static List<String> dates(Sample sample) {
        return Arrays.stream(sample.days())
                .mapToObj(day -> LocalDate.ofEpochDay(day).toString())
                .toList();
    }

    private static final String GAPPY = """
            per: USD
            date,NOK,JPY
            2020-01-28,9.0,100
            2020-01-30,9.1,101
            2020-01-31,9.2,
            2020-02-04,9.3,103
            2020-02-06,9.4,104
            """;

    @Test
    void keepsTheLastCompleteDateOfEachPeriodAndFillsNothing() {
        Catalogue data = catalogue(GAPPY);
        Unit yen = Unit.currency("JPY");
        assertThat(sample(data, "{}", "NOK", yen).info().dropped()).isEqualTo(1);
        assertThat(dates(sample(data, "{frequency: weekly}", "NOK", yen))).containsExactly("2020-01-30", "2020-02-06");
        assertThat(dates(sample(data, "{frequency: weekly, weekday: wednesday}", "NOK", yen)))
                .containsExactly("2020-01-28", "2020-02-04", "2020-02-06");
        assertThat(dates(sample(data, "{frequency: monthly, to: 2020-02-05}", "NOK")))
                .containsExactly("2020-01-31", "2020-02-04");
    }

    @Test
    void anotherSeriesGivesItsLastValueOrItsStraightLineAtThePeriodsEnd() {
        Catalogue data = catalogue(GAPPY, "shiftDays: 0\ndate,base\n2020-01-27,100\n2020-02-03,170\n2020-02-10,240\n");
        for (boolean interpolate : new boolean[] {false, true}) {
            SeriesSpec spec = StudyParser.options(
                    "{series: s1.BASE, scale: 10, interpolate: " + interpolate + "}", SeriesSpec.class);
            Sampler sampler = new Sampler(data, periods("{frequency: weekly}"), "NOK", HERE, (id, fault) -> {});
            sampler.need(spec);
            assertThat(sampler.sample().values(spec))
                    .containsExactly(interpolate ? new double[] {1400, 2100} : new double[] {1000, 1700}, within(1e-9));
        }
    }

    @Test
    void prefersTheHomeSourceAndWarnsWhenItMustCross() {
        Catalogue data =
                catalogue("in: EUR\ndate,USD,JPY,GBP\n2020-01-28,0.8,0.5,1.2\n2020-01-30,0.9,0.5,1.35\n", GAPPY);
        Sample sample = sample(data, "{}", "NOK", Unit.currency("JPY"), Unit.currency("GBP"), Unit.currency("USD"));
        assertThat(sample.rates(new Quote("JPY", "USD"))).containsExactly(100, 101);
        assertThat(sample.rates(new Quote("NOK", "GBP")))
                .containsExactly(new double[] {9.0 * 1.5, 9.1 * 1.5}, within(1e-12));
        assertThat(sample.warnings())
                .anyMatch(warning -> warning.text().contains("GBP come from source 's0', crossed through USD"));
    }

    @Test
    void aReturnOfTheSdrUsesTheBasketAtItsEndForBothDates() {
        Catalogue data = catalogue(
                "per: USD\ndate,EUR,JPY,GBP,CNY\n2016-09-29,1,100,0.5,\n2016-09-30,0.8,100,0.5,5\n2016-10-03,0.8,100,0.5,4\n2016-10-04,0.8,100,0.5,\n");
        double old = 0.66 + 12.1 / 100 + 0.111 / 0.5;
        double revised = 0.58252 + 0.38671 / 0.8 + 11.9 / 100 + 0.085946 / 0.5;
        assertThat(sample(data, "{}", "JPY", Unit.SDR).returns(Unit.SDR))
                .containsExactly(
                        new double[] {
                            Math.log((old + 0.423 / 0.8) / (old + 0.423)),
                            Math.log((revised + 1.0174 / 4) / (revised + 1.0174 / 5))
                        },
                        within(1e-14));
    }

    @Test
    void valuesAUsersBasketByItsAmounts() {
        Catalogue data = catalogue(GAPPY);
        Unit mix = data.unit("mix", periods("{}"), HERE);
        assertThat(sample(data, "{}", "NOK", mix).returns(mix)[0])
                .isCloseTo(Math.log((1 + 100 / 101.0) / 2), within(1e-14));
    }

    @Test
    void joinsTheLeuAcrossItsRedenomination() {
        Catalogue data = catalogue("per: EUR\ndate,ROL,RON\n2005-06-30,36030,\n2005-07-01,,3.6031\n");
        assertThat(sample(data, "{}", "RON", Unit.currency("EUR")).rates(new Quote("RON", "EUR")))
                .containsExactly(3.603, 3.6031);
    }

    @ParameterizedTest
    @CsvSource({
        "NO, NOK",
        "norway, NOK",
        "NOR, NOK",
        "nok, NOK",
        "Czech Republic, CZK",
        "Türkiye, TRY",
        "Japanese yen, JPY",
        "France, FRF",
        "Germany, EUR",
        "ZZZ, ZZZ",
        "XDR, SDR"
    })
    void findsCountriesByCodeOrName(String written, String currency) {
        assertThat(catalogue("per: USD\ndate,FRF,ZZZ\n1990-01-02,5.8,1\n").currency(written, periods("{}"), HERE))
                .isEqualTo(currency);
    }

    @Test
    void thePlainEstimatorWarnsOfSpikesGapsAndPowersOfTen() {
        StringBuilder csv = new StringBuilder("per: USD\ndate,AAA\n");
        List<LocalDate> dates = Fixture.weekdays("2020-01-01", 120);
        IntStream.range(0, 120)
                .filter(t -> t < 40 || t > 60)
                .forEach(t -> csv.append(dates.get(t))
                        .append(',')
                        .append((100 + 0.1 * (t % 3)) * (t == 20 ? 1.2 : t >= 100 ? 0.01 : 1))
                        .append('\n'));
        assertThat(sample(catalogue(csv.toString()), "{outliers: keep}", "AAA", Unit.currency("USD"))
                        .warnings())
                .hasSize(3)
                .anyMatch(warning -> warning.text().contains("spike")
                        && warning.text().contains(dates.get(20).toString()))
                .anyMatch(warning -> warning.text().contains("long gap from " + dates.get(39) + " to " + dates.get(61)))
                .anyMatch(warning -> warning.text().contains(dates.get(100) + ", which looks like a redenomination"));
    }
}
