package dev.defacto.report.present;

import dev.defacto.basket.BasketResult;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tables of {@code regimes} with a row for each period, as in its paper. */
final class RegimeTables {
    private static final List<String> FINDINGS = List.of("verdict", "band", "intensity");
    private static final List<String> BY_THE_RULE = List.of("regime", "band", "intensity", "high", "middle", "low");
    private static final List<String> TESTS = List.of("relativeVolatility", "calibratedRegime", "pBand", "pReversion");
    private static final List<String> AUTOREGRESSIONS = List.of("high", "middle", "low");

    /** Headings for what is a row in a comparison. */
    private static final Map<String, String> HEADINGS = Map.of(
            "regime",
            "By the\nrule",
            "band",
            "Band\n(±%)",
            "intensity",
            "Intensity\n(%)",
            "high",
            "AR above",
            "middle",
            "AR inside",
            "low",
            "AR below",
            "relativeVolatility",
            "Relative\nvolatility",
            "calibratedRegime",
            "Calibrated\nregime",
            "pBand",
            "p-value of\na band",
            "pReversion",
            "p-value of\nreversion");

    private RegimeTables() {}

    /** The basket that covers most of a period. */
    static BasketResult.Segment mainBasket(RegimeResult result, RegimeResult.Segment period) {
        return Collections.max(
                result.basket().segments(),
                Comparator.comparingLong(basket -> Math.min(
                                basket.to().toEpochDay(), period.to().toEpochDay())
                        - Math.max(basket.from().toEpochDay(), period.from().toEpochDay())));
    }

    /** Takes the keys of the columns, or none for the usual ones. */
    static Panel main(Section<RegimeResult> section, List<String> keys) {
        return panel(
                section,
                keys.isEmpty()
                        ? Stream.concat(anchors(section).stream(), FINDINGS.stream())
                                .toList()
                        : keys,
                period -> true,
                RegimePresenter::isBand);
    }

    static List<Table> supporting(Section<RegimeResult> section) {
        return Stream.of(
                        new Table(
                                "tests",
                                "The tests behind each verdict of the threshold model",
                                List.of(panel(section, TESTS, period -> true, RegimePresenter::isBand)),
                                section.notes(
                                        RegimePresenter.calibrationNote(section.results()),
                                        "The p-value of a band carries a charge for each end of the period that was estimated, which makes it conservative.",
                                        "Relative volatility is beside that of the major floating currencies.")),
                        new Table(
                                "autoregressions",
                                "Autoregressions above, inside and below each band",
                                List.of(panel(
                                        section, AUTOREGRESSIONS, RegimePresenter::isBand, RegimePresenter::isBand)),
                                section.notes(
                                        "Each cell gives the constant and the slope, for the periods whose verdict is a band.")),
                        new Table(
                                "rule",
                                "Regimes and bands by the uncalibrated rule",
                                List.of(panel(
                                        section, BY_THE_RULE, period -> true, period -> period.regime() == Regime.BBC)),
                                section.notes(
                                        RegimePresenter.ruleNote(section.results()),
                                        "It also finds bands and managed floats in pure random walks. An autoregression (AR) is given by its constant and slope.")))
                .filter(table -> !table.panels().get(0).lines().isEmpty()
                        && !table.panels().get(0).columns().isEmpty())
                .toList();
    }

    private static List<String> anchors(Section<RegimeResult> section) {
        return section.results().stream()
                .flatMap(result -> result.basket().segments().get(0).weights().keySet().stream())
                .distinct()
                .toList();
    }

    private static Panel panel(
            Section<RegimeResult> section,
            List<String> keys,
            Predicate<RegimeResult.Segment> shown,
            Predicate<RegimeResult.Segment> banded) {
        List<String> anchors = anchors(section);
        Map<String, String> headings = new HashMap<>(HEADINGS);
        anchors.forEach(anchor -> headings.put(anchor, anchor));
        List<Panel.Line> lines = new ArrayList<>();
        for (RegimeResult result : section.results()) {
            List<RegimeResult.Segment> periods =
                    result.segments().stream().filter(shown).toList();
            Panel columns = RegimePresenter.columnsOf(result, periods, banded);
            columns.lines().forEach(row -> headings.putIfAbsent(row.key(), row.label()));
            if (!periods.isEmpty()) {
                lines.add(new Panel.Line(
                        result.currency(),
                        section.label(result),
                        Collections.nCopies(keys.size(), Cell.word("")),
                        !lines.isEmpty()));
            }
            for (int p = 0; p < periods.size(); p++) {
                boolean sameBasket =
                        p > 0 && mainBasket(result, periods.get(p)).equals(mainBasket(result, periods.get(p - 1)));
                List<Cell> cells = new ArrayList<>();
                for (String key : keys) {
                    int period = p;
                    cells.add(
                            sameBasket && anchors.contains(key)
                                    ? Cell.word("")
                                    : columns.lines().stream()
                                            .filter(row -> row.key().equals(key))
                                            .findFirst()
                                            .map(row -> row.cells().get(period))
                                            .orElse(Cell.BLANK));
                }
                lines.add(new Panel.Line(
                        result.currency(),
                        Panel.INDENT + periods.get(p).from() + " to "
                                + periods.get(p).to(),
                        cells,
                        false));
            }
        }
        return new Panel(
                "",
                "Country and period",
                keys.stream()
                        .map(key -> headings.getOrDefault(key, key))
                        .map(heading -> List.of(heading.split("\n", -1)))
                        .toList(),
                lines);
    }
}
