package dev.defacto.report.internal.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warning;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.study.Outcome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds one analysis's or comparison's exhibits, and applies its {@code presentation} to them. */
final class Composer {
    private final Study study;
    private final Problems problems = new Problems();

    Composer(Study study) {
        this.study = study;
    }

    <R extends Result> Composition analysis(Outcome.AnalysisResults analysis, Presenter<R> presenter) {
        Section<R> section = Section.of(List.of(analysis), presenter.resultType(), study);
        Presentation presentation = analysis.step().analysis().presentation();
        List<Panel> panels = presenter.mainPanels(section);
        List<String> keys = rowKeys(panels, presentation);
        MainTable main = MainTable.of(
                presenter,
                section,
                panels,
                keys,
                TableNotes.notes(presenter, presentation, analysis.warnings(), section));
        List<Exhibit> summary = presenter.summary(section);
        List<Exhibit> body = Stream.concat(
                        Stream.of(main.printed()),
                        presenter.exhibits(section).stream()
                                .map(exhibit -> exhibit instanceof Figure figure
                                                && presentation.figures().containsKey(key(figure))
                                        ? FigureShaping.apply(
                                                figure,
                                                requireNonNull(presentation
                                                                .figures()
                                                                .get(key(figure)))
                                                        .figure(),
                                                problems)
                                        : exhibit)
                                .map(exhibit -> exhibit instanceof Table table && presentation.warnings()
                                        ? TableNotes.warned(table, presenter, section)
                                        : exhibit))
                .toList();
        List<Exhibit> all = Stream.concat(summary.stream(), body.stream()).toList();
        checkWording(presentation, all);
        problems.refuseIfAny();
        String id = analysis.step().id();
        Function<String, Section<R>> own =
                currency -> section.where(result -> result.currency().equals(currency));
        Chapter.Synopsis synopsis = new Chapter.Synopsis(
                placed(id, summary, presentation),
                placed(id, body, presentation),
                Stream.concat(
                                analysis.warnings().stream(),
                                TableNotes.warnings(section, section::label).stream()
                                        .map(warning -> warning.getKey() + ": "
                                                + warning.getValue().text()))
                        .toList(),
                section.results().stream()
                        .flatMap(result -> result.sample().sources().stream())
                        .collect(Collectors.toSet()),
                presenter.dataFree(),
                presenter.supporting(),
                section.results().stream()
                        .filter(result -> result.subject().isCurrency())
                        .map(Result::currency)
                        .distinct()
                        .map(currency -> finding(presenter, own.apply(currency), analysis.warnings()))
                        .toList(),
                Captions.facets(section));
        return new Composition(
                synopsis,
                all,
                main.tidy(),
                () -> presenter.series(section),
                currency -> tables(presenter, own.apply(currency), keys));
    }

    private static <R extends Result> Chapter.Finding finding(
            Presenter<R> presenter, Section<R> own, List<String> general) {
        R first = own.results().get(0);
        return new Chapter.Finding(
                first.currency(),
                own.country(first.currency()),
                presenter.history(first),
                presenter.episodes(first),
                Stream.concat(
                                Warnings.in(general).stream()
                                        .filter(warning -> warning.concerns(first.currency()))
                                        .map(Warning::text),
                                own.results().stream().flatMap(result -> result.warnings().stream()))
                        .distinct()
                        .toList());
    }

    private static <R extends Result> List<Table> tables(Presenter<R> presenter, Section<R> own, List<String> keys) {
        return Stream.concat(
                        Stream.of(MainTable.of(
                                        presenter,
                                        own,
                                        presenter.mainPanels(own),
                                        keys,
                                        TableNotes.plainNotes(presenter, own).toList())
                                .printed()),
                        presenter.exhibits(own).stream()
                                .filter(Table.class::isInstance)
                                .map(Table.class::cast))
                .toList();
    }

    <R extends Result> Composition comparison(
            String id, Comparison comparison, List<Outcome.AnalysisResults> compared, Presenter<R> presenter) {
        Section<R> section = Section.of(compared, presenter.resultType(), study);
        List<String> wanted = comparison.countries();
        List<String> currencies = section.results().stream()
                .map(Result::currency)
                .distinct()
                .filter(code -> wanted == null || wanted.stream().anyMatch(name -> Currencies.denotes(name, code)))
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (String currency : currencies) {
            List<Panel> parts = new ArrayList<>();
            for (Outcome.AnalysisResults analysis : compared) {
                String heading = comparison
                        .headings()
                        .getOrDefault(analysis.step().id(), analysis.step().id());
                analysis.results().stream()
                        .filter(result -> result.currency().equals(currency))
                        .forEach(result -> parts.add(presenter
                                .panel(presenter.resultType().cast(result))
                                .headed(Stream.concat(
                                                Stream.of(heading)
                                                        .filter(text ->
                                                                compared.size() > 1 || !section.hasSeveralNumeraires()),
                                                Stream.of("in " + result.numeraire())
                                                        .filter(text -> section.hasSeveralNumeraires()))
                                        .toList())));
            }
            panels.add(
                    Panel.beside(Section.lettered(panels.size(), currencies.size(), section.country(currency)), parts));
        }
        Presentation presentation = comparison.presentation();
        Table table = new Table(
                "",
                presenter.title() + ": robustness",
                MainTable.withRows(panels, rowKeys(panels, presentation)),
                TableNotes.notes(
                        presenter,
                        presentation,
                        List.of(),
                        section.where(result -> currencies.contains(result.currency()))));
        checkWording(presentation, List.of(table));
        problems.refuseIfAny();
        return new Composition(
                new Chapter.Synopsis(
                        List.of(),
                        placed(id, List.of(table), presentation),
                        List.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        List.of(),
                        List.of()),
                List.of(table),
                table,
                Map::of,
                currency -> List.of());
    }

    private static List<Chapter.Placed> placed(String id, List<Exhibit> exhibits, Presentation presentation) {
        return exhibits.stream()
                .map(exhibit -> Chapter.Placed.of(exhibit, placement(id, exhibit, presentation)))
                .toList();
    }

    private void checkWording(Presentation presentation, List<Exhibit> all) {
        checkKeys(
                presentation,
                "tables",
                presentation.tables().keySet(),
                all.stream().filter(Table.class::isInstance).map(Composer::key).toList());
        checkKeys(
                presentation,
                "figures",
                presentation.figures().keySet(),
                all.stream().filter(Figure.class::isInstance).map(Composer::key).toList());
    }

    private static String key(Exhibit exhibit) {
        return exhibit.suffix().isEmpty() ? "main" : exhibit.suffix();
    }

    private static Placement placement(String analysis, Exhibit exhibit, Presentation presentation) {
        String id = exhibit.id(analysis);
        boolean isTable = exhibit instanceof Table;
        Optional<Presentation.Wording> wording = Optional.ofNullable(
                        (isTable ? presentation.tables() : presentation.figures()).get(key(exhibit)))
                .or(() -> Optional.of(presentation.main())
                        .filter(main -> isTable && exhibit.suffix().isEmpty()));
        return new Placement(
                id,
                "",
                wording.map(Presentation.Wording::caption).orElse(exhibit.caption()),
                wording.map(Presentation.Wording::label).orElse((isTable ? "tab:" : "fig:") + id),
                wording.map(Presentation.Wording::notes).orElse(List.of()));
    }

    private List<String> rowKeys(List<Panel> panels, Presentation presentation) {
        List<String> rows = presentation.rows();
        if (rows == null || rows.isEmpty()) {
            return List.of();
        }
        List<String> known = panels.stream()
                .flatMap(panel -> panel.lines().stream())
                .map(Panel.Line::key)
                .distinct()
                .toList();
        // "weights" stands for every anchor's row.
        List<String> anchors = known.stream()
                .filter(key -> key.matches("[A-Z]{3}") || study.baskets().containsKey(key))
                .toList();
        List<String> keys = rows.stream()
                .flatMap(key -> key.equals("weights") && !anchors.isEmpty() ? anchors.stream() : Stream.of(key))
                .distinct()
                .toList();
        checkKeys(
                presentation,
                "rows",
                keys,
                Stream.concat(anchors.isEmpty() ? Stream.empty() : Stream.of("weights"), known.stream())
                        .toList());
        return keys;
    }

    private void checkKeys(Presentation presentation, String name, Collection<String> given, List<String> known) {
        given.stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> problems.add(
                        presentation.origin().at(name, key),
                        Words.quote(key) + " is not among this analysis's " + name + ". " + Words.suggest(key, known)));
    }
}
