package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Result;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.script.ScriptJob;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Estimates a plan's tasks in parallel, or takes their results from the cache. */
public final class Runner {
    /** A task's result, or why there is none. */
    private record Attempt(
            String currency,
            String key,
            @Nullable Result result,
            @Nullable Refusal refusal) {}

    private static final Duration QUIET = Duration.ofSeconds(4);

    private final Plan plan;
    private final ResultCache cache;
    private final Progress progress;
    private final @Nullable Scripts scripts;
    private final Problems problems = new Problems();
    private final Map<String, Outcome.AnalysisResults> finished = new HashMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();

    private Runner(Plan plan, ResultCache cache, Progress progress, @Nullable Scripts scripts) {
        this.scripts = scripts;
        this.plan = plan;
        this.cache = cache;
        this.progress = progress;
    }

    /** Runs the plan. Results that were finished stay in the cache even if others are refused. */
    public static Outcome run(Plan plan, ResultCache cache, int threads, Progress progress) {
        return run(plan, cache, threads, progress, null);
    }

    /** The same for a plan that may have scripts. */
    public static Outcome run(Plan plan, ResultCache cache, int threads, Progress progress, @Nullable Scripts scripts) {
        return new Runner(plan, cache, progress, scripts).run(threads);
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

    private List<Outcome.AnalysisResults> earlier(Plan.Step step) {
        return step.buildsOn().stream()
                .map(other -> requireNonNull(finished.get(other.name())))
                .toList();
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
            return WorkDone.watching(share -> tally.reached(index, share), () -> counted(step, task, tally));
        } catch (Refusal refusal) {
            return new Attempt(task.currency(), "", null, refusal);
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
        List<Attempt> kept = attempts.stream()
                .filter(attempt -> attempt.result() != null && !leftOut.containsKey(attempt.currency()))
                .toList();
        List<Result> results =
                kept.stream().map(attempt -> requireNonNull(attempt.result())).toList();
        if (results.isEmpty() && !leftOut.isEmpty()) {
            problems.add(LeftOut.ofAll(leftOut));
        }
        Set<Warning> warnings =
                new LinkedHashSet<>(LeftOut.warning(leftOut).stream().toList());
        warnings.addAll(step.warnings());
        List<String> keys = kept.stream().map(Attempt::key).toList();
        Outcome.AnalysisResults main =
                new Outcome.AnalysisResults(step, results, List.copyOf(warnings), keys, List.of());
        List<ResultCache.Lookup> supplements = step.tasks().stream()
                .filter(task -> task.supplement() != null && !results.isEmpty())
                .map(task -> result(step, task, List.of(main)))
                .toList();
        return new Outcome.AnalysisResults(
                step,
                results,
                main.cautions(),
                Stream.concat(keys.stream(), supplements.stream().map(ResultCache.Lookup::key))
                        .toList(),
                supplements.stream().map(ResultCache.Lookup::result).toList());
    }

    private Attempt counted(Plan.Step step, Task task, Tally tally) {
        ResultCache.Lookup found = result(step, scripted(step, task), earlier(step));
        if (found.isReused()) {
            reused.incrementAndGet();
        }
        tally.count(found);
        progress.detail(Words.format(
                "[%d/%d] %s: %s (%s)",
                done.incrementAndGet(),
                plan.size(),
                name(step.id(), task.currency(), task.numeraire()),
                found.result().summary(),
                found.reason()));
        return new Attempt(task.currency(), found.key(), found.result(), null);
    }

    /** Runs a script, and gives the task of keeping what it wrote. Any other task is as it was. */
    private Task scripted(Plan.Step step, Task task) {
        return scripts != null && task.data() instanceof ScriptJob job
                ? Task.of(task.currency(), task.where(), scripts.run(job, earlier(step)), (written, given) -> written)
                : task;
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
