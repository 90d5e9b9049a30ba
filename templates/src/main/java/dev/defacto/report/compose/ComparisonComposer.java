package dev.defacto.report.compose;

import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Variants;
import dev.defacto.spec.Comparison;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sets the main results of several analyses side by side, for a comparison or for the variants of one. */
final class ComparisonComposer {
    private ComparisonComposer() {}

    static Composition of(String id, Comparison comparison, List<Outcome.AnalysisResults> compared, Study study) {

        Presentation presentation = comparison.presentation();
        Presenting presenting = new Presenting(presentation);
        List<String> wanted = comparison.countries();
        Section<Result> section = presenting
                .labels
                .countries(Section.of(compared, study))
                .where(result -> wanted == null
                        || wanted.stream().anyMatch(name -> Currencies.denotes(name, result.currency())));
        List<Contribution> parts = new ArrayList<>();
        for (Outcome.AnalysisResults analysis : compared) {
            String name = analysis.step().id();
            Contribution whole = Contribution.of(comparison.headings().getOrDefault(name, name), analysis, study);
            parts.add(whole.with(whole.section()
                    .named(section.labels())
                    .where(result -> section.currencies().contains(result.currency()))));
        }
        Table whole = table(section, parts);
        List<String> keys = presenting.rows(whole, study);
        Table chosen = whole.map(panel -> panel.rows(keys));
        Table tidy = chosen.with(SharedNotes.of(chosen, parts, presentation.warnings()));
        return presenting.alone(id, presenting.shaped(tidy, null, false, Notes.Errors.UNNAMED), tidy);
    }

    /** The analysis itself comes first, and gives the countries their names. */
    static Table variants(List<Contribution> all, boolean warnings) {
        Section<Result> everyone = Contribution.together(all);
        Map<String, Section<Result>> byHeading = new LinkedHashMap<>();
        all.forEach(part -> byHeading.put(part.heading(), part.section()));
        Table table = all.get(0).presenter() instanceof Variants.Abridger<Result> presenter
                ? presenter.abridged(new Variants<>(everyone, byHeading))
                : table(everyone, all).map(panel -> panel.rows(List.of()));
        Notes notes =
                SharedNotes.of(table, all, warnings).addIf(everyone.hasSeveralNumeraires(), SharedNotes.numeraire(all));
        return new Table("variants", table.caption(), table.panels(), notes);
    }

    /** A panel for each of the section's countries, with the columns of each analysis that has it. */
    private static Table table(Section<Result> section, List<Contribution> analyses) {
        Presenter<Result> presenter = analyses.get(0).presenter();
        if (section.all(result -> !result.subject().isCurrency()
                && presenter.panel(result).spans().stream().anyMatch(span -> !span.isEmpty()))) {
            return stacked(section, analyses);
        }
        boolean severalNumeraires = Contribution.together(analyses).hasSeveralNumeraires();
        List<Panel> panels = new ArrayList<>();
        for (String currency : section.currencies()) {
            List<Panel> parts = new ArrayList<>();
            for (Contribution analysis : analyses) {
                for (Result result : analysis.section().only(currency).results()) {
                    List<String> heading = new ArrayList<>(
                            analyses.size() > 1 || !severalNumeraires ? List.of(analysis.heading()) : List.of());
                    if (severalNumeraires) {
                        heading.add("in " + result.numeraire());
                    }
                    parts.add(presenter.panel(result).headed(heading));
                }
            }
            panels.add(Panel.beside(section.country(currency), parts));
        }
        return new Table(
                "", presenter.title() + ": robustness", Section.lettered(panels.stream()), presenter.notes(section));
    }

    /** Results that are whole tables, with spanning headings of their own, stand one under another, and keep any caption that they share. */
    private static Table stacked(Section<Result> section, List<Contribution> analyses) {
        Presenter<Result> presenter = analyses.get(0).presenter();
        List<String> captions = analyses.stream()
                .map(analysis -> presenter.exhibits(analysis.section()).get(0).caption())
                .distinct()
                .toList();
        Stream<Panel> panels = analyses.stream()
                .flatMap(analysis -> analysis.section().results().stream()
                        .map(result -> presenter.panel(result).titled(analysis.heading())));
        return new Table(
                "",
                (captions.size() == 1 ? captions.get(0) : presenter.title()) + ": a comparison",
                Section.lettered(panels),
                presenter.notes(section));
    }
}
