package dev.defacto.study;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.Groupings;
import dev.defacto.data.Catalogue;
import dev.defacto.data.Currencies;
import dev.defacto.data.Periods;
import dev.defacto.data.TextTable;
import dev.defacto.data.read.SourceReader;
import dev.defacto.method.Country;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.SharedSeries;
import dev.defacto.method.StudyInputs;
import dev.defacto.method.Task;
import dev.defacto.script.ScriptOptions;
import dev.defacto.spec.Dependencies;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Reference;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import dev.defacto.study.sources.RelativeDates;
import dev.defacto.study.sources.SourceLoader;
import dev.defacto.work.Parallel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a study's data and prepares its tasks. Every fault of the study and the data is reported at once. */
public final class Planner {
    private Planner() {}

    public static Plan plan(StudyFile file, Artifacts artifacts, int threads) {
        return plan(file, artifacts, threads, loaded -> {});
    }

    /** Also shows each source that could be read to an observer, whether or not the study then passes. */
    public static Plan plan(StudyFile file, Artifacts artifacts, int threads, Consumer<Plan.Loaded> observer) {
        return plan(
                file, new SourceLoader(file, artifacts, Files::readAllBytes, SourceReader::read), threads, observer);
    }

    /** The loader reads every data file. */
    public static Plan plan(StudyFile file, SourceLoader loader, int threads, Consumer<Plan.Loaded> observer) {
        Problems problems = file.problems();
        List<Supplier<Optional<Plan.Loaded>>> reads = new ArrayList<>();
        file.study().data().forEach((id, spec) -> reads.add(() -> problems.attempt(() -> loader.source(id, spec))));
        List<Plan.Loaded> sources =
                Parallel.run(reads, threads).stream().flatMap(Optional::stream).toList();
        sources.forEach(observer);
        // A classification is read for its currencies, for the anchors and for the countries.
        Map<SourceSpec, TextTable> tables = new ConcurrentHashMap<>();
        Study study = RelativeDates.resolve(file, sources);
        Catalogue catalogue = new Catalogue(
                sources.stream().map(Plan.Loaded::source).toList(),
                study.baskets(),
                sources.size() == study.data().size(),
                spec -> tables.computeIfAbsent(spec, loader::table));
        ScriptOptions.in(study).values().stream()
                .flatMap(script -> script.ownFiles().values().stream())
                .forEach(own -> problems.attempt(() -> file.locateInProject(own)));
        SharedSeries.check(study.crossCountry().eachCountry(), catalogue, problems);
        StudyInputs inputs = new StudyInputs(study, catalogue, Groupings.of(study.crossCountry(), catalogue, problems));

        List<Supplier<Optional<Plan.Step>>> plans = new ArrayList<>();
        Map<String, Scope> scopes = new LinkedHashMap<>();
        study.analyses()
                .keySet()
                .forEach(id -> problems.attempt(() -> new Scope(inputs, id, problems))
                        .ifPresent(scope -> scopes.put(id, scope)));
        scopes.values()
                .forEach(scope -> plans.add(() -> problems.attempt(
                        () -> step(Methods.named(scope.analysis().method()), scope))));
        List<Plan.Step> steps =
                Parallel.run(plans, threads).stream().flatMap(Optional::stream).toList();
        if (study.analyses().isEmpty() && study.origin().lists("countries")) {
            // Every analysis was faulty, and that must not hide the faults of the countries.
            study.countries()
                    .forEach(country -> problems.attempt(() -> catalogue.quotedCurrency(
                            country.currency(),
                            Periods.of(study.sample()),
                            country.origin().at("currency"))));
        }

        Map<String, List<Reference>> references = new LinkedHashMap<>();
        study.analyses()
                .keySet()
                .forEach(id -> references.put(
                        id,
                        scopes.containsKey(id)
                                ? scopes.get(id).buildsOn().stream()
                                        .filter(other -> !study.isFaulty(other.name()))
                                        .toList()
                                : List.of()));
        Dependencies.stages(references, "analysis", problems);
        checkComparisons(study, steps, problems);
        problems.refuseIfAny();
        if (steps.isEmpty()) {
            throw new Refusal(
                    study.origin().at("analyses"),
                    "the study has no analyses. Add one, such as 'weights: {method: basket}'.");
        }
        Stream<Plan.Loaded> others = file.dataFiles().entrySet().stream()
                .filter(named -> !study.data().containsKey(named.getKey()))
                .map(named -> loader.other(named.getKey(), named.getValue()));
        return new Plan(file, Stream.concat(sources.stream(), others).toList(), steps);
    }

    private static <O extends Record> Plan.Step step(Method<O> method, Scope scope) {
        List<Task> tasks =
                method.plan(scope, method.options().cast(scope.analysis().options()));
        List<Country> countries = scope.hasCountries() ? scope.countries() : List.of();
        Map<String, Refusal> leftOut = scope.hasCountries() ? scope.leftOut() : Map.of();
        boolean takesAll = scope.hasCountries() && scope.takesAll();
        if (countries.isEmpty() && !leftOut.isEmpty()) {
            throw takesAll
                    ? LeftOut.ofAll(leftOut)
                    : new Refusal(leftOut.values().stream()
                            .flatMap(refusal -> refusal.problems().stream())
                            .toList());
        }
        return new Plan.Step(
                scope.id(),
                scope.analysis(),
                method,
                countries,
                tasks.stream()
                        .filter(task -> !leftOut.containsKey(task.currency()))
                        .toList(),
                takesAll,
                leftOut,
                scope.warnings(),
                scope.buildsOn());
    }

    private static void checkComparisons(Study study, List<Plan.Step> steps, Problems problems) {
        study.comparisons().values().forEach(comparison -> {
            Location where = comparison.origin().at("analyses");
            for (String id : comparison.analyses()) {
                if (!study.isFaulty(id)) {
                    problems.addIfUnknown(
                            where, "analysis", id, study.analyses().keySet());
                }
            }
            comparison.headings().keySet().stream()
                    .filter(id -> !comparison.analyses().contains(id))
                    .forEach(id -> problems.add(
                            comparison.origin().at("headings", id),
                            Words.quote(id) + " is not among the analyses compared. "
                                    + Words.suggest(id, comparison.analyses())));
            List<Plan.Step> compared = steps.stream()
                    .filter(step -> comparison.analyses().contains(step.id()))
                    .toList();
            if (comparison.analyses().isEmpty()
                    || compared.stream()
                                    .map(step -> step.method().name())
                                    .distinct()
                                    .count()
                            > 1) {
                problems.add(where, "a comparison needs one or more analyses of the same method.");
            }
            List<String> codes = compared.stream()
                    .flatMap(step -> step.countries().stream())
                    .map(Country::currency)
                    .distinct()
                    .toList();
            for (String name : requireNonNullElse(comparison.countries(), List.<String>of())) {
                if (!codes.isEmpty() && codes.stream().noneMatch(code -> Currencies.denotes(name, code))) {
                    problems.add(
                            comparison.origin().at("countries"),
                            Words.quote(name) + " is in none of the analyses compared. " + Words.suggest(name, codes));
                }
            }
        });
    }
}
