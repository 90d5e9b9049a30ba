package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Source;
import dev.defacto.method.Country;
import dev.defacto.method.Result;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Warning;
import dev.defacto.study.cache.Cache;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a report needs of an outcome, with each result given by its key in the cache. With it, no data are read again.
 *
 * @param log the warnings of the run, to be repeated
 */
public record StoredOutcome(List<Read> sources, List<Part> analyses, List<String> log) {
    record Read(String id, String format, String sha256) {}

    /** An analysis; {@code labels} has the name of each of its currencies' countries, and its supplements' keys come last. */
    record Part(String id, Map<String, String> labels, List<String> keys, int supplements, List<Warning> warnings) {}

    public static StoredOutcome of(Outcome outcome, List<String> log) {
        List<Part> parts = new ArrayList<>();
        for (Outcome.AnalysisResults analysis : outcome.analyses()) {
            Map<String, String> labels = new LinkedHashMap<>();
            analysis.step().countries().forEach(country -> labels.put(country.currency(), country.label()));
            parts.add(new Part(
                    analysis.step().id(),
                    labels,
                    analysis.keys(),
                    analysis.supplements().size(),
                    analysis.cautions()));
        }
        return new StoredOutcome(
                outcome.plan().sources().stream()
                        .map(loaded ->
                                new Read(loaded.source().id(), loaded.source().format(), loaded.sha256()))
                        .toList(),
                parts,
                log);
    }

    public List<String> resultKeys() {
        return analyses.stream().flatMap(part -> part.keys().stream()).toList();
    }

    /** The outcome from the cache; nothing if a result is missing. Most edits print few results again, so each is parsed only when read. */
    public Optional<Outcome> restore(StudyFile file, Cache cache) {
        List<List<Result>> results = new ArrayList<>();
        for (Part part : analyses) {
            Class<? extends Result> type = step(file, part).method().resultType();
            Class<? extends Result> supplement =
                    Supplements.typeOf(step(file, part).analysis()).orElse(type);
            int own = part.keys().size() - part.supplements();
            List<Lazy<Result>> found = IntStream.range(0, part.keys().size())
                    .boxed()
                    .flatMap(i -> (i < own
                                    ? stored(cache, type, part.keys().get(i))
                                    : stored(cache, supplement, part.keys().get(i)))
                            .stream())
                    .toList();
            if (found.size() < part.keys().size()) {
                return Optional.empty();
            }
            results.add(Lazy.list(found));
        }
        return Optional.of(with(
                file,
                results,
                0,
                resultKeys().size()
                        - analyses.stream().mapToInt(Part::supplements).sum()));
    }

    private static Optional<Lazy<Result>> stored(Cache cache, Class<? extends Result> type, String key) {
        return cache.stepWithKey(type, key).findUnparsed().map(stored -> new Lazy<Result>(stored::get));
    }

    /** An outcome with these results and then supplements of each analysis, and with neither series nor tasks in its plan. */
    public Outcome with(StudyFile file, List<List<Result>> results, int estimated, int reused) {
        List<Plan.Step> steps = analyses.stream().map(part -> step(file, part)).toList();
        List<Plan.Loaded> loaded = sources.stream()
                .map(read -> new Plan.Loaded(
                        new Source(read.id(), read.format(), List.of(), List.of(), List.of()), read.sha256()))
                .toList();
        return new Outcome(
                new Plan(file, loaded, steps),
                IntStream.range(0, steps.size())
                        .mapToObj(i -> {
                            Part part = analyses.get(i);
                            List<Result> all = results.get(i);
                            int own = all.size() - part.supplements();
                            return new Outcome.AnalysisResults(
                                    steps.get(i),
                                    all.subList(0, own),
                                    part.warnings(),
                                    part.keys(),
                                    all.subList(own, all.size()));
                        })
                        .toList(),
                estimated,
                reused);
    }

    private static Plan.Step step(StudyFile file, Part part) {
        Analysis analysis = requireNonNull(file.study().analyses().get(part.id()));
        List<Country> countries = part.labels().entrySet().stream()
                .map(named -> new Country(
                        named.getKey(), CountrySpec.named(named.getKey(), named.getValue(), analysis.origin())))
                .toList();
        return new Plan.Step(part.id(), analysis, Methods.named(analysis.method()), countries, List.of());
    }
}
