package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.method.Country;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.present.CountryNames;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Formula;
import dev.defacto.spec.Location;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Style;
import dev.defacto.spec.TableSpec;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import dev.defacto.work.Parallel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes a chapter of each of the author's tables and figures, each analysis and each comparison. */
public final class Chapters {
    private final Outcome outcome;
    private final Study study;
    private final Cache cache;
    private final Problems problems = new Problems();
    private final List<Chapter> chapters = new ArrayList<>();

    public Chapters(Outcome outcome, Cache cache) {
        this.cache = cache;
        this.outcome = outcome;
        study = outcome.plan().file().study();
    }

    public List<Chapter> make(JsonNode baseline, int threads) {
        List<Supplier<Chapter>> jobs = new ArrayList<>();
        if (study.own().sinceBaseline()) {
            jobs.add(() -> sinceBaseline(baseline));
        }
        study.own().tables().forEach((id, table) -> jobs.add(() -> ownTable(id, table)));
        outcome.analyses().stream()
                .filter(analysis -> study.parentOf(analysis.step().id()).isEmpty())
                .forEach(analysis -> jobs.add(() -> analysis(analysis)));
        study.comparisons().forEach((id, comparison) -> jobs.add(() -> comparison(id, comparison)));
        add(jobs, threads);
        problems.refuseIfAny();
        jobs.clear();
        study.own().figures().forEach((id, figure) -> jobs.add(() -> ownFigure(id, figure)));
        add(jobs, threads);
        CountryNames.check(outcome.analyses(), study, problems);
        NameClashes.check(chapters, study, problems);
        problems.refuseIfAny();
        return Captions.distinct(TimelineMarks.added(chapters));
    }

    /** Those that are not refused. */
    private void add(List<Supplier<Chapter>> jobs, int threads) {
        List<Supplier<Optional<Chapter>>> attempts = new ArrayList<>();
        jobs.forEach(job -> attempts.add(() -> problems.attempt(job)));
        Parallel.run(attempts, threads).forEach(chapter -> chapter.ifPresent(chapters::add));
    }

    private Chapter analysis(Outcome.AnalysisResults results) {
        String id = results.step().id();
        Analysis analysis = results.step().analysis();
        Map<String, Outcome.AnalysisResults> variants = new LinkedHashMap<>();
        analysis.variants().keySet().forEach(name -> variants.put(name, resultsOf(id + "-" + name)));
        String key = key(List.of(results), key(variants.values()));
        return chapter(id, key, analysis.presentation(), () -> new Composer(study, results, variants).compose());
    }

    private Chapter sinceBaseline(JsonNode baseline) {
        String key = key(
                outcome.analyses(),
                BaselineTable.ID,
                baseline.toString(),
                study.own().values(),
                study.own().periods());
        return chapter(
                BaselineTable.ID,
                key,
                StudyParser.options("{}", Presentation.class),
                () -> BaselineTable.of(outcome, baseline));
    }

    private Chapter ownTable(String id, TableSpec table) {
        List<Formula> formulas = OwnTableComposer.formulas(table).toList();
        // A value may rest on any analysis.
        boolean usesValues =
                formulas.stream().anyMatch(formula -> !formula.names().isEmpty());
        Set<String> used = formulas.stream()
                .flatMap(formula -> formula.keys().stream())
                .map(ResultKey::analysis)
                .collect(Collectors.toSet());
        List<Outcome.AnalysisResults> inputs = outcome.analyses().stream()
                .filter(analysis -> usesValues || used.contains(analysis.step().id()))
                .toList();
        String key = key(
                inputs,
                id,
                table,
                usesValues ? study.own().values() : Map.of(),
                study.own().periods());
        return chapter(id, key, table.presentation(), () -> new OwnTableComposer(id, table, outcome).compose());
    }

    private Chapter comparison(String id, Comparison comparison) {
        List<Outcome.AnalysisResults> compared =
                comparison.analyses().stream().map(this::resultsOf).toList();
        return chapter(
                id,
                key(compared, id, comparison),
                comparison.presentation(),
                () -> ComparisonComposer.of(id, comparison, compared, study));
    }

    private Chapter ownFigure(String id, FigureSpec spec) {
        String table = spec.table();
        String map = spec.map();
        if (table != null) {
            Chapter source = chapterOf(table);
            TableSpec drawn = requireNonNull(study.own().tables().get(table));
            return figure(
                    id,
                    spec,
                    source,
                    List.of(),
                    () -> new OwnTableComposer(table, drawn, outcome).figure(spec, source.title()));
        } else if (map != null) {
            Chapter source = chapterOf(study.parentOf(map).orElse(map));
            return figure(id, spec, source, List.of(), () -> OwnFigures.map(spec, resultsOf(map), study));
        }
        Map.Entry<Chapter, String> series = OwnFigures.seriesOf(spec, chapters);
        Chapter source = series.getKey();
        OutputFolder.Content content = requireNonNull(source.series().get(series.getValue()));
        List<String> bears = requireNonNull(source.synopsis().series().get(series.getValue()));
        List<Outcome.AnalysisResults> results = List.of(resultsOf(source.id()));
        return figure(
                id,
                spec,
                source,
                bears,
                () -> OwnFigures.series(spec, content, Section.of(results, study), source.style()));
    }

    /** Takes the chapter that it is drawn from, and the sources whose data can be had back from it. */
    private Chapter figure(String id, FigureSpec spec, Chapter source, List<String> bears, Supplier<Figure> draw) {
        Style style = spec.map() == null ? source.style() : study.presentation();
        String key = key(List.of(), id, spec, source.key());
        return chapter(
                source.id(), key, style, spec.origin().at(), () -> OwnFigures.shaped(id, spec, draw.get(), bears));
    }

    /** All that can change in how a part of the study prints these analyses, while the rest of it stays. */
    private static String key(Collection<Outcome.AnalysisResults> analyses, Object... part) {
        List<Object> inputs = new ArrayList<>(List.of(part));
        for (Outcome.AnalysisResults results : analyses) {
            List<String> labels =
                    results.step().countries().stream().map(Country::label).toList();
            inputs.add(List.of(
                    results.step().id(), results.step().analysis(), results.keys(), results.warnings(), labels));
        }
        return Fingerprint.ofWritten(Set.of(), inputs);
    }

    private Chapter chapter(String id, String key, Presentation presentation, Supplier<Composition> compose) {
        return chapter(
                id,
                key,
                study.presentation().with(presentation),
                presentation.origin().at(),
                compose);
    }

    private Chapter chapter(String id, String key, Style style, Location where, Supplier<Composition> compose) {
        Lazy<Composition> whole = new Lazy<>(compose);
        Chapter.Synopsis synopsis = cache.step(Chapter.Synopsis.class, "synopsis", key)
                .get(() -> whole.get().synopsis().get());
        // A series is made only if the output folder lacks it, or another format asks for it.
        Map<String, OutputFolder.Content> series = new LinkedHashMap<>();
        for (String suffix : synopsis.series().keySet()) {
            OutputFolder.Content content = out ->
                    requireNonNull(whole.get().series().get().get(suffix)).writeTo(out);
            series.put(
                    suffix,
                    new OutputFolder.Reusable(cache.step(String.class, "checksum of a series", key, suffix), content));
        }
        return new Chapter(id, key, style, synopsis, whole, series, where);
    }

    private Chapter chapterOf(String id) {
        return chapters.stream()
                .filter(chapter -> chapter.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Outcome.AnalysisResults resultsOf(String id) {
        return outcome.analyses().stream()
                .filter(analysis -> analysis.step().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
