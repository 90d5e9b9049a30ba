package dev.defacto.study;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Country;
import dev.defacto.method.Result;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Warning;
import dev.defacto.study.cache.Cache;
import dev.defacto.work.Lazy;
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

    /**
     * An analysis.
     *
     * @param labels the name of each of its currencies' countries
     * @param supplements the types of the results whose keys come last
     */
    record Part(
            String id,
            Map<String, String> labels,
            List<String> keys,
            List<Class<? extends Result>> supplements,
            List<Warning> warnings) {
        static Part of(Outcome.AnalysisResults analysis) {
            Map<String, String> labels = new LinkedHashMap<>();
            analysis.step().countries().forEach(country -> labels.put(country.currency(), country.label()));
            return new Part(
                    analysis.step().id(),
                    labels,
                    analysis.keys(),
                    analysis.supplements().stream()
                            .<Class<? extends Result>>map(Result::getClass)
                            .toList(),
                    analysis.cautions());
        }

        /** Its step, with neither data nor tasks. */
        Plan.Step step(StudyFile file) {
            Analysis analysis = requireNonNull(file.study().analyses().get(id));
            List<Country> countries = labels.entrySet().stream()
                    .map(named -> new Country(
                            named.getKey(), CountrySpec.named(named.getKey(), named.getValue(), analysis.origin())))
                    .toList();
            return new Plan.Step(
                    id,
                    analysis,
                    Methods.named(analysis.method()),
                    countries,
                    List.of(),
                    false,
                    Map.of(),
                    List.of(),
                    List.of());
        }

        private Optional<Lazy<Result>> stored(Cache cache, Class<? extends Result> type, int index) {
            return cache.stepWithKey(type, keys.get(index)).findUnparsed().map(entry -> new Lazy<Result>(entry::get));
        }

        /** Most edits print few results again, so each is parsed only when it is read. */
        Optional<Outcome.AnalysisResults> restore(StudyFile file, Cache cache) {
            Plan.Step step = step(file);
            int main = keys.size() - supplements.size();
            List<Result> all = Lazy.list(IntStream.range(0, keys.size())
                    .mapToObj(i -> i < main
                            ? stored(cache, step.method().resultType(), i)
                            : stored(cache, supplements.get(i - main), i))
                    .flatMap(Optional::stream)
                    .toList());
            return all.size() < keys.size()
                    ? Optional.empty()
                    : Optional.of(new Outcome.AnalysisResults(
                            step, all.subList(0, main), warnings, keys, all.subList(main, all.size())));
        }
    }

    public static StoredOutcome of(Outcome outcome, List<String> log) {
        return new StoredOutcome(
                outcome.plan().sources().stream()
                        .map(loaded ->
                                new Read(loaded.source().id(), loaded.source().format(), loaded.sha256()))
                        .toList(),
                outcome.analyses().stream().map(Part::of).toList(),
                log);
    }

    public List<String> resultKeys() {
        return analyses.stream().flatMap(part -> part.keys().stream()).toList();
    }

    /** The outcome from the cache; nothing if a result is missing. */
    public Optional<Outcome> restore(StudyFile file, Cache cache) {
        List<Outcome.AnalysisResults> found = analyses.stream()
                .flatMap(part -> part.restore(file, cache).stream())
                .toList();
        return found.size() < analyses.size()
                ? Optional.empty()
                : Optional.of(outcome(
                        file,
                        found,
                        0,
                        found.stream()
                                .mapToInt(analysis -> analysis.results().size())
                                .sum()));
    }

    /** The outcome that this was made of, less the series and tasks of its plan, which take much memory. */
    public Outcome withoutData(Outcome whole) {
        StudyFile file = whole.plan().file();
        return outcome(
                file,
                whole.analyses().stream()
                        .map(analysis -> new Outcome.AnalysisResults(
                                Part.of(analysis).step(file),
                                analysis.results(),
                                analysis.cautions(),
                                analysis.keys(),
                                analysis.supplements()))
                        .toList(),
                whole.estimated(),
                whole.reused());
    }

    private Outcome outcome(StudyFile file, List<Outcome.AnalysisResults> results, int estimated, int reused) {
        List<Plan.Loaded> loaded = sources.stream()
                .map(read -> Plan.Loaded.withoutData(read.id(), read.format(), read.sha256()))
                .toList();
        return new Outcome(
                new Plan(
                        file,
                        loaded,
                        results.stream().map(Outcome.AnalysisResults::step).toList()),
                results,
                estimated,
                reused);
    }
}
