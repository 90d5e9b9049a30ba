package dev.defacto.classify;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.panel.CountryPanel;
import dev.defacto.classify.published.Agreements;
import dev.defacto.classify.published.Code;
import dev.defacto.classify.published.PublishedCodes;
import dev.defacto.classify.rates.Histories;
import dev.defacto.classify.rates.History;
import dev.defacto.classify.rules.Classifier;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Result;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The method {@code classify}. */
public final class ClassifyMethod extends Method<ClassifyOptions> {
    /** A currency's rates, and its codes in each published classification. */
    private record Data(History history, Map<String, Map<YearMonth, Code>> published) {}

    public ClassifyMethod() {
        super("classify", ClassifyOptions.class, ClassifyResult.class);
    }

    @Override
    public Map<String, SourceSpec> files(ClassifyOptions options) {
        Map<String, SourceSpec> files = new LinkedHashMap<>();
        options.against().forEach((id, published) -> files.put(id, published.source()));
        return files;
    }

    @Override
    public List<Task> plan(Scope scope, ClassifyOptions options) {
        Map<String, PublishedCodes> published = new LinkedHashMap<>();
        options.against()
                .forEach((id, spec) -> scope.problems()
                        .attempt(() -> PublishedCodes.of(scope.table(spec.source()), spec))
                        .ifPresent(read -> published.put(id, read)));
        options.dates()
                .keySet()
                .forEach(code -> scope.problems()
                        .attempt(() -> scope.currency(code, options.origin().at("dates", code))));
        Histories histories = new Histories(scope, options);
        List<Map.Entry<Country, Data>> planned = scope.forEachCountry(country -> {
            History history = histories.of(country);
            Map<String, Map<YearMonth, Code>> codes = new LinkedHashMap<>();
            published.forEach((id, classification) ->
                    codes.put(id, classification.of(country.currency(), history.sample(), !scope.takesAll())));
            return Map.entry(country, new Data(history, codes));
        });
        List<Data> all = planned.stream().map(Map.Entry::getValue).toList();
        published.forEach((id, classification) -> report(id, classification, all, scope, options));
        List<Task> tasks = new ArrayList<>();
        planned.forEach(own -> tasks.add(Task.of(
                own.getKey(),
                own.getValue(),
                (data, given) -> Agreements.compared(
                        Classifier.classify(
                                data.history(), options, own.getKey().where()),
                        data.published(),
                        options))));
        tasks.add(CountryPanel.plan(scope, options));
        return tasks;
    }

    private static void report(
            String id, PublishedCodes classification, List<Data> all, Scope scope, ClassifyOptions options) {
        classification.warnings(id).forEach(scope::warn);
        List<String> uncovered = all.stream()
                .filter(data -> requireNonNull(data.published().get(id)).isEmpty())
                .map(data -> data.history().currency())
                .toList();
        if (!all.isEmpty() && uncovered.size() == all.size()) {
            scope.problems()
                    .add(
                            options.origin().at("against", id),
                            "'" + id + "' has no code for any of the analysis's currencies within the sample. "
                                    + classification.coverage());
        } else if (!uncovered.isEmpty()) {
            scope.warn(ClassifyWarning.UNCOVERED
                    .of("'" + id + "' has no code within the sample for " + Words.list(uncovered)
                            + ", which its comparison leaves out.")
                    .about(uncovered));
        }
    }

    @Override
    public Optional<Record> overall(List<Result> results) {
        Agreements.Overall overall =
                Agreements.of(results.stream().map(ClassifyResult.class::cast).toList());
        return overall.against().isEmpty() ? Optional.empty() : Optional.of(overall);
    }
}
