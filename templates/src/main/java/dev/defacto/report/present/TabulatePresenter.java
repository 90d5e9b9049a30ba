package dev.defacto.report.present;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.tabulate.TabulateResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What another analysis shows across countries. Its tables depend on that analysis's method. */
final class TabulatePresenter implements Presenter<TabulateResult> {

    @Override
    public Class<TabulateResult> resultType() {
        return TabulateResult.class;
    }

    @Override
    public String title() {
        return "Results across countries";
    }

    /** What leads the tables, unless they are of crises. */
    private static Optional<ShareExhibits> leading(Section<TabulateResult> section) {
        return section.results().get(0).paths().keySet().stream()
                .min(Comparator.naturalOrder())
                .map(topic -> new ShareExhibits(section, topic));
    }

    private static Optional<ShareExhibits> leading(TabulateResult result) {
        return leading(new Section<>(List.of(result), Map.of(), Map.of()));
    }

    private static boolean isOfRegimes(Section<TabulateResult> section) {
        return section.results().get(0).numbers().groups() != null;
    }

    @Override
    public String title(List<TabulateResult> results) {
        return leading(results.get(0)).map(ShareExhibits::caption).orElse(CrisisFrequencies.CAPTION)
                + TabulateNames.qualifiers(results.get(0));
    }

    @Override
    public Panel panel(TabulateResult result) {
        return leading(result).map(ShareExhibits::byGroup).orElseGet(() -> CrisisFrequencies.panel(result));
    }

    @Override
    public List<Panel> mainPanels(Section<TabulateResult> section) {
        return List.of(panel(section.results().get(0)));
    }

    @Override
    public List<String> notes(List<TabulateResult> results) {
        return results.stream()
                .flatMap(
                        result -> leading(result)
                                .map(ShareExhibits::groupNotes)
                                .orElseGet(() -> CrisisFrequencies.notes(result))
                                .stream())
                .distinct()
                .toList();
    }

    /** The main figure, and for regimes the findings in words. */
    @Override
    public List<Exhibit> summary(Section<TabulateResult> section) {
        List<Exhibit> summary = new ArrayList<>();
        if (isOfRegimes(section)) {
            summary.add(findings(section));
        }
        leading(section)
                .ifPresentOrElse(
                        shares -> shares.overTime("years", "").stream()
                                .filter(Figure.class::isInstance)
                                .forEach(summary::add),
                        () -> summary.add(CrisisFrequencies.figure(section)));
        return summary;
    }

    private static Table findings(Section<TabulateResult> section) {
        TabulateResult result = section.results().get(0);
        PersistenceExhibits persistence = new PersistenceExhibits(section);
        GroupedTable<String> table = new GroupedTable<>();
        new ShareExhibits(section, TabulateResult.Topic.REGIMES)
                .change()
                .ifPresent(sentence -> table.row("", "regimes", "Regimes", sentence));
        new ShareExhibits(section, TabulateResult.Topic.ANCHORS)
                .change()
                .ifPresent(sentence -> table.row("", "anchors", "Anchors", sentence));
        persistence.persistence().ifPresent(sentence -> table.row("", "transitions", "Transitions", sentence));
        table.row("", "durations", "Durations", persistence.medians());
        table.column("", "Finding", Cell.Prose::new);
        return new Table(
                "summary",
                "The regimes of " + result.summary() + ", in brief",
                List.of(table.build("")),
                section.notes("The shares of regimes and anchors are of the currencies with a verdict in that year"
                        + (result.settings().weight() == null ? "." : ", and are weighted.")));
    }

    @Override
    public List<Exhibit> exhibits(Section<TabulateResult> section) {
        List<Exhibit> exhibits = new ArrayList<>();
        leading(section)
                .ifPresent(shares -> shares.overTime("years", "").stream()
                        .filter(Table.class::isInstance)
                        .forEach(exhibits::add));
        if (isOfRegimes(section)) {
            ShareExhibits anchors = new ShareExhibits(section, TabulateResult.Topic.ANCHORS);
            exhibits.add(new Table(
                    "anchors",
                    anchors.caption()
                            + TabulateNames.qualifiers(section.results().get(0)),
                    List.of(anchors.byGroup()),
                    section.notes(anchors.groupNotes().toArray(String[]::new))));
            exhibits.addAll(anchors.overTime("anchor-years", "anchors"));
            exhibits.addAll(new PersistenceExhibits(section).all());
        }
        return exhibits;
    }

    @Override
    public Section<TabulateResult> warnedUnder(String suffix, Section<TabulateResult> section) {
        return section.where(result -> !Set.of("transitions", "durations").contains(suffix));
    }

    @Override
    public Set<String> supporting() {
        return Set.of("anchor-years");
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("", "regimes", "anchors", "blocs", "transitions", "durations");
    }

    @Override
    public Map<String, Csv> series(Section<TabulateResult> section) {
        Map<String, Csv> series = new TreeMap<>();
        section.results()
                .get(0)
                .paths()
                .keySet()
                .forEach(topic -> series.put(topic.word(), new ShareExhibits(section, topic).series()));
        return series;
    }
}
