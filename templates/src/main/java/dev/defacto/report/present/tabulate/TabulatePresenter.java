package dev.defacto.report.present.tabulate;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What another analysis shows across countries. Its tables depend on that analysis's method. */
public final class TabulatePresenter implements Presenter<TabulateResult> {
    @Override
    public String title() {
        return "Results across countries";
    }

    /** What leads the tables, unless they are of crises. */
    private static Optional<ShareExhibits> leading(TabulateResult result) {
        return result.numbers().topics().keySet().stream().findFirst().map(topic -> new ShareExhibits(result, topic));
    }

    @Override
    public Panel panel(TabulateResult result) {
        return leading(result).map(ShareExhibits::byGroup).orElseGet(() -> CrisisFrequencies.panel(result));
    }

    @Override
    public Notes notes(Section<TabulateResult> section) {
        return section.notes()
                .add(section.union(result -> leading(result)
                        .map(ShareExhibits::groupNotes)
                        .orElseGet(() -> CrisisFrequencies.notes(result))));
    }

    @Override
    public Map<String, String> specification(Section<TabulateResult> section) {
        return Map.of("The currencies are weighted by", TabulateNames.weight(section.first()));
    }

    @Override
    public List<Exhibit> exhibits(Section<TabulateResult> section) {
        TabulateResult result = section.first();
        Optional<ShareExhibits> leading = leading(result);
        String qualifiers = TabulateNames.qualifiers(result);
        String caption = leading.map(ShareExhibits::caption).orElse(CrisisFrequencies.CAPTION);
        Table main = new Table("", caption + qualifiers, panel(result), notes(section));
        if (leading.isEmpty()) {
            return List.of(main, CrisisFrequencies.figure(section).inSummary());
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(main));
        exhibits.addAll(leading.get().overTime(section, "", "years", true));
        if (!result.numbers().persistence().isEmpty()) {
            ShareExhibits anchors = new ShareExhibits(result, Topic.ANCHORS);
            PersistenceExhibits persistence = new PersistenceExhibits(section);
            Notes notes = section.notes().add(anchors.groupNotes()).cautioning(section.cautions());
            exhibits.add(
                    1, findings(section, leading.get(), anchors, persistence).inSummary());
            exhibits.add(new Table("anchors", anchors.caption() + qualifiers, anchors.byGroup(), notes));
            exhibits.addAll(anchors.overTime(section, "anchors", "anchor-years", false));
            exhibits.addAll(persistence.all());
        }
        return exhibits;
    }

    private static Table findings(
            Section<TabulateResult> section,
            ShareExhibits regimes,
            ShareExhibits anchors,
            PersistenceExhibits persistence) {
        PanelBuilder<String> rows = new PanelBuilder<>();
        regimes.change().ifPresent(sentence -> rows.item("regimes", "Regimes", sentence));
        anchors.change().ifPresent(sentence -> rows.item("anchors", "Anchors", sentence));
        persistence.persistence().ifPresent(sentence -> rows.item("transitions", "Transitions", sentence));
        rows.item("durations", "Durations", persistence.medians()).column("Finding", Cell::prose);
        Notes notes =
                section.notes("The shares of regimes and anchors are of the currencies with a verdict in that year"
                        + (section.first().settings().weight() == null ? "." : ", and are weighted."));
        return new Table(
                "summary", "The regimes of " + section.first().summary() + ", in brief", rows.itemsAsRows(""), notes);
    }

    @Override
    public Map<String, Csv> series(Section<TabulateResult> section) {
        TabulateResult result = section.first();
        return result.numbers().topics().keySet().stream()
                .collect(Collectors.toMap(Topic::word, topic -> new ShareExhibits(result, topic).series()));
    }
}
