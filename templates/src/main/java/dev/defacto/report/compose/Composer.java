package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureOptions;
import dev.defacto.spec.Location;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableOptions;
import dev.defacto.spec.Warning;
import dev.defacto.study.Outcome;
import dev.defacto.study.StudyFile;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** Builds one analysis's exhibits, and applies its {@code presentation} to them. */
final class Composer {
    private final Study study;
    private final Outcome.AnalysisResults analysis;
    private final Presenter<Result> presenter;
    private final Presentation presentation;
    private final Presenting presenting;
    private final Problems problems;
    private final Labels labels;
    private final Section<Result> section;
    private final List<Exhibit> presented;
    private final Table main;
    private final List<String> rowKeys;
    private final List<Contribution> variants = new ArrayList<>();

    /** Takes the results of its variants by name. */
    Composer(Study study, Outcome.AnalysisResults analysis, Map<String, Outcome.AnalysisResults> variants) {
        this.study = study;
        this.analysis = analysis;
        presenter = Presenters.of(analysis);
        presentation = analysis.step().analysis().presentation();
        presenting = new Presenting(presentation);
        problems = presenting.problems;
        labels = presenting.labels;
        section = labels.countries(Section.of(List.of(analysis), study));
        presented = presenter.exhibits(section);
        main = (Table) presented.get(0);
        rowKeys = presenting.rows(main, study);
        variants.forEach((name, variant) -> {
            String caption = variant.step().analysis().presentation().caption();
            this.variants.add(Contribution.of(labels.of("", requireNonNullElse(caption, name)), variant, study));
        });
    }

    Composition compose() {
        List<Exhibit> all =
                completed(presented, section).stream().map(this::shaped).toList();
        List<String> sources = section.union(result -> result.sample().sources());
        List<Chapter.Placed> placed = presenting.placed(analysis.step().id(), all, sources);
        Lazy<Map<String, Csv>> series = new Lazy<>(() -> presenter.series(Section.of(List.of(analysis), study)));
        Supplier<Chapter.Synopsis> synopsis = () -> new Chapter.Synopsis(
                placed,
                warnings(),
                borne(series.get(), sources),
                currencies().stream().map(this::finding).toList(),
                Captions.facets(section));
        Table tidy = rowKeys.isEmpty() ? main : main.map(panel -> panel.rows(rowKeys));
        return new Composition(all, tidy, synopsis, series, this::tablesOf);
    }

    private Map<String, List<String>> borne(Map<String, Csv> series, List<String> sources) {
        List<String> files =
                List.copyOf(StudyFile.filesOf(study, analysis.step().id()).keySet());
        Map<String, List<String>> borne = new TreeMap<>();
        series.forEach((suffix, csv) -> borne.put(
                suffix, ListUtils.union(csv.dataFree() ? List.of() : sources, csv.quotesFiles() ? files : List.of())));
        return borne;
    }

    private List<String> currencies() {
        return section.where(result -> result.subject().isCurrency()).currencies();
    }

    /** A presenter's exhibits with their warnings and the table of variants, those of the summary first. */
    private List<Exhibit> completed(List<Exhibit> exhibits, Section<Result> shown) {
        List<Exhibit> all = new ArrayList<>();
        all.add(printed((Table) exhibits.get(0), shown, presentation.warnings()));
        if (!variants.isEmpty()) {
            Contribution own = Contribution.of(labels.of("", "Baseline"), analysis, study);
            List<Contribution> parts = Stream.concat(Stream.of(own), variants.stream())
                    .map(part -> part.with(part.section().named(shown.labels())))
                    .toList();
            all.add(ComparisonComposer.variants(parts, presentation.warnings()));
        }
        for (Exhibit exhibit : exhibits.subList(1, exhibits.size())) {
            List<Map.Entry<String, Warning>> cautions = exhibit.remarks().cautions();
            all.add(
                    exhibit instanceof Table table && presentation.warnings() && cautions != null
                            ? table.with(WarningSummary.after(table.remarks(), cautions, List.of()))
                            : exhibit);
        }
        all.sort(Comparator.comparing(exhibit -> exhibit.place() != Exhibit.Place.SUMMARY));
        return all;
    }

    /** A main table with the rows that the study asks for. Its notes end with all its warnings, or have none. */
    private Table printed(Table table, Section<Result> shown, boolean warned) {
        Function<List<String>, List<Panel>> layout = table.layout();
        Table chosen = layout == null ? table.map(panel -> panel.rows(rowKeys)) : table.with(layout.apply(rowKeys));
        Notes notes = table.remarks().fitting(chosen);
        Notes plain = notes.with(notes.sentences().stream().filter(sentence -> !(sentence instanceof Notes.Alert)));
        Notes alerted = plain.endingWith(
                notes.ofType(Notes.Alert.class).map(Notes.Alert::text).toList());
        return chosen.with(
                warned
                        ? WarningSummary.after(
                                alerted, requireNonNullElseGet(notes.cautions(), shown::cautions), analysis.cautions())
                        : plain);
    }

    /** The same exhibit, made of other results or with other names. */
    private <E extends Exhibit> Optional<E> remade(Class<E> kind, String suffix, Section<Result> shown) {
        return completed(presenter.exhibits(shown), shown).stream()
                .filter(other -> kind.isInstance(other) && other.suffix().equals(suffix))
                .map(kind::cast)
                .findFirst();
    }

    private Exhibit shaped(Exhibit exhibit) {
        Presentation.Wording wording = presenting.wording(exhibit);
        if (exhibit instanceof Figure figure) {
            return wording == null
                    ? figure
                    : FigureShaping.apply(
                            LineChoice.apply(limited(figure, wording.figure()), wording.figure(), problems),
                            wording.figure(),
                            problems);
        }
        Table table = (Table) exhibit;
        String errors = main.remarks().errorKind();
        if (wording == null) {
            return presenting.shaped(table, null, false, errors);
        }
        TableOptions options = wording.table();
        Labels own = new Labels(options);
        if (!options.labels().isEmpty()) {
            table = remade(Table.class, table.suffix(), own.countries(section)).orElse(table);
        }
        if (wording.rows() != null) {
            table = TableShaping.only(table, wording.rows(), wording.origin(), problems);
        }
        table = table.map(own::in);
        own.refuseUnused(problems);
        return presenting.shaped(table, options.below(), options.transpose(), errors);
    }

    /** The figure of the countries that the options name, in their order. */
    private Figure limited(Figure figure, FigureOptions options) {
        if (options.countries() == null) {
            return figure;
        }
        Location where = options.origin().at("countries");
        List<String> wanted = CountryList.resolve(options.countries(), currencies(), where, problems);
        Optional<Figure> limited = wanted.isEmpty() ? Optional.of(figure) : drawnFor(figure, wanted);
        if (limited.filter(made -> !made.charts().isEmpty()).isEmpty()) {
            problems.add(where, "the figure has nothing to draw for these countries. Name others, or remove the line.");
            return figure;
        }
        return limited.orElseThrow();
    }

    private Optional<Figure> drawnFor(Figure figure, List<String> currencies) {
        // A pooled estimate draws every country, and would be another without some of them.
        if (section.any(result -> !result.subject().isCurrency())) {
            return Optional.of(figure.with(currencies.stream()
                    .flatMap(currency -> figure.charts().stream()
                            .filter(chart -> chart.heading().currency().equals(currency)))
                    .toList()));
        }
        List<Result> results = currencies.stream()
                .flatMap(currency -> section.only(currency).results().stream())
                .toList();
        return remade(Figure.class, figure.suffix(), section.with(results));
    }

    private List<String> warnings() {
        List<String> all = new ArrayList<>(analysis.warnings());
        List<Map.Entry<String, Warning>> own = section.cautions();
        own.forEach(
                warning -> all.add(warning.getKey() + ": " + warning.getValue().text()));
        for (Contribution variant : variants) {
            variant.analysis().warnings().stream()
                    .filter(warning -> !analysis.warnings().contains(warning))
                    .forEach(warning -> all.add(variant.heading() + ": " + warning));
            variant.section().named(section.labels()).cautions().stream()
                    .filter(warning -> !own.contains(warning))
                    .forEach(warning -> all.add(warning.getKey() + ", under " + variant.heading() + ": "
                            + warning.getValue().text()));
        }
        return all;
    }

    private Chapter.Finding finding(String currency) {
        Section<Result> own = section.only(currency);
        Chronicle history = presenter.history(own.first());
        Stream<String> general = analysis.cautions().stream()
                .filter(warning -> warning.concerns(currency))
                .map(Warning::text);
        List<String> warnings = new ArrayList<>(Stream.concat(general, own.union(Result::warnings).stream())
                .distinct()
                .toList());
        for (Contribution variant : variants) {
            variant.section().only(currency).union(Result::warnings).stream()
                    .filter(warning -> !warnings.contains(warning))
                    .forEach(warning -> warnings.add("Under " + variant.heading() + ": " + warning));
        }
        return new Chapter.Finding(currency, section.country(currency), history.spells(), history.episodes(), warnings);
    }

    /** Of the tables that the analysis's own chapter or the appendix prints. */
    private List<Table> tablesOf(String currency) {
        List<String> leftOut = presented.stream()
                .filter(exhibit -> exhibit.place() == Exhibit.Place.UNPRINTED)
                .map(Exhibit::suffix)
                .toList();
        Section<Result> own = section.only(currency);
        List<Table> tables = new ArrayList<>();
        for (Exhibit exhibit : presenter.exhibits(own)) {
            if (exhibit instanceof Table table
                    && table.place() != Exhibit.Place.SUMMARY
                    && !leftOut.contains(table.suffix())) {
                Table printed = tables.isEmpty() ? printed(table, own, false) : table;
                tables.add(TableShaping.below(printed, presentation.table().below(), Notes.Errors.UNNAMED));
            }
        }
        return tables;
    }
}
