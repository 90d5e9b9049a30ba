package dev.defacto.report.present.basket;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketResult.Segment;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Variants;
import dev.defacto.spec.RichText;
import java.util.LinkedHashSet;
import java.util.Set;

/** The tables with a row for the latest period of each result. */
final class LatestWeights {
    private LatestWeights() {}

    private static Segment latest(BasketResult result) {
        return result.segments().get(result.segments().size() - 1);
    }

    static Exhibit summary(Section<BasketResult> all) {
        Section<BasketResult> section = Numeraires.distinct(all);
        PanelBuilder<BasketResult> rows = section.items()
                .column("Breaks", result -> Cell.count(result.breaks().size()))
                .column(
                        "Latest\nperiod from",
                        result -> Cell.word(latest(result).from()))
                .column("Returns", result -> Cell.count(latest(result).observations()));
        for (String anchor : section.union(result -> latest(result).weights().keySet())) {
            rows.column(anchor, result -> Cell.bare(latest(result).weights().get(anchor), 2));
        }
        String fit = section.first().settings().sumToOne() ? "Pooled\nR²" : "R²";
        rows.column("Placebo", result -> Cell.bare(latest(result).placebo(), 2))
                .column("ΔEMP", result -> Cell.bare(latest(result).flexibility(), 2))
                .column(fit, result -> Cell.number(latest(result).pooledRSquared(), 2));
        Notes notes = section.notes(
                        BasketNotes.breaks(section),
                        BasketNotes.constraint(section),
                        BasketNotes.fit(section),
                        Numeraires.note(all))
                .add(BasketNotes.twoSteps(section))
                .add(BasketNotes.timing(section));
        return new Table("summary", "Each currency's basket in its latest period", rows.itemsAsRows("Country"), notes)
                .inSummary();
    }

    static Table of(Variants<BasketResult> variants) {
        Section<BasketResult> everyone = variants.everyone();
        PanelBuilder<Segment> rows = new PanelBuilder<>();
        Set<String> anchors = new LinkedHashSet<>();
        for (String currency : everyone.currencies()) {
            rows.under(RichText.with(RichText.Face.ITALIC, everyone.country(currency)));
            variants.byHeading().forEach((heading, section) -> {
                for (BasketResult result : section.only(currency).results()) {
                    String label = heading + (section.hasSeveralNumeraires() ? ", in " + result.numeraire() : "");
                    rows.item(label, label, latest(result));
                    anchors.addAll(latest(result).weights().keySet());
                }
            });
        }
        anchors.forEach(anchor ->
                rows.column(anchor, period -> Cell.estimate(period.weights().get(anchor))));
        boolean broken = everyone.any(result -> !result.breaks().isEmpty());
        rows.column("ΔEMP", period -> Cell.estimate(period.flexibility()))
                .column("Latest\nperiod from", period -> Cell.word(broken ? period.from() : null))
                .column("Returns", period -> Cell.count(period.observations()));
        Notes notes =
                Notes.NONE.addIf(broken, "Each row is the latest period of its specification, after its last break.");
        return new Table("", "De facto basket weights: robustness", rows.itemsAsRows(""), notes);
    }
}
