package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Tolerances;
import dev.defacto.study.Baseline;
import dev.defacto.study.Change;
import dev.defacto.study.ResultsJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @TempDir
    static Path folder;

    private static JsonNode results(String values) throws IOException {
        return ResultsJson.tree(new Bloc(folder)
                .run(
                        Bloc.BASKETS + "values:\n"
                                + values.replace(".W", ".segments.last.weights.USD")
                                        .indent(2),
                        new Sample(folder).cache()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fw[THB].W.estimate - fw[Korea].W.estimate         | 0.7
            mean(fw[*].W)                                     | 0.533
            median(fw[*].W) + min(fw[*].W) * max(fw[*].W)     | 0.68
            sum(fw-late[*].W)                                 | 0.7
            count(fw[*].W > 0.3)                              | 2
            count(fw[*].W > mean(fw[*].W))                    | 1
            count(fw[*].W - fw-late[*].W)                     | 2
            count(fw[*].monitor)                              | 0
            mean(fw[*].sample.frequency == "daily")           | 1
            fw[SGD].observations / 8 - 2 ^ 2 + abs(-1e1)      | 56
            -2 ^ 2 + sqrt(9) + log(1) + round(0.26, 1)        | -0.7
            half-of-it * 2                                    | 400
            either(fw[SGD].monitor, 7) + either(1, 2)         | 8
            count(0.3 < fw[*].W < 0.7)                        | 1
            count(3 > fw[*].W >= 2)                           | 0
            fw[SGD].observations ^ -1 * 800                   | 2
            2 ^ 3 ^ 2                                         | 512
            fw[SGD].observations * (1 + 5%)                   | 420
            count(0.7% == 0.007, 0.1 + 0.2 == 0.3, 1 != 1)    | 2
            count(1 > 2 && 1 / 0 > 1, 1 < 2 && 2 < 3)         | 1
            100 * round(1 / 8, 2) + round(-2.5, 0)            | 10
            100 * round(1.005, 2) + round(1250, -2)           | 1401
            """)
    void arithmeticOnKnownWeights(String expression, double expected) throws IOException {
        assertThat(results("x: '" + expression + "'\nhalf-of-it: fw[SGD].observations / 2")
                        .at("/values/x")
                        .doubleValue())
                .isCloseTo(expected, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 / fw[SGD].breaks.length          | division by zero: the divisor, made of fw[SGD].breaks.length, is 0.
            fw-late[THB].observations + 1      | there is no result 'fw-late[THB].observations'. The analysis has results for KRW/SDR and SGD/SDR.
            mean(fw[*].observatons)            | no country has 'fw[*].observatons'. The nearest key is 'fw[*].observations'.
            mean(fw[*].W - fw[JPY].W)          | there is no result 'fw[JPY]
            fw[*].observations                 | has a * outside mean
            fw[SGD].sample.from + 1            | takes a word or a date for a number
            fw[SGD].segments                   | holds several things
            either(fw[SGD].monitr, 7)          | there is no result
            x + 1                              | the value 'x' builds on itself
            y-1                                | there is no value 'y-1'
            (1 + 2                             | cannot be worked out
            random()                           | cannot be worked out
            sqrt(-1)                           | cannot be worked out
            10 ^ 999                           | is too large
            9^9^9^9                            | is too large
            1e999999999999                     | is too large
            0 ^ -1                             | 0 to the power of -1 is not defined
            round(1.5, 50000000)               | within the limit of 20
            round(1.5)                         | round takes 2 arguments
            1 < 2 == 1                         | can be read in two ways
            7 % 2                              | an operator is missing before '% 2'
            """)
    void aMistakeIsNamedWithItsLine(String expression, String message) {
        assertThatThrownBy(() -> results("x: '" + expression + "'"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("study.yaml:11: ")
                .hasMessageContaining(message);
    }

    @Test
    void longAndDeepExpressionsWithinTheLimitsAreWorkedOut() throws IOException {
        String nested = "mean(fw[*].observations + 0 * ".repeat(49) + "1" + ")".repeat(49);
        assertThat(results("long: 1" + "+1".repeat(4999) + "\ndeep: '" + nested + "'")
                        .get("values"))
                .hasToString("{\"long\":5000,\"deep\":400}");
    }

    @Test
    void aManuscriptTakesTheKeysThatValuesDo() throws IOException {
        Files.writeString(
                folder.resolve("keys.md"),
                "It is {{value[1] fw[SGD].segments.last.weights.USD}} of {{value fw[SGD].sample.sources.last}}.");
        Map<String, String> files = new Bloc(folder)
                .render(Bloc.BASKETS + "manuscript: keys.md\nvalues: {source: 'fw[SGD].sample.sources.last'}");
        String source = files.get("values.csv").strip().replaceFirst("(?s).*,", "");
        assertThat(files.get("keys.html")).contains("It is 0.5 of " + source + ".");
    }

    @Test
    void valuesReachBaselinesAndManuscripts() throws IOException {
        Tolerances tolerances = StudyParser.options("{}", Tolerances.class);
        assertThat(Baseline.compare(results("n: 1 + 1"), results("n: 1 + 2\nm: 4"), tolerances))
                .map(Change::toString)
                .containsExactly("values: n was 2, is now 3", "values: m was absent, is now 4");
        assertThat(new Bloc(folder)
                        .render(Bloc.BASKETS + "values: {n: 'count(fw[*].observations) * 1000', share: 1 / 8}")
                        .get("values.csv"))
                .endsWith("n,3000.0,\"3,000\"\nshare,0.125,0.125\n");
    }
}
