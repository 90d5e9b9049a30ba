package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Streams;
import dev.defacto.method.Supplement;
import dev.defacto.method.Task;
import dev.defacto.spec.Dependencies;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.NotIdentified;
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
    private final Problems problems = new Problems();
    private final Map<String, Outcome.AnalysisResults> finished = new HashMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();

    private Runner(Plan plan, ResultCache cache, Progress progress) {
        this.plan = plan;
        this.cache = cache;
        this.progress = progress;
    }

    /** Runs the plan. Results that were finished stay in the cache even if others are refused. */
    public static Outcome run(Plan plan, ResultCache cache, int threads, Progress progress) {
        return new Runner(plan, cache, progress).run(threads);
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
            List<Task> tasks = tasks(step);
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

    private List<Task> tasks(Plan.Step step) {
        Map<String, List<Result>> earlier = new LinkedHashMap<>();
        earlier(step).forEach(analysis -> earlier.put(analysis.step().id(), analysis.results()));
        return Stream.concat(step.tasks().stream(), step.awaiting().stream().map(task -> task.given(earlier)))
                .toList();
    }

    private Stream<Outcome.AnalysisResults> earlier(Plan.Step step) {
        return step.buildsOn().stream().map(other -> requireNonNull(finished.get(other.name())));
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
            return WorkDone.watching(share -> tally.reached(index, share), () -> result(step, task, tally));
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
        Supplement supplement = step.supplement();
        if (supplement == null || results.isEmpty()) {
            return new Outcome.AnalysisResults(step, results, List.copyOf(warnings), keys, List.of());
        }
        Task task = supplement.task().apply(results);
        String name = name(step.id(), task.currency(), null);
        ResultCache.Lookup lookup = cache.look(name, supplement.method(), task, seed(), keys);
        return new Outcome.AnalysisResults(
                step,
                results,
                List.copyOf(warnings),
                Stream.concat(keys.stream(), Stream.of(lookup.step().key())).toList(),
                List.of(result(lookup, supplement.method(), task, name)));
    }

    private Attempt result(Plan.Step step, Task task, Tally tally) {

        String name = name(step.id(), task.currency(), task.numeraire());
        ResultCache.Lookup lookup = cache.look(
                name,
                step.method(),
                task,
                seed(),
                earlier(step).flatMap(other -> other.keys().stream()).toList());
        Result result = result(lookup, step.method(), task, name);
        if (lookup.result() != null) {
            reused.incrementAndGet();
        }
        tally.count(result, lookup);
        progress.detail(Words.format(
                "[%d/%d] %s: %s (%s)", done.incrementAndGet(), plan.size(), name, result.summary(), lookup.reason()));
        return new Attempt(task.currency(), lookup.step().key(), result, null);
    }

    /** The cached result, or else the estimate, which is then cached. */
    private Result result(ResultCache.Lookup lookup, Method<?> method, Task task, String name) {
        Result result = lookup.result();
        if (result == null) {
            result = estimate(task, new Streams(seed(), method.name() + " " + task.currency()), name);
            lookup.step().keep(result);
        }
        return result;
    }

    private long seed() {
        return plan.file().study().seed();
    }

    /** How logs and manuscripts refer to a result: {@code weights[AUD/SDR]}. */
    public static String name(String analysis, String currency, @Nullable String numeraire) {
        return analysis + "[" + currency + (numeraire == null ? "" : "/" + numeraire) + "]";
    }

    private static Result estimate(Task task, Streams streams, String name) {
        Result result;
        try {
            result = task.estimate().apply(streams);
        } catch (NotIdentified e) {
            throw new Refusal(
                    task.where(),
                    name + " cannot be estimated: " + e.getMessage()
                            + ". Check that its series vary within the sample, or widen 'sample'.");
        }
        Optional<String> undefined = ResultsJson.firstNonFinite(result);
        if (undefined.isPresent()) {
            throw new Refusal(
                    task.where(),
                    name + " cannot be estimated: these data leave " + undefined.get()
                            + " undefined. Check that its series vary within the sample.");
        }
        return result;
    }
}
