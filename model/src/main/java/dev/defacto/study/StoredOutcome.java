package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Country;
import dev.defacto.method.Result;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Warning;
import dev.defacto.study.cache.Cache;
import dev.defacto.work.Lazy;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;

/**
 * What a report needs of an outcome, with each result given by its key in the cache. With it, no data are read again.
 *
 * @param types that of each result, by its key
 * @param log the warnings of the run, to be repeated
 */
public record StoredOutcome(
        List<Read> sources, List<Part> analyses, Map<String, Class<? extends Result>> types, List<String> log) {
    record Read(String id, String format, String sha256) {}

    /**
     * An analysis.
     *
     * @param labels the name of each of its currencies' countries
     * @param main how many of the keys are not those of supplements
     */
    record Part(String id, Map<String, String> labels, List<String> keys, int main, List<Warning> warnings) {
        static Part of(Outcome.AnalysisResults analysis) {
            Map<String, String> labels = new LinkedHashMap<>();
            analysis.step().countries().forEach(country -> labels.put(country.currency(), country.label()));
            return new Part(
                    analysis.step().id(),
                    labels,
                    analysis.keys(),
                    analysis.results().size(),
                    analysis.cautions());
        }

        /** Its step has neither data nor tasks. */
        Outcome.AnalysisResults with(StudyFile file, Map<String, Lazy<Result>> results) {
            Analysis analysis = requireNonNull(file.study().analyses().get(id));
            List<Country> countries = labels.entrySet().stream()
                    .map(named -> new Country(
                            named.getKey(), CountrySpec.named(named.getKey(), named.getValue(), analysis.origin())))
                    .toList();
            Plan.Step step = new Plan.Step(
                    id,
                    analysis,
                    Methods.named(analysis.method()),
                    countries,
                    List.of(),
                    false,
                    Map.of(),
                    List.of(),
                    List.of());
            return Outcome.AnalysisResults.of(
                    step,
                    warnings,
                    keys,
                    Lazy.list(keys.stream().map(results::get).toList()),
                    main);
        }
    }

    public static StoredOutcome of(Outcome outcome, List<String> log) {
        Map<String, Class<? extends Result>> types = new TreeMap<>();
        byKey(outcome).forEach((key, result) -> types.put(key, result.get().getClass()));
        return new StoredOutcome(
                outcome.plan().sources().stream()
                        .map(loaded ->
                                new Read(loaded.source().id(), loaded.source().format(), loaded.sha256()))
                        .toList(),
                outcome.analyses().stream().map(Part::of).toList(),
                types,
                log);
    }

    private static Map<String, Lazy<Result>> byKey(Outcome outcome) {
        Map<String, Lazy<Result>> results = new HashMap<>();
        for (Outcome.AnalysisResults analysis : outcome.analyses()) {
            Iterator<String> keys = analysis.keys().iterator();
            ListUtils.union(analysis.results(), analysis.supplements())
                    .forEach(result -> results.put(keys.next(), new Lazy<>(() -> result)));
        }
        return results;
    }

    /** The outcome from the cache; nothing if a result is missing. Most edits print few results again, so each is parsed only when it is read. */
    public Optional<Outcome> restore(StudyFile file, Cache cache) {
        Map<String, Lazy<Result>> found = new HashMap<>();
        types.forEach((key, type) ->
                cache.stepWithKey(type, key).findUnparsed().ifPresent(entry -> found.put(key, new Lazy<>(entry::get))));
        return found.size() < types.size()
                ? Optional.empty()
                : Optional.of(outcome(
                        file, found, 0, analyses.stream().mapToInt(Part::main).sum()));
    }

    /** The outcome that this was made of, less the series and tasks of its plan, which take much memory. */
    public Outcome withoutData(Outcome whole) {
        return outcome(whole.plan().file(), byKey(whole), whole.estimated(), whole.reused());
    }

    private Outcome outcome(StudyFile file, Map<String, Lazy<Result>> results, int estimated, int reused) {
        List<Plan.Loaded> loaded = sources.stream()
                .map(read -> Plan.Loaded.withoutData(read.id(), read.format(), read.sha256()))
                .toList();
        List<Outcome.AnalysisResults> all =
                analyses.stream().map(part -> part.with(file, results)).toList();
        List<Plan.Step> steps = all.stream().map(Outcome.AnalysisResults::step).toList();
        return new Outcome(new Plan(file, loaded, steps), all, estimated, reused);
    }
}
