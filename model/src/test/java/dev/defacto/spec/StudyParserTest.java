package dev.defacto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.basket.BasketOptions;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Fingerprint;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyParserTest {
    private static final String STUDY = """
            title: Côte d'Azur
            data:
              fed: {file: rates.csv, per: USD}
            countries: [NO]
            analyses:
              weights:
                method: basket
                breaks: {trim: 12.5%}
            """;

    @TempDir
    Path folder;

    private Study read(byte[] bytes) {
        StudyFile file = StudyFile.read(new Fixture(folder).write("s.yaml", bytes));
        file.problems().refuseIfAny();
        return file.study();
    }

    private Study read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void appliesDefaultsAndKeepsNorwayAsText() {
        Study study = read(STUDY);
        assertThat(study.countries().get(0).currency()).isEqualTo("NO");
        assertThat(study.anchors()).containsExactly("USD", "EUR", "JPY", "GBP");
        BasketOptions options = (BasketOptions) study.analyses().get("weights").options();
        assertThat(options.breaks().trim()).isEqualTo(0.125);
        assertThat(options.breaks().origin().at("trim").line()).isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAnyUnicodeWithAMarkWindowsLineEndsAndTabs(String encoding) {
        String text = STUDY.replace("  ", "\t").replace("\n", "\r\n");
        for (String mark : encoding.equals("UTF-8") ? List.of("", "\uFEFF") : List.of("\uFEFF")) {
            assertThat(Fingerprint.of(read((mark + text).getBytes(Charset.forName(encoding)))))
                    .isEqualTo(Fingerprint.of(read(STUDY)));
        }
    }

    @Test
    void warnsOfAWesternCodePageAndRefusesAnother() {
        StudyFile file =
                StudyFile.read(new Fixture(folder).write("s.yaml", STUDY.getBytes(Charset.forName("windows-1252"))));
        assertThat(file.study().title()).isEqualTo("Côte d'Azur");
        assertThat(file.problems().warnings()).singleElement().asString().contains("its encoding was guessed");
        assertThatThrownBy(() -> read(STUDY.replace("Côte", "Курс").getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("s.yaml:1")
                .hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void reportsEveryFaultOfStudyAndDataTogether() {
        Fixture fixture = new Fixture(folder);
        fixture.write("rates.csv", "date,EUR,JPY,GBP,CAD\n2020-01-02,1,2,3,4\n2020-01-03,2,3,4,5\n");
        String message = fixture.refusal("""
                data: {fed: {file: rates.csv, per: USD}}
                countries:
                  - Canda
                  - PLN
                sample: {frequency: weakly}
                analyses:
                  weights:
                    method: basket
                    brakes: {count: 1}
                    breaks: {trim: 15}
                  other: {method: regims}
                """);
        assertThat(message.lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("study.yaml:3").contains("'Canada'"),
                        line -> assertThat(line).startsWith("study.yaml:4").contains("PLN", "'fed'"),
                        line -> assertThat(line).startsWith("study.yaml:5").contains("'weekly'"),
                        line -> assertThat(line).startsWith("study.yaml:9").contains("'breaks'"),
                        line -> assertThat(line).startsWith("study.yaml:10").contains("Did you mean 15%?"),
                        line -> assertThat(line).startsWith("study.yaml:11").contains("'regimes'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            title: again                       | s.yaml:9: duplicate key 'title': it is also on line 1
            seed: 1.5                          | s.yaml:9: 'seed' must be a whole number
            version: 2                         | s.yaml:9: this release reads studies of version 1
            sample: {from: 2020-02-30}         | s.yaml:9: 'from' must be a date that exists
            sample: {from: 1/2/2020}           | s.yaml:9: 'from' must be a date written year first
            sample: {from:2020}                | Put a space after the colon
            sample: [2020                      | this is not valid YAML
            seed:                              | s.yaml:9: 'seed' has no value
            seed: *nothing                     | s.yaml:9: this is not valid YAML: found undefined alias nothing
            comparisons: {../up: {analyses: a}} | s.yaml:9: '../up' cannot be an ID
            """)
    void namesTheLineAndCause(String line, String expected) {
        assertThatThrownBy(() -> read(STUDY + line + "\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(expected);
    }

    @Test
    void expandsAliasesAndMerges() {
        Study study = read(STUDY.replace("  weights:", "  weights: &base")
                + "  second: {<<: *base, errors: hc0}\nsample: {from: &day 2001-02-03, to: *day}\n");
        BasketOptions second = (BasketOptions) study.analyses().get("second").options();
        assertThat(second.breaks().trim()).isEqualTo(0.125);
        assertThat(second.errors()).isEqualTo(BasketOptions.Errors.HC0);
        assertThat(study.sample().to()).isEqualTo("2001-02-03");
    }

    @Test
    void aMonthOrYearCoversAllItsDays() {
        SampleSpec sample = read(STUDY + "sample: {from: 2000, to: 2004-02}").sample();
        assertThat(sample.from()).isEqualTo("2000-01-01");
        assertThat(sample.to()).isEqualTo("2004-02-29");
    }

    @Test
    void refusesRunawayYaml() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 40)
                .forEach(i -> laughs.append(Words.format("a%d: &a%d [*a%d, *a%d]\n", i, i, i - 1, i - 1)));
        assertThatThrownBy(() -> read(laughs.toString())).hasMessageContaining("500,000 values");
        assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("limit of 40 levels");
        assertThatThrownBy(() -> read("a: &a {<<: *a}")).hasMessageContaining("limit of 40 levels");
        assertThatThrownBy(() -> read("a: " + "[".repeat(10_000))).hasMessageContaining("limit of 40 levels");
        assertThatThrownBy(() -> read("#".repeat(3 << 20))).hasMessageContaining("limit of 2 MB");
    }

    @Test
    void damagedStudiesGiveAMessageOrAStudy() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = STUDY.getBytes(StandardCharsets.UTF_8);
            String marks = "{}[]:,&*!|>'\"%-?#\n\t ";
            random.ints(1 + random.nextInt(3), 0, bytes.length)
                    .forEach(i -> bytes[i] = (byte)
                            (random.nextBoolean()
                                    ? random.nextInt(256)
                                    : marks.charAt(random.nextInt(marks.length()))));
            try {
                assertThat(read(bytes).analyses()).isNotNull();
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).contains("s.yaml");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }
}
