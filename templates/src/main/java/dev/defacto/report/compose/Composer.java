package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Below;
import dev.defacto.spec.FigureOptions;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableOptions;
import dev.defacto.spec.Warning;
import dev.defacto.study.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one analysis's exhibits, and applies its {@code presentation} to them.
 *
 * @param <R> its method's result
 */
final class Composer<R extends Result> {
    private final Study study;
    private final Outcome.AnalysisResults analysis;
    private final Presenter<R> presenter;
    private final Presentation presentation;
    private final Problems problems = new Problems();
    private final Labels labels;
    private final Section<R> section;
    private final List<String> rowKeys;
    private final List<Contribution<R>> variants = new ArrayList<>();
    private final Map<String, List<Table>> countryTables = new ConcurrentHashMap<>();

    /** Takes the results of its variants by name. */
    Composer(
            Study study,
            Outcome.AnalysisResults analysis,
            Map<String, Outcome.AnalysisResults> variants,
            Presenter<R> presenter) {
        this.study = study;
        this.analysis = analysis;
        this.presenter = presenter;
        presentation = analysis.step().analysis().presentation();
        labels = new Labels(presentation.table());
        section = labels.countries(Section.of(List.of(analysis), presenter.resultType(), study));
        rowKeys = MainTable.rowKeys(
                presenter.mainPanels(section), presentation, study.baskets().keySet(), problems);
        variants.forEach((name, variant) -> this.variants.add(Contribution.of(
                labels.of(
                        "",
                        requireNonNullElse(
                                variant.step().analysis().presentation().caption(), name)),
                variant,
                presenter,
                study)));
    }

    Composition compose() {
        MainTable main = main(section);
        List<Exhibit> summary =
                presenter.summary(section).stream().map(this::shaped).toList();
        List<Exhibit> body = body(section, main).stream().map(this::shaped).toList();
        List<Exhibit> all = Stream.concat(summary.stream(), body.stream()).toList();
        Placements.check(presentation, all, problems);
        labels.refuseUnused(problems);
        problems.refuseIfAny();
        String id = analysis.step().id();
        Chapter.Synopsis synopsis = new Chapter.Synopsis(
                Placements.of(id, summary, presentation),
                Placements.of(id, body, presentation),
                warnings(),
                section.results().stream()
                        .flatMap(result -> result.sample().sources().stream())
                        .collect(Collectors.toSet()),
                presenter.dataFree(),
                presenter.supporting(),
                presenter.unprinted(section),
                section.results().stream()
                        .filter(result -> result.subject().isCurrency())
                        .map(Result::currency)
                        .distinct()
                        .map(this::finding)
                        .toList(),
                Captions.facets(section));
        return new Composition(
                synopsis,
                all,
                main.tidy(),
                () -> presenter.series(
                        Section.of(List.of(analysis), presenter.resultType(), study), analysis.supplements()),
                currency -> countryTables.computeIfAbsent(currency, this::tablesOf));
    }

    private MainTable main(Section<R> shown) {
        return MainTable.of(
                presenter,
                shown,
                presenter.mainPanels(shown),
                rowKeys,
                TableNotes.notes(presenter, presentation, analysis.cautions(), shown));
    }

    private List<Exhibit> body(Section<R> shown, MainTable main) {
        List<Exhibit> body = new ArrayList<>(List.of(main.printed()));
        if (!variants.isEmpty()) {
            Contribution<R> own = Contribution.of(labels.of("", VariantTable.BASELINE), analysis, presenter, study);
            body.add(VariantTable.of(
                    Stream.concat(Stream.of(own), variants.stream())
                            .map(part -> part.with(named(part.section(), shown)))
                            .toList(),
                    presentation.warnings()));
        }
        presenter
                .exhibits(shown)
                .forEach(exhibit -> body.add(
                        exhibit instanceof Table table && presentation.warnings()
                                ? TableNotes.warned(table, presenter, shown)
                                : exhibit));
        return body;
    }

    private Section<R> named(Section<R> other, Section<R> like) {
        Map<String, String> names = new HashMap<>(other.labels());
        names.putAll(like.labels());
        return new Section<>(other.results(), names, other.sources());
    }

    /** The same exhibit, made of other results or with other names. */
    private Optional<Exhibit> remade(Exhibit exhibit, Section<R> shown) {
        return Stream.concat(presenter.summary(shown).stream(), body(shown, main(shown)).stream())
                .filter(other ->
                        other.getClass() == exhibit.getClass() && other.suffix().equals(exhibit.suffix()))
                .findFirst();
    }

    private Exhibit shaped(Exhibit exhibit) {
        Presentation.Wording wording = Placements.wording(exhibit, presentation).orElse(null);
        if (exhibit instanceof Figure figure) {
            return wording == null
                    ? figure
                    : FigureShaping.apply(limited(figure, wording.figure()), wording.figure(), problems);
        }
        if (wording == null) {
            return shaped((Table) exhibit, presentation.table().below(), UnaryOperator.identity(), false);
        }
        TableOptions options = wording.table();
        Labels own = new Labels(options);
        Table table = (Table)
                (options.labels().isEmpty()
                        ? exhibit
                        : remade(exhibit, own.countries(section)).orElse(exhibit));
        Table shaped = shaped(
                wording.rows() == null ? table : TableShaping.only(table, wording.rows(), wording.origin(), problems),
                options.below() != null ? options.below() : presentation.table().below(),
                own::in,
                options.transpose());
        own.refuseUnused(problems);
        return shaped;
    }

    private Table shaped(Table table, @Nullable Below below, UnaryOperator<Panel> ownLabels, boolean transpose) {
        boolean turns =
                transpose || (table.suffix().isEmpty() && presentation.table().transpose());
        return TableShaping.panels(
                TableShaping.below(
                        table, below, below == null ? Optional.empty() : ErrorNotes.kindOf(presenter, section)),
                panel -> turns
                        ? TableShaping.transposed(labels.in(ownLabels.apply(panel)))
                        : labels.in(ownLabels.apply(panel)));
    }

    /** The figure of the countries that the options name, in their order. */
    private Figure limited(Figure figure, FigureOptions options) {
        if (options.countries() == null) {
            return figure;
        }
        List<String> known = section.results().stream()
                .filter(result -> result.subject().isCurrency())
                .map(Result::currency)
                .distinct()
                .toList();
        List<String> wanted =
                CountryList.resolve(options.countries(), known, options.origin().at("countries"), problems);
        Optional<Figure> limited = wanted.isEmpty()
                ? Optional.of(figure)
                // A pooled estimate draws every country, and would be another without some of them.
                : section.results().stream()
                                .anyMatch(result -> !result.subject().isCurrency())
                        ? Optional.of(new Figure(
                                figure.suffix(),
                                figure.caption(),
                                wanted.stream()
                                        .flatMap(currency -> figure.charts().stream()
                                                .filter(chart -> chart.title().equals(section.country(currency))))
                                        .toList(),
                                figure.columns(),
                                figure.notes()))
                        : remade(
                                        figure,
                                        new Section<>(
                                                wanted.stream()
                                                        .flatMap(currency -> only(currency).results().stream())
                                                        .toList(),
                                                section.labels(),
                                                section.sources()))
                                .map(Figure.class::cast);
        if (limited.filter(made -> !made.charts().isEmpty()).isEmpty()) {
            problems.add(
                    options.origin().at("countries"),
                    "the figure has nothing to draw for these countries. Name others, or remove the line.");
            return figure;
        }
        return limited.orElseThrow();
    }

    private Section<R> only(String currency) {
        return section.where(result -> result.currency().equals(currency));
    }

    private List<String> warnings() {
        List<String> all = new ArrayList<>(analysis.warnings());
        List<Map.Entry<String, Warning>> own = TableNotes.warnings(section, section::label);
        own.forEach(
                warning -> all.add(warning.getKey() + ": " + warning.getValue().text()));
        for (Contribution<R> variant : variants) {
            Section<R> named = named(variant.section(), section);
            variant.analysis().warnings().stream()
                    .filter(warning -> !analysis.warnings().contains(warning))
                    .forEach(warning -> all.add(variant.heading() + ": " + warning));
            TableNotes.warnings(named, named::label).stream()
                    .filter(warning -> !own.contains(warning))
                    .forEach(warning -> all.add(warning.getKey() + ", under " + variant.heading() + ": "
                            + warning.getValue().text()));
        }
        return all;
    }

    private Chapter.Finding finding(String currency) {
        List<R> own = only(currency).results();
        return new Chapter.Finding(
                currency,
                section.country(currency),
                presenter.history(own.get(0)),
                presenter.episodes(own.get(0)),
                Stream.concat(
                                analysis.cautions().stream()
                                        .filter(warning -> warning.concerns(currency))
                                        .map(Warning::text),
                                own.stream().flatMap(result -> result.warnings().stream()))
                        .distinct()
                        .toList());
    }

    private List<Table> tablesOf(String currency) {
        Section<R> own = only(currency);
        Table main = MainTable.of(
                        presenter,
                        own,
                        presenter.mainPanels(own),
                        rowKeys,
                        TableNotes.plainNotes(presenter, own).toList())
                .printed();
        return Stream.concat(Stream.of(main), presenter.tables(own).stream())
                .filter(table -> !presenter.unprinted(section).contains(table.suffix()))
                .map(table -> TableShaping.below(table, presentation.table().below(), Optional.empty()))
                .toList();
    }
}
