package dev.defacto.report.compose;

import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Sets the main results of several analyses side by side. */
final class ComparisonComposer {
    private ComparisonComposer() {}

    static <R extends Result> Composition of(
            String id,
            Comparison comparison,
            List<Outcome.AnalysisResults> compared,
            Presenter<R> presenter,
            Study study) {
        Problems problems = new Problems();
        Presentation presentation = comparison.presentation();
        Labels labels = new Labels(presentation.table());
        List<String> wanted = comparison.countries();
        Section<R> section = labels.countries(Section.of(compared, presenter.resultType(), study))
                .where(result -> wanted == null
                        || wanted.stream().anyMatch(name -> Currencies.denotes(name, result.currency())));
        List<Panel> panels = panels(
                section,
                compared.stream()
                        .map(analysis -> Contribution.of(
                                comparison
                                        .headings()
                                        .getOrDefault(
                                                analysis.step().id(),
                                                analysis.step().id()),
                                analysis,
                                presenter,
                                study))
                        .toList());
        List<String> keys =
                MainTable.rowKeys(panels, presentation, study.baskets().keySet(), problems);
        Table tidy = new Table(
                "",
                presenter.title() + ": robustness",
                keys.isEmpty() ? usualRows(panels, presenter) : MainTable.withRows(panels, keys),
                TableNotes.notes(presenter, presentation, List.of(), section));
        Table table = TableShaping.panels(
                TableShaping.below(tidy, presentation.table().below(), ErrorNotes.kindOf(presenter, section)),
                panel -> presentation.table().transpose()
                        ? TableShaping.transposed(labels.in(panel))
                        : labels.in(panel));
        Placements.check(presentation, List.of(table), problems);
        labels.refuseUnused(problems);
        problems.refuseIfAny();
        return Composition.alone(Placements.of(id, List.of(table), presentation), List.of(table), tidy);
    }

    static List<Panel> usualRows(List<Panel> panels, Presenter<?> presenter) {
        return panels.stream()
                .map(panel -> panel.with(panel.lines().stream()
                        .filter(line -> !presenter.rowsOnRequest().contains(line.key()))
                        .toList()))
                .toList();
    }

    /** A panel for each of the section's countries, with the columns of each analysis that has it. */
    static <R extends Result> List<Panel> panels(Section<R> section, List<Contribution<R>> analyses) {
        boolean severalNumeraires = analyses.stream()
                        .flatMap(part -> part.section().results().stream())
                        .map(Result::numeraire)
                        .distinct()
                        .count()
                > 1;
        List<String> currencies =
                section.results().stream().map(Result::currency).distinct().toList();
        List<Panel> panels = new ArrayList<>();
        for (String currency : currencies) {
            List<Panel> parts = new ArrayList<>();
            for (Contribution<R> analysis : analyses) {
                for (R result : analysis.section()
                        .where(one -> one.currency().equals(currency))
                        .results()) {
                    List<String> heading = new ArrayList<>(
                            analyses.size() > 1 || !severalNumeraires ? List.of(analysis.heading()) : List.of());
                    if (severalNumeraires) {
                        heading.add("in " + result.numeraire());
                    }
                    parts.add(analysis.presenter().panel(result).headed(heading));
                }
            }
            panels.add(
                    Panel.beside(Section.lettered(panels.size(), currencies.size(), section.country(currency)), parts));
        }
        return panels;
    }
}
