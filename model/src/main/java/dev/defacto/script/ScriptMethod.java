package dev.defacto.script;

import dev.defacto.data.Series;
import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The method {@code script}. Planning only gathers its data, and runs nothing. */
public final class ScriptMethod extends Method<ScriptOptions> {
    public ScriptMethod() {
        super("script", ScriptOptions.class, ScriptResult.class);
    }

    @Override
    public Map<String, SourceSpec> files(ScriptOptions options) {
        return options.ownFiles();
    }

    @Override
    public List<Task> plan(Scope scope, ScriptOptions options) {
        scope.analysis()
                .origin()
                .forbid(
                        List.of("countries", "numeraires", "anchors"),
                        "is of no use to a script, which gets all that it names under 'of' and 'series'. Choose in the script, or in the analysis under 'of'.",
                        scope.problems());
        for (int i = 0; i < options.of().size(); i++) {
            if (options.of().indexOf(options.of().get(i)) == i) {
                scope.results(
                        new Reference(options.of().get(i), options.origin().at("of", i)));
            }
        }
        if (!options.of().isEmpty()) {
            scope.analysis()
                    .sample()
                    .origin()
                    .forbid(
                            List.of("from", "to"),
                            "would cut only some of its inputs, as a script gets the analyses under 'of' whole. Give the dates to those analyses, or choose them in the script.",
                            scope.problems());
        }
        Map<String, Map<String, Series>> series = new LinkedHashMap<>();
        Set<String> sources = new LinkedHashSet<>();
        options.series()
                .forEach((name, spec) -> scope.problems()
                        .attempt(() -> LongSeries.of(spec, scope.catalogue(), scope.periods()))
                        .ifPresent(found -> {
                            series.put(name, found.byCountry());
                            sources.add(found.source());
                        }));
        ScriptJob job = new ScriptJob(scope.id(), options, series, List.copyOf(sources));
        return List.of(Task.of(ScriptResult.SUBJECT, job.where(), job, (data, given) -> {
            throw new Refusal(job.where(), "a script runs only in a Maven build, and not through the Java library.");
        }));
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        return results.stream().findFirst().map(result -> Models.of(((ScriptResult) result).estimates()));
    }
}
