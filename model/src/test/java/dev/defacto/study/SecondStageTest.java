package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Planning;
import dev.defacto.method.Result;
import dev.defacto.method.SecondStage;
import dev.defacto.method.Subject;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecondStageTest {
    private static final String STUDY = Fixture.ECB
            + "sample: {from: 2018, to: 2019}\ncountries: [SGD, KRW]\nanalyses: {a: {method: describe}, b: {method: describe}}\n";

    record NoOptions() {}

    /** A result that is of no currency. */
    public record Total(String currency, int observations, SampleInfo sample, List<Warning> cautions)
            implements Result {
        @Override
        public Subject subject() {
            return new Subject(currency, "All countries");
        }

        @Override
        public String summary() {
            return "";
        }
    }

    private record Summing(String of) implements SecondStage<NoOptions> {
        @Override
        public String name() {
            return "sum";
        }

        @Override
        public Class<NoOptions> options() {
            return NoOptions.class;
        }

        @Override
        public Class<Total> resultType() {
            return Total.class;
        }

        @Override
        public List<Reference> buildsOn(Study study, NoOptions options) {
            return List.of(new Reference(of, new Location("study.yaml", 9)));
        }

        @Override
        public List<Awaiting> prepare(Planning planning, NoOptions options) {
            return List.of(earlier -> Task.of(
                    "all",
                    null,
                    new Location("study.yaml", 9),
                    options,
                    options,
                    (data, same, streams) -> new Total(
                            "all",
                            earlier.get(of).stream()
                                    .mapToInt(Result::observations)
                                    .sum(),
                            earlier.get(of).get(0).sample(),
                            List.of())));
        }
    }

    @TempDir
    Path folder;

    private final List<String> log = new ArrayList<>();

    /** Runs the study after steps that each sum another, given as their ID and then the other's. */
    private Outcome run(String study, String... sums) {
        Plan plan = new Fixture(folder).plan(study);
        List<Plan.Step> steps = new ArrayList<>();
        for (int i = 0; i < sums.length; i += 2) {
            Summing method = new Summing(sums[i + 1]);
            steps.add(new Plan.Step(
                    sums[i],
                    plan.steps().get(0).analysis(),
                    method,
                    List.of(),
                    List.of(),
                    false,
                    Map.of(),
                    List.of(),
                    method.buildsOn(null, new NoOptions()),
                    method.prepare(null, new NoOptions()),
                    null));
        }
        steps.addAll(plan.steps());
        log.clear();
        return Runner.run(
                new Plan(plan.file(), plan.sources(), steps),
                ResultCache.in(folder.resolve("cache"), "code"),
                2,
                Fixture.progressInto(log));
    }

    @Test
    void aStepRunsAfterThoseThatItBuildsOnAndIsKeyedByTheirResults() {
        Outcome outcome = run(STUDY, "again", "total", "total", "a");
        int each = outcome.analyses().get(2).results().get(0).observations();
        assertThat(outcome.analyses().get(0).results().get(0).observations()).isEqualTo(2 * each);

        run(STUDY.replace(" b: {", " b: {lags: 1, "), "again", "total", "total", "a");
        assertThat(log).anyMatch(line -> line.startsWith("total (sum): 1 from the cache"));

        outcome = run(STUDY.replace("a: {method", "a: {countries: [SGD], method"), "again", "total", "total", "a");
        assertThat(outcome.analyses().get(0).results().get(0).observations()).isEqualTo(each);
        assertThat(log)
                .anyMatch(line -> line.startsWith("again (sum): 1 estimated (the results that it builds on changed)"));
    }

    @Test
    void circlesAndUnknownNamesAreErrorsWithALine() {
        assertThatThrownBy(() -> run(STUDY, "x", "y", "y", "x"))
                .hasMessageStartingWith("study.yaml:9: the analysis 'x' builds on 'y', which builds on 'x'.");
        assertThatThrownBy(() -> run(STUDY, "x", "x")).hasMessageContaining("'x' builds on itself");
        assertThatThrownBy(() -> run(STUDY, "total", "aa"))
                .hasMessage("study.yaml:9: there is no analysis 'aa'. Did you mean 'a'?");
    }
}
