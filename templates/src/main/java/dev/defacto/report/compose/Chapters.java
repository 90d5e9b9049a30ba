package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.method.Country;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.CountryNames;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Style;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import dev.defacto.work.Parallel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a chapter of each of the author's tables, each analysis and each comparison, and checks that their names do not clash. */
public final class Chapters {
    private final Outcome outcome;
    private final Study study;
    private final Cache cache;
    private final Problems problems = new Problems();

    private Chapters(Outcome outcome, Cache cache) {
        this.cache = cache;
        this.outcome = outcome;
        study = outcome.plan().file().study();
    }

    public static List<Chapter> of(Outcome outcome, JsonNode baseline, Cache cache, int threads) {
        Chapters builder = new Chapters(outcome, cache);
        List<Supplier<Optional<Chapter>>> jobs = new ArrayList<>();
        if (builder.study.own().sinceBaseline()) {
            jobs.add(() -> builder.sinceBaseline(baseline));
        }
        builder.study.own().tables().forEach((id, table) -> jobs.add(() -> builder.ownTable(id, table)));
        outcome.analyses().stream()
                .filter(analysis -> builder.study.parentOf(analysis.step().id()).isEmpty())
                .forEach(analysis -> jobs.add(() -> builder.analysis(analysis)));
        builder.study.comparisons().forEach((id, comparison) -> jobs.add(() -> builder.comparison(id, comparison)));
        List<Chapter> chapters = new ArrayList<>();
        Parallel.run(jobs, threads).forEach(chapter -> chapter.ifPresent(chapters::add));
        builder.problems.refuseIfAny();
        List<Supplier<Optional<Chapter>>> figures = new ArrayList<>();
        builder.study
                .own()
                .figures()
                .forEach((id, figure) -> figures.add(() -> builder.ownFigure(id, figure, chapters)));
        Parallel.run(figures, threads).forEach(chapter -> chapter.ifPresent(chapters::add));
        CountryNames.check(outcome.analyses(), builder.study, builder.problems);
        builder.checkFileNames(chapters);
        builder.checkVariantNames(chapters);
        builder.checkLabels(chapters);
        builder.problems.refuseIfAny();
        return Captions.distinct(TimelineMarks.added(chapters));
    }

    private Optional<Chapter> analysis(Outcome.AnalysisResults results) {
        String id = results.step().id();
        Analysis analysis = results.step().analysis();
        Map<String, Outcome.AnalysisResults> variants = new LinkedHashMap<>();
        analysis.variants().keySet().forEach(name -> variants.put(name, resultsOf(id + "-" + name)));
        return chapter(
                id,
                Fingerprint.of(keyOf(results), keysOf(variants.values())),
                analysis.presentation(),
                () -> new Composer(study, results, variants).compose());
    }

    private Optional<Chapter> sinceBaseline(JsonNode baseline) {
        return chapter(
                BaselineTable.ID,
                Fingerprint.of(
                        BaselineTable.ID,
                        baseline.toString(),
                        study.own().values(),
                        study.own().periods(),
                        keysOf(outcome.analyses())),
                StudyParser.options("{}", Presentation.class),
                () -> BaselineTable.of(outcome, baseline));
    }

    private Optional<Chapter> ownTable(String id, TableSpec table) {
        Map<String, FigureSpec> figures = new LinkedHashMap<>(study.own().figures());
        figures.values().removeIf(figure -> !id.equals(figure.table()));
        // A value may rest on any analysis.
        boolean usesValues = OwnTableComposer.formulas(table)
                .anyMatch(formula -> !formula.names().isEmpty());
        Set<String> used = OwnTableComposer.formulas(table)
                .flatMap(formula -> formula.keys().stream())
                .map(ResultKey::analysis)
                .collect(Collectors.toSet());
        List<Outcome.AnalysisResults> inputs = outcome.analyses().stream()
                .filter(analysis -> usesValues || used.contains(analysis.step().id()))
                .toList();
        Map<String, ?> values = usesValues ? study.own().values() : Map.of();
        return chapter(
                id,
                Fingerprint.ofWritten(
                        Set.of(), id, table, figures, values, study.own().periods(), keysOf(inputs)),
                table.presentation(),
                () -> new OwnTableComposer(id, table, outcome).compose(figures));
    }

    /** Nothing for the figure of a table, which is in the table's chapter. */
    private Optional<Chapter> ownFigure(String id, FigureSpec figure, List<Chapter> chapters) {
        String map = figure.map();
        if (map != null) {
            Outcome.AnalysisResults results = resultsOf(map);
            return chapter(
                    study.parentOf(map).orElse(map),
                    Fingerprint.ofWritten(Set.of(), id, figure, keyOf(results)),
                    study.presentation(),
                    figure.origin().at(),
                    () -> OwnFigures.map(id, figure, results, study));
        }
        if (figure.series() == null) {
            return Optional.empty();
        }
        return problems.attempt(() -> OwnFigures.seriesOf(figure, chapters)).flatMap(series -> {
            Chapter source = series.getKey();
            OutputFolder.Content content = requireNonNull(source.series().get(series.getValue()));
            return chapter(
                    source.id(),
                    Fingerprint.ofWritten(Set.of(), id, figure, source.key()),
                    source.style(),
                    figure.origin().at(),
                    () -> OwnFigures.series(
                            id, figure, content, Section.of(List.of(resultsOf(source.id())), study), source.style()));
        });
    }

    private Optional<Chapter> comparison(String id, Comparison comparison) {
        List<Outcome.AnalysisResults> compared =
                comparison.analyses().stream().map(this::resultsOf).toList();
        return chapter(
                id,
                Fingerprint.ofWritten(Set.of(), id, comparison, keysOf(compared)),
                comparison.presentation(),
                () -> ComparisonComposer.of(id, comparison, compared, study));
    }

    /** All that can change in how an analysis prints, while the rest of the study stays. */
    private static String keyOf(Outcome.AnalysisResults results) {
        return Fingerprint.ofWritten(
                Set.of(),
                results.step().id(),
                results.step().analysis(),
                results.keys(),
                results.warnings(),
                results.step().countries().stream().map(Country::label).toList());
    }

    /** Nothing if its presentation is refused. */
    private Optional<Chapter> chapter(String id, String key, Presentation presentation, Supplier<Composition> compose) {
        return chapter(
                id,
                key,
                study.presentation().with(presentation),
                presentation.origin().at(),
                compose);
    }

    private Optional<Chapter> chapter(
            String id, String key, Style style, Location where, Supplier<Composition> compose) {
        Lazy<Composition> whole = new Lazy<>(compose);
        return problems.attempt(() -> {
            Chapter.Synopsis synopsis = cache.step(Chapter.Synopsis.class, "synopsis", key)
                    .get(() -> whole.get().synopsis());
            // A series is made only if the output folder lacks it, or another format asks for it.
            Lazy<Map<String, Csv>> made = new Lazy<>(() -> whole.get().series().get());
            Map<String, List<String>> bears = cache.step(Borne.class, "series", key)
                    .get(() -> borne(id, made.get(), synopsis))
                    .sources();
            Map<String, OutputFolder.Content> series = new LinkedHashMap<>();
            for (String suffix : bears.keySet()) {
                series.put(
                        suffix,
                        new OutputFolder.Reusable(
                                cache.step(String.class, "checksum of a series", key, suffix),
                                out -> requireNonNull(made.get().get(suffix)).writeTo(out)));
            }
            return new Chapter(id, key, style, synopsis, whole, series, bears, where);
        });
    }

    private static List<String> keysOf(Collection<Outcome.AnalysisResults> analyses) {
        return analyses.stream().map(Chapters::keyOf).toList();
    }

    /** The IDs of the sources whose data can be had back from each of a chapter's series. */
    private record Borne(Map<String, List<String>> sources) {}

    private Borne borne(String id, Map<String, Csv> series, Chapter.Synopsis synopsis) {
        Map<String, List<String>> sources = new TreeMap<>();
        series.forEach((suffix, csv) -> sources.put(
                suffix,
                Stream.concat(
                                csv.dataFree() ? Stream.empty() : synopsis.sources().stream(),
                                csv.quotesFiles() ? StudyFile.filesOf(study, id).keySet().stream() : Stream.empty())
                        .toList()));
        return new Borne(sources);
    }

    private Outcome.AnalysisResults resultsOf(String id) {
        return outcome.analyses().stream()
                .filter(analysis -> analysis.step().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A variant writes no file, but its ID must not be the key of one. */
    private void checkVariantNames(List<Chapter> chapters) {
        List<String> written = chapters.stream().flatMap(Chapters::files).toList();
        study.analyses()
                .forEach((id, analysis) -> analysis.variants()
                        .keySet()
                        .forEach(name -> written.stream()
                                .filter(file ->
                                        file.substring(file.indexOf('/') + 1).equalsIgnoreCase(id + "-" + name))
                                .findFirst()
                                .ifPresent(file -> problems.add(
                                        analysis.origin().at("variants", name),
                                        "this variant is the analysis '" + id + "-" + name
                                                + "', which is also the name of the output " + file
                                                + ". Rename the variant."))));
    }

    private static Stream<String> files(Chapter chapter) {
        return Stream.concat(
                chapter.exhibits().map(Chapter.Placed::path),
                chapter.series().keySet().stream().map(chapter::seriesPath));
    }

    /** LaTeX would let every reference point to the later one. */
    private void checkLabels(List<Chapter> chapters) {
        Map<String, String> owners = new HashMap<>();
        chapters.forEach(chapter -> chapter.exhibits().forEach(placed -> {
            String other = owners.putIfAbsent(placed.placement().label(), placed.path());
            if (other != null && !other.equals(placed.path())) {
                problems.add(
                        chapter.where(),
                        other + " and " + placed.path() + " both have the label "
                                + Words.quote(placed.placement().label())
                                + ", so a reference could not tell them apart. Give one another 'label'.");
            }
        }));
    }

    /** An analysis "a-breaks" would overwrite the table of breaks of an analysis "a". */
    private void checkFileNames(List<Chapter> chapters) {
        Map<String, String> owners = new HashMap<>();
        for (Chapter chapter : chapters) {
            files(chapter).forEach(name -> {
                String other = owners.putIfAbsent(name.toLowerCase(Locale.ROOT), chapter.id());
                if (other != null) {
                    problems.add(
                            chapter.where(),
                            other.equals(chapter.id())
                                    ? "the analysis '" + other + "' already writes " + name
                                            + ". Give the figure another ID."
                                    : "'" + chapter.id() + "' and '" + other + "' would both write " + name
                                            + ". Rename one.");
                }
            });
        }
    }
}
