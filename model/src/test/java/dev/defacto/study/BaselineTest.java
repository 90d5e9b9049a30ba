package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.Fixture;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Tolerances;
import dev.defacto.study.results.Quantities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    private static final String STUDY = Fixture.ECB
            + "sample: {from: 2005, to: 2008}\ncountries: [KRW]\nanalyses: {a: {method: basket, breaks: {count: 1}}}";

    @TempDir
    Path folder;

    private JsonNode results(String study) {
        return ResultsJson.tree(new Fixture(folder).run(study));
    }

    private static List<String> changes(JsonNode before, JsonNode now, String tolerances) {
        return Baseline.compare(before, now, StudyParser.options(tolerances, Tolerances.class)).stream()
                .map(Change::toString)
                .toList();
    }

    @Test
    void namesWhatMovedInAReadersTerms() {
        JsonNode now = results(STUDY);
        JsonNode before = now.deepCopy();
        ObjectNode weight = (ObjectNode) before.at("/analyses/a/results/0/segments/0/weights/USD");
        weight.put("se", weight.get("se").doubleValue() * 1.001);
        assertThat(changes(before, now, "{}"))
                .singleElement()
                .asString()
                .matches(
                        "a, South Korea \\(KRW\\) in SDR, 2005-01-04 to 200.-..-..: standard error of the weight of USD was 0\\.\\d+, is now 0\\.\\d+");
        assertThat(changes(before, now, "{relative: 1%}")).isEmpty();
    }

    @Test
    void reportsBreaksAndCountriesThatCameOrWent() {
        List<String> changes = changes(
                results(STUDY), results(STUDY.replace("count: 1", "count: 2").replace("[KRW]", "[KRW, SGD]")), "{}");
        assertThat(changes)
                .anyMatch(change ->
                        change.contains("break date was") && change.contains("is now 2006-12-11 and 2008-02-29"))
                .contains("a, Singapore (SGD) in SDR: the result was absent, is now present");
    }

    @Test
    void anAlarmThatTheBaselineLacksIsAChange() {
        JsonNode now = results(STUDY);
        JsonNode before = now.deepCopy();
        ((ObjectNode) before.at("/analyses/a/results/0")).putObject("monitor");
        ((ObjectNode) now.at("/analyses/a/results/0")).putObject("monitor").put("alarm", "2008-03-03");
        assertThat(changes(before, now, "{}"))
                .singleElement()
                .asString()
                .contains("alarm", "was none, is now 2008-03-03");
    }

    @Test
    void anOptionalResultThatAppearsIsAChangeButWhatALaterReleaseAlwaysReportsIsNot() {
        JsonNode now = results(STUDY);
        JsonNode before = now.deepCopy();
        ObjectNode old = (ObjectNode) before.at("/analyses/a/results/0");
        old.remove(List.of("lateQuotes", "doubleMax", "breakIntervals"));
        ((ObjectNode) old.at("/segments/0/weights")).remove("GBP");
        ((ObjectNode) now.at("/analyses/a/results/0")).putObject("lateQuotes").put("anchor", "USD");
        assertThat(changes(before, now, "{}"))
                .satisfiesExactly(
                        change -> assertThat(change).endsWith("weight of GBP was none, is now present"),
                        change -> assertThat(change).endsWith("late quotes was none, is now present"));
    }

    @Test
    void aBaselineFromBeforeVerdictsHadAConfidenceDoesNotCountItAsAChange() {
        JsonNode now = results(STUDY.replace("method: basket, breaks: {count: 1}", "method: classify"));
        JsonNode before = now.deepCopy();
        List<JsonNode> periods = before.findParents("confidence");
        assertThat(periods).isNotEmpty();
        periods.forEach(period -> ((ObjectNode) period).remove(List.of("confidence", "runnerUp")));
        assertThat(changes(before, now, "{}")).isEmpty();
    }

    @Test
    void datesMayMoveByTheStatedDays() {
        JsonNode now = results(STUDY);
        JsonNode before = now.deepCopy();
        ArrayNode breaks = (ArrayNode) before.at("/analyses/a/results/0/breaks");
        breaks.set(0, LocalDate.parse(breaks.get(0).asText()).plusDays(3).toString());
        assertThat(changes(before, now, "{days: 2}")).hasSize(1);
        assertThat(changes(before, now, "{days: 3}")).isEmpty();
    }

    /** The stored files are what users of format 1 have committed. They must never be regenerated. */
    @Test
    void aStudyAndBaselineOfFormatOneStillOpenAndAgree() throws IOException {
        Path stored = Path.of("src/test/resources/format-1");
        JsonNode baseline = ResultsJson.read(stored.resolve("baseline.json"));
        assertThat(baseline.path("analyses")).hasSize(6);
        String study = Files.readString(stored.resolve("study.yaml"))
                .replace("../../../../..", Path.of("..").toRealPath().toString());
        String tolerances = "{relative: 1e-4, absolute: 1e-7}";
        // The tests for breaks have changed, unless the study follows the upgrade steps. A ρ that is not identified has
        // lost its test.
        Predicate<String> untestedRho = change -> change.matches(".*p-value of the rho .* is now absent");
        assertThat(changes(baseline, results(study), tolerances))
                .allMatch(change -> untestedRho.test(change)
                        || change.contains("of the test for more than")
                        || change.contains("was sequential, is now udmax"));
        String upgraded = study.replace("max: 1}", "max: 1, test: asymptotic}")
                .replace(
                        "method: regimes,",
                        "method: regimes, breaks: {test: asymptotic, select: sequential, trim: 15%},");
        assertThat(changes(baseline, results(upgraded), tolerances)).allMatch(untestedRho);
    }

    @Test
    void aDamagedOrNewerBaselineIsRefused() {
        Fixture fixture = new Fixture(folder);
        assertThatThrownBy(() -> ResultsJson.read(fixture.write("b.json", "{\n<<<<<<< HEAD")))
                .hasMessageContaining("b.json:2")
                .hasMessageContaining("merge conflict");
        assertThatThrownBy(() -> ResultsJson.read(fixture.write("b.json", "{\"version\": 2, \"analyses\": {}}")))
                .hasMessageContaining("newer plugin");
    }

    @Test
    void quantitiesAreNamedInWords() {
        assertThat(Quantities.describe(List.of("constant", "p"))).isEqualTo("p-value of the constant");
        assertThat(Quantities.describe(List.of("sequential", "0", "p")))
                .isEqualTo("p-value of the test for more than 0 breaks");
    }
}
