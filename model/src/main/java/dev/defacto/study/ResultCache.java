package dev.defacto.study;

import static java.util.Objects.requireNonNullElse;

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
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Results on disk, each under a checksum of its data, its options, the seed and the code. */
public final class ResultCache {
    /** Unused entries stay this long, so that going back to an earlier option costs nothing. */
    private static final Duration KEPT = Duration.ofDays(30);

    /**
     * A result and its key.
     *
     * @param cause why it had to be estimated; empty if there is no cache, and null if it was reused
     */
    record Lookup(String key, Result result, @Nullable String cause) {
        boolean isReused() {
            return cause == null;
        }

        /** In words for the log. */
        String reason() {
            return cause == null ? "reused from the cache" : cause.isEmpty() ? "estimated" : "estimated: " + cause;
        }
    }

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

    /** It outlives a version of the code, so its key names the format in which it is stored. */
    private Cache.Step<LastRun> lastRun() {
        return cache.step(LastRun.class, "inputs of the last run", "CBOR");
    }

    /** {@code earlier} has the keys of the results that the task builds on. */
    @SuppressWarnings("unchecked")
    Lookup get(String name, Plan.Step analysis, Task task, long seed, List<String> earlier, Supplier<Result> estimate) {
        Method<?> method = analysis.method();
        Map<String, String> now = new LinkedHashMap<>();
        now.put("the plugin changed", build);
        now.put(
                "its options changed",
                Fingerprint.of(method.name(), analysis.analysis().options()));
        now.put("its data changed", Fingerprint.of(task.data()));
        now.put("the seed changed", String.valueOf(seed));
        now.put("the results that it builds on changed", Fingerprint.of(earlier));
        inputs.put(name, now);
        Cache.Step<Result> step = cache.step(
                (Class<Result>) requireNonNullElse(task.supplement(), method.resultType()),
                "result",
                task.currency(),
                now);
        return step.find().map(result -> new Lookup(step.key(), result, null)).orElseGet(() -> {
            String cause = cache.keepsAnything() ? why(step, name, now) : "";
            return new Lookup(step.key(), step.keep(estimate.get()), cause);
        });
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
}
