package dev.defacto.report.present.crawlingband;

import dev.defacto.crawlingband.CrawlingBandOptions;
import dev.defacto.crawlingband.CrawlingBandResult;
import dev.defacto.crawlingband.Zone;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.BandFigure;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.report.present.SummaryRows;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** Brooks and Revéiz's Tables 1, 2 and 5 to 7, their loss surface and their histograms. */
public final class CrawlingBandPresenter implements Presenter<CrawlingBandResult> {
    private static final String ZONES =
            "The upper and lower zones are the outer quarters of the band; the upper is the currency's weak side.";
    private static final String VOLATILITY =
            "Volatility is the annualised standard deviation of the log returns that end there, less any that span a realignment.";

    @Override
    public String title() {
        return "Drift and parity reversion in the band";
    }

    @Override
    public Panel panel(CrawlingBandResult result) {
        String onBound = result.driftOnBound()
                ? (result.reversionOnBound() ? "a and c" : "a")
                : result.reversionOnBound() ? "c" : "no";
        PanelBuilder<CrawlingBandResult> panel = PanelBuilder.of(result, "against " + result.against())
                .row("drift", "Drift a (% a year)", r -> Cell.percent(r.drift(), 2))
                .row("crawl", "Growth of the parity (% a year)", r -> Cell.percent(r.crawl(), 2))
                .row("reversion", "Reversion c (% a step)", r -> Cell.percent(r.reversion(), Cell.STUDY_DIGITS))
                .row("reversionShare", "Pull at a limit (% of the mean move)", r -> Cell.percent(r.reversionShare(), 2))
                .row("onBound", "On a bound of the search", r -> Cell.word(onBound))
                .group()
                .row("loss", "Loss × 100", r -> Cell.percent(r.loss(), Cell.STUDY_DIGITS));
        for (Zone zone : Zone.values()) {
            double discrepancy =
                    result.zone(zone).fittedShare() - result.zone(zone).share();
            panel.row(zone.word(), "Discrepancy, " + zone.word() + " zone (points)", r -> Cell.percent(discrepancy, 1));
        }
        return panel.row("observations", "Observations", r -> Cell.count(r.observations()))
                .itemsAsColumns();
    }

    @Override
    public Notes notes(Section<CrawlingBandResult> section) {
        return section.notes(
                "The rate follows a diffusion that stops at the band's limits, with "
                        + section.each(r -> switch (r.model()) {
                            case FULL -> "a drift, a pull towards parity and a volatility for each zone";
                            case NO_REVERSION -> "a drift and a volatility for each zone";
                            case ONE_VOLATILITY -> "a drift and one volatility";
                        })
                        + " (Brooks and Revéiz 2002).",
                "A discrepancy is a zone's fitted less its observed share of time, and the estimates minimise the sum of their squares.",
                "Fitted shares come from "
                        + section.each(r -> r.solver() == CrawlingBandOptions.Solver.EXACT
                                ? "the exact forward solution"
                                : "simulated paths")
                        + ".",
                "Two free moments identify a and c only weakly, so there are no standard errors. The mean move is the mean absolute return.",
                ZONES);
    }

    @Override
    public List<Exhibit> exhibits(Section<CrawlingBandResult> section) {
        return List.of(
                new Table("", title(), section.sideBySide(this::panel), notes(section)),
                section.inBrief(title()),
                spells(section).inAppendix(),
                zones(section),
                returns(section).inAppendix(),
                BandFigure.of(section, CrawlingBandResult::band),
                loss(section).freeOfData().inAppendix(),
                positions(section).freeOfData());
    }

    private static Table spells(Section<CrawlingBandResult> section) {
        List<Panel> panels = section.panels(result -> new PanelBuilder<>(
                        result.phases(), spell -> List.of(spell.from() + " to " + spell.to()))
                .column(
                        "Zone",
                        spell -> Cell.word(SharedWords.capitalised(spell.zone().word())))
                .column("Observations", spell -> Cell.count(spell.days()))
                .column("Share (%)", spell -> Cell.percent(spell.share(), 1))
                .column("Volatility (%)", spell -> Cell.percent(spell.volatility(), 2))
                .itemsAsRows("Period"));
        Notes notes = section.notes("A brief visit to another zone does not end a spell.", ZONES, VOLATILITY);
        return new Table("spells", "Spells in the zones of the band", panels, notes);
    }

    private static Table zones(Section<CrawlingBandResult> section) {
        List<Panel> panels = section.panels(result -> {
            PanelBuilder<CrawlingBandResult.ZoneFit> rows = new PanelBuilder<>();
            for (Zone zone : Zone.values()) {
                rows.item(List.of(SharedWords.capitalised(zone.word())), result.zone(zone));
            }
            return rows.item(
                            List.of("All"),
                            new CrawlingBandResult.ZoneFit(result.observations(), 1, result.volatility(), 1))
                    .column("Observations", zone -> Cell.count(zone.days()))
                    .column("Share (%)", zone -> Cell.percent(zone.share(), 1))
                    .column("Fitted share (%)", zone -> Cell.percent(zone.fittedShare(), 1))
                    .column("Volatility (%)", zone -> Cell.percent(zone.volatility(), 2))
                    .itemsAsRows("Zone");
        });
        return new Table("zones", "Time and volatility by zone of the band", panels, section.notes(ZONES, VOLATILITY));
    }

    private static Table returns(Section<CrawlingBandResult> section) {
        List<Panel> panels = section.panels(r -> SummaryRows.of(PanelBuilder.of(r.observedReturns(), "Observed")
                        .item(List.of("Simulated"), r.simulatedReturns()))
                .itemsAsColumns());
        Notes notes = section.notes(
                "Returns are 100 times log changes. The simulated column is the median over paths drawn at the estimates.",
                SummaryRows.NOTE);
        return new Table("returns", "Observed and simulated returns", panels, notes);
    }

    private static Figure loss(Section<CrawlingBandResult> section) {
        Notes notes = section.notes(
                "Each line holds the reversion c at one value. Where lines come equally low, the data do not choose among them.");
        return section.figure("loss", "The loss surface", CrawlingBandPresenter::surface, notes);
    }

    private static Chart surface(CrawlingBandResult result, ChartTitle title) {
        CrawlingBandResult.Surface surface = result.surface();
        List<Layer> layers = new ArrayList<>();
        // The grid is densest near zero, where neighbouring lines would coincide.
        for (int row : Stream.of(0, 2, 3, 4, 5, 8)
                .filter(index -> index < surface.reversions().length)
                .toList()) {
            double c = surface.reversions()[row];
            layers.add(Layer.nth(
                    layers.size(),
                    "c = " + Digits.fixed(100 * c, c == 0 ? 0 : Digits.decimalsFor(100 * c, 2)) + "%",
                    MathArrays.scale(100, surface.drifts()),
                    MathArrays.scale(100, surface.losses().get(row))));
        }
        double[] x = {100 * result.drift()};
        double[] y = {100 * result.loss()};
        layers.add(Layer.curve("Estimate", Colours.INK, Texture.Stroke.POINTS, x, y));
        return title.chart("Drift a (% a year)", "Loss × 100", layers);
    }

    private static Figure positions(Section<CrawlingBandResult> section) {
        Notes notes = section.notes(
                "Position runs from 0 at the lower limit to 100 at the upper. Rates outside the band count in the outer bins.");
        return section.figure(
                "positions", "Observed and fitted position in the band", CrawlingBandPresenter::histogram, notes);
    }

    private static Chart histogram(CrawlingBandResult result, ChartTitle title) {
        Histogram fitted = result.fittedPositions();
        double[] centres = Vectors.of(fitted.shares().length, bin -> 50 * (fitted.edge(bin) + fitted.edge(bin + 1)));
        Layer bars = Layer.bars("Observed", result.observedPositions(), 100);
        Layer line = Layer.curve(
                "Fitted", Colours.RED, Texture.Stroke.SOLID, centres, MathArrays.scale(100, fitted.shares()));
        return title.chart("Position in the band (%)", "Share of time (%)", List.of(bars, line));
    }

    @Override
    public Map<String, Csv> series(Section<CrawlingBandResult> section) {
        Csv loss = new Csv("currency", "drift", "reversion", "loss");
        for (CrawlingBandResult result : section.results()) {
            CrawlingBandResult.Surface surface = result.surface();
            for (int row = 0; row < surface.reversions().length; row++) {
                for (int column = 0; column < surface.drifts().length; column++) {
                    loss.row(
                            result.currency(),
                            surface.drifts()[column],
                            surface.reversions()[row],
                            surface.losses().get(row)[column]);
                }
            }
        }
        return Map.of("", BandFigure.csv(section, CrawlingBandResult::band), "loss", loss.freeOfData());
    }
}
