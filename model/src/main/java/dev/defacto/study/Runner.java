package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Result;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.spec.Dependencies;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
import dev.defacto.study.results.ResultTrees;
import dev.defacto.work.Parallel;
import dev.defacto.work.Ticker;
import dev.defacto.work.WorkDone;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Estimates a plan's tasks in parallel, or takes their results from the cache. */
public final class Runner {
    /** A task's result, or why there is none. */
    private record Attempt(
            String currency,
            ResultCache.@Nullable Lookup found,
            @Nullable Refusal refusal) {}

    /** Adds to a task what only a build can give it, once the analyses that it builds on have finished. Several threads may call it. */
    @FunctionalInterface
    public interface Completion {
        Task of(Task task, List<Outcome.AnalysisResults> earlier);
    }

    private static final Duration QUIET = Duration.ofSeconds(4);

    private final Plan plan;
    private final ResultCache cache;
    private final Progress progress;
    private final Completion completion;
    private final Problems problems = new Problems();
    private final Map<String, Outcome.AnalysisResults> finished = new HashMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();

    private Runner(Plan plan, ResultCache cache, Progress progress, Completion completion) {
        this.completion = completion;
        this.plan = plan;
        this.cache = cache;
        this.progress = progress;
    }

    /** Runs the plan. Results that were finished stay in the cache even if others are refused. */
    public static Outcome run(Plan plan, ResultCache cache, int threads, Progress progress) {
        return run(plan, cache, threads, progress, (task, earlier) -> task);
    }

    public static Outcome run(Plan plan, ResultCache cache, int threads, Progress progress, Completion completion) {
        return new Runner(plan, cache, progress, completion).run(threads);
    }

    private Outcome run(int threads) {
        Map<String, List<Reference>> references = new LinkedHashMap<>();
        plan.steps().forEach(step -> references.put(step.id(), step.buildsOn()));
        for (List<String> stage : Dependencies.stages(references, "analysis", problems)) {
            run(plan.steps().stream().filter(step -> stage.contains(step.id())).toList(), threads);
            problems.refuseIfAny();
        }
        problems.refuseIfAny();
        cache.finish();
        return new Outcome(
                plan,
                plan.steps().stream()
                        .map(step -> requireNonNull(finished.get(step.id())))
                        .toList(),
                done.get() - reused.get(),
                reused.get());
    }

    private void run(List<Plan.Step> stage, int threads) {
        List<Supplier<Attempt>> jobs = new ArrayList<>();
        List<Tally> tallies = new ArrayList<>();
        for (Plan.Step step : stage) {
            Tally tally = new Tally(step);
            tallies.add(tally);
            List<Task> tasks = step.mainTasks();
            IntStream.range(0, tasks.size()).forEach(i -> jobs.add(() -> attempt(step, tasks.get(i), i, tally)));
        }
        Iterator<Attempt> attempts;
        Ticker ticker = new Ticker(QUIET, () -> report(tallies));
        try (ticker) {
            attempts = Parallel.run(jobs, threads).iterator();
        }
        for (Plan.Step step : stage) {
            finished.put(
                    step.id(),
                    collect(
                            step,
                            Stream.generate(attempts::next).limit(step.size()).toList()));
        }
    }

    private void report(List<Tally> tallies) {
        for (int i = 0; i < tallies.size(); i++) {
            Optional<String> outlook = tallies.get(i).outlook(System.nanoTime());
            if (outlook.isPresent()) {
                progress.info("  " + outlook.get()
                        + (tallies.size() == 1 ? "" : " (analysis " + (i + 1) + " of " + tallies.size() + ")"));
                return;
            }
        }
    }

    private Attempt attempt(Plan.Step step, Task task, int index, Tally tally) {
        tally.begin(System.nanoTime());
        try {
            List<Outcome.AnalysisResults> earlier = step.buildsOn().stream()
                    .map(other -> requireNonNull(finished.get(other.name())))
                    .toList();
            ResultCache.Lookup found = WorkDone.watching(
                    share -> tally.reached(index, share), () -> result(step, completion.of(task, earlier), earlier));
            reused.addAndGet(found.isReused() ? 1 : 0);
            tally.count(found);
            progress.detail(Words.format(
                    "[%d/%d] %s: %s (%s)",
                    done.incrementAndGet(),
                    plan.size(),
                    name(step.id(), task.currency(), task.numeraire()),
                    found.result().summary(),
                    found.reason()));
            return new Attempt(task.currency(), found, null);
        } catch (Refusal refusal) {
            return new Attempt(task.currency(), null, refusal);
        } finally {
            tally.finish(index).ifPresent(progress::info);
        }
    }

    private Outcome.AnalysisResults collect(Plan.Step step, List<Attempt> attempts) {
        Map<String, Refusal> leftOut = new TreeMap<>(step.leftOut());
        for (Attempt attempt : attempts) {
            Refusal refusal = attempt.refusal();
            if (refusal != null
                    && step.takesAll()
                    && step.countries().stream()
                            .anyMatch(country -> country.currency().equals(attempt.currency()))) {
                leftOut.putIfAbsent(attempt.currency(), refusal);
            } else if (refusal != null) {
                problems.add(refusal);
            }
        }
        List<ResultCache.Lookup> kept = attempts.stream()
                .filter(attempt -> !leftOut.containsKey(attempt.currency()))
                .flatMap(attempt -> Stream.ofNullable(attempt.found()))
                .collect(Collectors.toList());
        int main = kept.size();
        if (main == 0 && !leftOut.isEmpty()) {
            problems.add(LeftOut.ofAll(leftOut));
        }
        List<Warning> warnings = Stream.concat(LeftOut.warning(leftOut).stream(), step.warnings().stream())
                .distinct()
                .toList();
        Supplier<Outcome.AnalysisResults> soFar = () -> Outcome.AnalysisResults.of(
                step,
                warnings,
                kept.stream().map(ResultCache.Lookup::key).toList(),
                kept.stream().map(ResultCache.Lookup::result).toList(),
                main);
        List<Outcome.AnalysisResults> own = List.of(soFar.get());
        step.tasks().stream()
                .filter(task -> task.supplement() != null && main > 0)
                .forEach(task -> kept.add(result(step, task, own)));
        return soFar.get();
    }

    /** The cached result, or else the estimate, which is then cached. */
    private ResultCache.Lookup result(Plan.Step step, Task task, List<Outcome.AnalysisResults> earlier) {
        String name = name(step.id(), task.currency(), task.numeraire());
        Map<String, List<Result>> results = new HashMap<>();
        earlier.forEach(analysis -> results.put(analysis.step().id(), analysis.results()));
        Task.Given given = new Task.Given(new Streams(seed(), step.method().name() + " " + task.currency()), results);
        return cache.get(
                name,
                step,
                task,
                seed(),
                earlier.stream().flatMap(other -> other.keys().stream()).toList(),
                () -> estimate(task, given, name));
    }

    private long seed() {
        return plan.file().study().seed();
    }

    /** How logs and manuscripts refer to a result: {@code weights[AUD/SDR]}. */
    public static String name(String analysis, String currency, @Nullable String numeraire) {
        return analysis + "[" + currency + (numeraire == null ? "" : "/" + numeraire) + "]";
    }

    private static Result estimate(Task task, Task.Given given, String name) {
        Result result;
        try {
            result = task.estimate().apply(given);
        } catch (NotIdentified e) {
            throw new Refusal(
                    task.where(),
                    name + " cannot be estimated: " + e.getMessage()
                            + ". Check that its series vary within the sample, or widen 'sample'.");
        }
        Optional<String> undefined = ResultTrees.firstNonFinite(result);
        if (undefined.isPresent()) {
            throw new Refusal(
                    task.where(),
                    name + " cannot be estimated: these data leave " + undefined.get()
                            + " undefined. Check that its series vary within the sample.");
        }
        return result;
    }
}
