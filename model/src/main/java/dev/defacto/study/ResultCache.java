package dev.defacto.study;

import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Task;
import dev.defacto.spec.Words;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.FileSums;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Results on disk, each under a checksum of its data, its options, the seed and the code. */
public final class ResultCache {
    /** Unused entries stay this long, so that going back to an earlier option costs nothing. */
    private static final Duration KEPT = Duration.ofDays(30);

    /** A cached result or none, with the words for the log. */
    record Lookup(Cache.Step<Result> step, @Nullable Result result, String reason) {}

    /** The checksums of each result's inputs, under the words that say that one has changed. */
    private record LastRun(Map<String, Map<String, String>> inputs) {}

    private final Cache cache;
    private final String build;
    private final Map<String, Map<String, String>> inputs = new ConcurrentSkipListMap<>();
    private final Lazy<LastRun> last = new Lazy<>(() -> lastRun().find().orElse(new LastRun(Map.of())));

    private ResultCache(@Nullable Path folder, String build) {
        // The code is an input of each result, so that the log can name it as the cause.
        cache = new Cache(folder, "", new FileSums());
        this.build = build;
    }

    public static ResultCache none() {
        return new ResultCache(null, "");
    }

    /** A cache in a folder of its own; {@code build} identifies the estimators' code. */
    public static ResultCache in(Path folder, String build) {
        return new ResultCache(folder, build);
    }

    private Cache.Step<LastRun> lastRun() {
        return cache.step(LastRun.class, "inputs of the last run");
    }

    /** {@code earlier} has the keys of the results that the task builds on. */
    @SuppressWarnings("unchecked")
    Lookup look(String name, Method<?> method, Task task, long seed, List<String> earlier) {
        Map<String, String> now = new LinkedHashMap<>();
        now.put("the plugin changed", build);
        now.put("its options changed", Fingerprint.of(method.name(), task.options()));
        now.put("its data changed", Fingerprint.of(task.data(), task.furtherData()));
        now.put("the seed changed", String.valueOf(seed));
        now.put("the results that it builds on changed", Fingerprint.of(earlier));
        inputs.put(name, now);
        Cache.Step<Result> step = cache.step((Class<Result>) method.resultType(), "result", task.currency(), now);
        return step.find()
                .map(result -> new Lookup(step, result, "reused from the cache"))
                .orElseGet(() -> new Lookup(
                        step, null, cache.keepsAnything() ? "estimated: " + why(step, name, now) : "estimated"));
    }

    private String why(Cache.Step<Result> step, String name, Map<String, String> now) {
        Map<String, String> before = last.get().inputs().getOrDefault(name, now);
        List<String> changes = now.keySet().stream()
                .filter(input -> !Objects.equals(now.get(input), before.get(input)))
                .toList();
        return step.isDamaged()
                ? "its cache entry was damaged"
                : changes.isEmpty() ? "not in the cache" : Words.list(changes);
    }

    /** Records the run and drops entries long unused. */
    void finish() {
        lastRun().keep(new LastRun(inputs));
        cache.evictUnusedFor(KEPT);
    }

    /**
     * Notes which results make up an outcome that was run with this cache.
     *
     * @param inputs a checksum of all that they rest on
     */
    public void remember(String inputs, Outcome outcome) {
        cache.step(StoredOutcome.class, "outline", build, inputs).keep(StoredOutcome.of(outcome, List.of()));
    }

    /** The outcome remembered with these inputs. It can be published, but its plan has no data and no tasks. */
    public Optional<Outcome> recall(String inputs, StudyFile file) {
        return cache.step(StoredOutcome.class, "outline", build, inputs)
                .find()
                .flatMap(outline -> outline.restore(file, cache));
    }
}
