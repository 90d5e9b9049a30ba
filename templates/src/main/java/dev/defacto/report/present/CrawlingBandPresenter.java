package dev.defacto.report.present;

import dev.defacto.crawlingband.CrawlingBandOptions;
import dev.defacto.crawlingband.CrawlingBandResult;
import dev.defacto.crawlingband.Zone;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.stats.Histogram;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Brooks and Revéiz's Tables 1, 2 and 5 to 7, their loss surface and their histograms. */
final class CrawlingBandPresenter implements Presenter<CrawlingBandResult> {
    private static final String ZONES =
            "The upper and lower zones are the outer quarters of the band; the upper is the currency's weak side.";
    private static final String VOLATILITY =
            "Volatility is the annualised standard deviation of the log returns that end there, less any that span a realignment.";

    private static String name(Zone zone) {
        return zone.name().charAt(0) + zone.word().substring(1);
    }

    @Override
    public Class<CrawlingBandResult> resultType() {
        return CrawlingBandResult.class;
    }

    @Override
    public String title() {
        return "Drift and parity reversion in the band";
    }

    @Override
    public Panel panel(CrawlingBandResult result) {
        PanelBuilder<CrawlingBandResult> panel =
                new PanelBuilder<>(List.of(result), r -> List.of("against " + r.against()));
        panel.row("drift", "Drift a (% a year)", r -> Cell.percent(r.drift(), 2));
        panel.row("crawl", "Growth of the parity (% a year)", r -> Cell.percent(r.crawl(), 2));
        panel.row("reversion", "Reversion c (% a step)", r -> Cell.percent(r.reversion(), Cell.STUDY_DIGITS));
        panel.row("reversionShare", "Pull at a limit (% of the mean move)", r -> Cell.percent(r.reversionShare(), 2));
        panel.row(
                "onBound",
                "On a bound of the search",
                r -> Cell.word(
                        r.driftOnBound()
                                ? (r.reversionOnBound() ? "a and c" : "a")
                                : r.reversionOnBound() ? "c" : "no"));
        panel.group();
        panel.row("loss", "Loss × 100", r -> Cell.percent(r.loss(), Cell.STUDY_DIGITS));
        for (Zone zone : Zone.values()) {
            panel.row(
                    zone.word(),
                    "Discrepancy, " + zone.word() + " zone (points)",
                    r -> Cell.percent(r.zone(zone).fittedShare() - r.zone(zone).share(), 1));
        }
        panel.row("observations", "Observations", r -> new Cell.Count(r.observations()));
        return panel.build("");
    }

    @Override
    public List<Panel> mainPanels(Section<CrawlingBandResult> section) {
        return section.sideBySide(this::panel);
    }

    @Override
    public List<String> notes(List<CrawlingBandResult> results) {
        return List.of(
                "The rate follows a diffusion that stops at the band's limits, with "
                        + Section.each(results, r -> switch (r.model()) {
                            case FULL -> "a drift, a pull towards parity and a volatility for each zone";
                            case NO_REVERSION -> "a drift and a volatility for each zone";
                            case ONE_VOLATILITY -> "a drift and one volatility";
                        })
                        + " (Brooks and Revéiz 2002).",
                "A discrepancy is a zone's fitted less its observed share of time, and the estimates minimise the sum of their squares.",
                "Fitted shares come from "
                        + Section.each(
                                results,
                                r -> r.solver() == CrawlingBandOptions.Solver.EXACT
                                        ? "the exact forward solution"
                                        : "simulated paths")
                        + ".",
                "Two free moments identify a and c only weakly, so there are no standard errors. The mean move is the mean absolute return.",
                ZONES);
    }

    @Override
    public List<Exhibit> exhibits(Section<CrawlingBandResult> section) {
        return List.of(
                new Table(
                        "spells",
                        "Spells in the zones of the band",
                        section.panels(CrawlingBandPresenter::spells),
                        section.notes("A brief visit to another zone does not end a spell.", ZONES, VOLATILITY)),
                new Table(
                        "zones",
                        "Time and volatility by zone of the band",
                        section.panels(CrawlingBandPresenter::zones),
                        section.notes(ZONES, VOLATILITY)),
                new Table(
                        "returns",
                        "Observed and simulated returns",
                        section.panels(CrawlingBandPresenter::returns),
                        section.notes(
                                "Returns are 100 times log changes. The simulated column is the median over paths drawn at the estimates.",
                                SummaryRows.NOTE)),
                BandFigure.of(section, CrawlingBandResult::band),
                Figure.grid(
                        "loss",
                        "The loss surface",
                        section.charts(CrawlingBandPresenter::surface),
                        section.notes(
                                "Each line holds the reversion c at one value. Where lines come equally low, the data do not choose among them.")),
                Figure.grid(
                        "positions",
                        "Observed and fitted position in the band",
                        section.charts(CrawlingBandPresenter::positions),
                        section.notes(
                                "Position runs from 0 at the lower limit to 100 at the upper. Rates outside the band count in the outer bins.")));
    }

    private static Panel spells(CrawlingBandResult result) {
        PanelBuilder<CrawlingBandResult.Spell> rows =
                new PanelBuilder<>(result.phases(), spell -> List.of(spell.from() + " to " + spell.to()));
        rows.row("zone", "Zone", spell -> Cell.word(name(spell.zone())));
        rows.row("days", "Observations", spell -> new Cell.Count(spell.days()));
        rows.row("share", "Share (%)", spell -> Cell.percent(spell.share(), 1));
        rows.row("volatility", "Volatility (%)", spell -> Cell.percent(spell.volatility(), 2));
        return rows.transposed("", "Period");
    }

    private static Panel zones(CrawlingBandResult result) {
        Map<String, CrawlingBandResult.ZoneFit> zones = new LinkedHashMap<>();
        Arrays.stream(Zone.values()).forEach(zone -> zones.put(name(zone), result.zone(zone)));
        zones.put("All", new CrawlingBandResult.ZoneFit(result.observations(), 1, result.volatility(), 1));
        PanelBuilder<Map.Entry<String, CrawlingBandResult.ZoneFit>> rows =
                new PanelBuilder<>(List.copyOf(zones.entrySet()), zone -> List.of(zone.getKey()));
        rows.row("days", "Observations", zone -> new Cell.Count(zone.getValue().days()));
        rows.row("share", "Share (%)", zone -> Cell.percent(zone.getValue().share(), 1));
        rows.row(
                "fitted",
                "Fitted share (%)",
                zone -> Cell.percent(zone.getValue().fittedShare(), 1));
        rows.row(
                "volatility",
                "Volatility (%)",
                zone -> Cell.percent(zone.getValue().volatility(), 2));
        return rows.transposed("", "Zone");
    }

    private static Panel returns(CrawlingBandResult result) {
        return SummaryRows.of(List.of(
                        Map.entry("Observed", result.observedReturns()),
                        Map.entry("Simulated", result.simulatedReturns())))
                .build("");
    }

    private static Chart surface(CrawlingBandResult result, String title) {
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
                    Section.times(100, surface.drifts()),
                    Section.times(100, surface.losses().get(row))));
        }
        layers.add(new Layer.Curve(
                "Estimate", Layer.INK, Layer.Stroke.POINTS, new double[] {100 * result.drift()}, new double[] {
                    100 * result.loss()
                }));
        return new Chart(title, Chart.Axis.of("Drift a (% a year)"), Chart.Axis.of("Loss × 100"), layers);
    }

    private static Chart positions(CrawlingBandResult result, String title) {
        Histogram fitted = result.fittedPositions();
        double[] centres = Vectors.of(fitted.shares().length, bin -> 50 * (fitted.edge(bin) + fitted.edge(bin + 1)));
        return new Chart(
                title,
                Chart.Axis.of("Position in the band (%)"),
                Chart.Axis.of("Share of time (%)"),
                List.of(
                        Layer.bars("Observed", result.observedPositions(), 100),
                        new Layer.Curve(
                                "Fitted",
                                Layer.RED,
                                Layer.Stroke.SOLID,
                                centres,
                                Section.times(100, fitted.shares()))));
    }

    @Override
    public Set<String> supporting() {
        return Set.of("spells", "returns", "loss");
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("loss", "positions");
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
        return Map.of("", BandFigure.csv(section, CrawlingBandResult::band), "loss", loss);
    }
}
