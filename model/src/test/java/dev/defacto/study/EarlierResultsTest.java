package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.Fixture;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Subject;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierResultsTest {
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

    private static final class Summing extends Method<NoOptions> {
        private static final Location WHERE = new Location("study.yaml", 9);
        private final String of;

        Summing(String of) {
            super("sum", NoOptions.class, Total.class);
            this.of = of;
        }

        @Override
        public List<Task> plan(Scope scope, NoOptions options) {
            return List.of(Task.of("all", WHERE, options, (data, given) -> {
                List<Result> earlier = given.results(of, Result.class);
                return new Total(
                        "all",
                        earlier.stream().mapToInt(Result::observations).sum(),
                        earlier.get(0).sample(),
                        List.of());
            }));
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
                    method.plan(null, new NoOptions()),
                    false,
                    Map.of(),
                    List.of(),
                    List.of(new Reference(method.of, Summing.WHERE))));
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
