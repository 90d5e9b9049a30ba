package dev.defacto.study;

import dev.defacto.internal.WorkDone;
import dev.defacto.method.Result;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.stats.NotIdentified;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
            @Nullable Result result,
            @Nullable Refusal refusal) {}

    private static final Duration QUIET = Duration.ofSeconds(4);

    private final Plan plan;
    private final ResultCache cache;
    private final Progress progress;
    private final Problems problems = new Problems();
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
        List<Supplier<Attempt>> jobs = new ArrayList<>();
        List<Tally> tallies = new ArrayList<>();
        for (Plan.Step step : plan.steps()) {
            Tally tally = new Tally(step);
            tallies.add(tally);
            IntStream.range(0, step.tasks().size()).forEach(task -> jobs.add(() -> attempt(step, task, tally)));
        }
        Iterator<Attempt> attempts;
        Ticker ticker = new Ticker(QUIET, () -> report(tallies));
        try (ticker) {
            attempts = Parallel.run(jobs, threads).iterator();
        }
        List<Outcome.AnalysisResults> analyses = new ArrayList<>();
        for (Plan.Step step : plan.steps()) {
            analyses.add(collect(
                    step,
                    Stream.generate(attempts::next).limit(step.tasks().size()).toList()));
        }
        problems.refuseIfAny();
        cache.finish();
        return new Outcome(plan, analyses, done.get() - reused.get(), reused.get());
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

    private Attempt attempt(Plan.Step step, int index, Tally tally) {
        Task task = step.tasks().get(index);
        tally.begin(System.nanoTime());
        try {
            return new Attempt(
                    task.currency(),
                    WorkDone.watching(share -> tally.reached(index, share), () -> result(step, task, tally)),
                    null);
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
        List<Result> results = attempts.stream()
                .filter(attempt -> !leftOut.containsKey(attempt.currency()))
                .map(Attempt::result)
                .filter(Objects::nonNull)
                .toList();
        if (results.isEmpty() && !leftOut.isEmpty()) {
            problems.add(LeftOut.ofAll(leftOut));
        }
        Warnings warnings = new Warnings(LeftOut.warning(leftOut).stream().toList());
        warnings.include(step.warnings());
        return new Outcome.AnalysisResults(step, results, warnings);
    }

    private Result result(Plan.Step step, Task task, Tally tally) {
        long seed = plan.file().study().seed();
        String name = name(step.id(), task.currency(), task.numeraire());
        ResultCache.Lookup lookup = cache.look(name, step.method(), task, seed);
        Result result = lookup.result();
        if (result == null) {
            result = estimate(task, new Streams(seed, step.method().name() + " " + task.currency()), name);
            cache.store(lookup, result);
        } else {
            reused.incrementAndGet();
        }
        tally.count(result, lookup);
        progress.detail(Words.format(
                "[%d/%d] %s: %s (%s)", done.incrementAndGet(), plan.size(), name, result.summary(), lookup.reason()));
        return result;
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
