package dev.defacto.report.present.regimes;

import dev.defacto.basket.BasketResult;
import dev.defacto.data.Currencies;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.regimes.RegimeResult.Segment;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.basket.BasketRows;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@code regimes}: with a column for each period in a comparison, and otherwise with a row, as in its paper. */
final class RegimeTables {
    /** What is shown of a period, with its label as a row and its heading as a column. */
    private record Measure(String key, String label, String heading, Function<Segment, Cell> cell) {}

    private static final List<Measure> OF_ANY_PERIOD = List.of(
            new Measure("verdict", "Verdict", "Verdict", s -> name(s.verdict())),
            new Measure(
                    "relativeVolatility",
                    "Relative volatility",
                    "Relative\nvolatility",
                    s -> Cell.number(s.relativeVolatility(), 2)),
            new Measure("regime", "Regime by the rule", "By the\nrule", s -> name(s.regime())),
            new Measure("calibratedRegime", "Calibrated regime", "Calibrated\nregime", s -> name(s.calibratedRegime())),
            new Measure("pBand", "p-value of a band", "p-value of\na band", s -> Cell.p(s.pBand())),
            new Measure("pReversion", "p-value of reversion", "p-value of\nreversion", s -> Cell.p(s.pReversion())));

    private static final List<Measure> OF_A_BAND = List.of(
            new Measure("band", "Band (±%)", "Band\n(±%)", s -> Cell.percent(s.band(), 1)),
            new Measure("high", "AR above", "AR above", s -> coefficients(s.ar().high())),
            new Measure("middle", "AR inside", "AR inside", s -> coefficients(s.ar().middle())),
            new Measure("low", "AR below", "AR below", s -> coefficients(s.ar().low())),
            new Measure("intensity", "Intensity (%)", "Intensity\n(%)", s -> Cell.percent(s.intensity(), 1)));

    private RegimeTables() {}

    static Cell name(Regime regime) {
        return Cell.word(RegimeFigures.fill(regime).label());
    }

    static boolean isBand(Segment period) {
        return period.verdict() == Regime.BBC;
    }

    private static Cell coefficients(RegimeResult.@Nullable Fit fit) {
        return fit == null ? Cell.BLANK : Cell.pair(fit.constant(), fit.slope());
    }

    private static Set<String> anchors(RegimeResult result) {
        return result.basket().segments().get(0).weights().keySet();
    }

    private static Cell weight(SubPeriod period, String anchor, int digits) {
        Estimate weight = period.basket().weights().get(anchor);
        return weight == null ? Cell.BLANK : Cell.number(weight.estimate(), digits);
    }

    static Panel columns(RegimeResult result) {
        PanelBuilder<SubPeriod> panel = new PanelBuilder<>(
                SubPeriod.all(result),
                s -> BasketRows.heading(result.segments().indexOf(s.regime()), s.from(), s.to()));
        for (String anchor : anchors(result)) {
            panel.row(anchor, Currencies.name(anchor), s -> weight(s, anchor, Cell.STUDY_DIGITS));
        }
        panel.group();
        OF_ANY_PERIOD.forEach(row -> panel.row(row.key, row.label, s -> row.cell.apply(s.regime())));
        panel.group();
        OF_A_BAND.forEach(row ->
                panel.row(row.key, row.label, s -> isBand(s.regime()) ? row.cell.apply(s.regime()) : Cell.BLANK));
        return panel.itemsAsColumns();
    }

    /** Takes the keys of the columns, or none for the usual ones. */
    static Panel main(Section<RegimeResult> section, List<String> keys) {
        List<String> usual = new ArrayList<>(section.union(RegimeTables::anchors));
        usual.addAll(List.of("verdict", "band", "intensity"));
        return rows(section, keys.isEmpty() ? usual : keys, period -> true, RegimeTables::isBand);
    }

    static List<Exhibit> supporting(Section<RegimeResult> section) {
        List<String> tests = List.of("relativeVolatility", "calibratedRegime", "pBand", "pReversion");
        List<String> byRule = List.of("regime", "band", "intensity", "high", "middle", "low");
        return Stream.of(
                        new Table(
                                "tests",
                                "The tests behind each verdict of the threshold model",
                                rows(section, tests, period -> true, RegimeTables::isBand),
                                section.notes(
                                        calibrationNote(section),
                                        "The p-value of a band carries a charge for each end of the period that was estimated, which makes it conservative.",
                                        "Relative volatility is beside that of the major floating currencies.")),
                        new Table(
                                "autoregressions",
                                "Autoregressions above, inside and below each band",
                                rows(
                                        section,
                                        List.of("high", "middle", "low"),
                                        RegimeTables::isBand,
                                        RegimeTables::isBand),
                                section.notes(
                                        "Each cell gives the constant and the slope, for the periods whose verdict is a band.")),
                        new Table(
                                "rule",
                                "Regimes and bands by the uncalibrated rule",
                                rows(section, byRule, period -> true, period -> period.regime() == Regime.BBC),
                                section.notes(
                                        ruleNote(section),
                                        "It also finds bands and managed floats in pure random walks. An autoregression (AR) is given by its constant and slope.")))
                .filter(table -> table.lines().findAny().isPresent())
                .map(Table::inAppendix)
                .toList();
    }

    /** A row for each period that is {@code shown}. Only the {@code banded} have the measures of a band. */
    private static Panel rows(
            Section<RegimeResult> section, List<String> keys, Predicate<Segment> shown, Predicate<Segment> banded) {
        record Row(SubPeriod period, boolean sameBasket) {}
        PanelBuilder<Row> rows = new PanelBuilder<>();
        for (RegimeResult result : section.results()) {
            rows.under(result.currency(), section.label(result));
            BasketResult.Segment before = null;
            for (Segment segment : result.segments().stream().filter(shown).toList()) {
                SubPeriod period = SubPeriod.whole(result, segment);
                rows.item(
                        result.currency(),
                        period.from() + " to " + period.to(),
                        new Row(period, period.basket().equals(before)));
                before = period.basket();
            }
        }
        List<String> anchors = section.union(RegimeTables::anchors);
        for (String key : keys) {
            Stream.concat(OF_ANY_PERIOD.stream(), OF_A_BAND.stream())
                    .filter(measure -> measure.key.equals(key))
                    .findFirst()
                    .ifPresentOrElse(
                            measure -> rows.column(
                                    measure.heading,
                                    row -> OF_A_BAND.contains(measure) && !banded.test(row.period.regime())
                                            ? Cell.BLANK
                                            : measure.cell.apply(row.period.regime())),
                            () -> rows.column(
                                    key,
                                    row -> row.sameBasket && anchors.contains(key)
                                            ? Cell.EMPTY
                                            : weight(row.period, key, 2)));
        }
        return rows.keepBlankColumns().itemsAsRows("Country and period");
    }

    private static String ruleNote(Section<RegimeResult> section) {
        return "The rule, of Frankel, Hou and Xie, calls a period fixed if the deviation's standard deviation is below "
                + section.each(r -> Words.percent(r.settings().thresholds().fixed()))
                + ", managed if a unit root is rejected between the thresholds at the "
                + section.each(r -> Words.percent(r.settings().thresholds().unitRoot()))
                + " level"
                + (section.any(r -> r.settings().unitRootLags() > 0)
                        ? " with " + section.each(r -> Words.count(r.settings().unitRootLags(), "lagged change"))
                        : "")
                + ", a band if the variance outside the band over that inside is below "
                + section.each(r -> Words.number(r.settings().thresholds().varianceRatio()))
                + ", and otherwise floating.";
    }

    static String calibrationNote(Section<RegimeResult> section) {
        return "The calibrated regime is a band or a managed float only if that is significant at the "
                + section.each(r -> Words.percent(r.settings().calibration().level())) + " level against "
                + section.each(r -> Digits.count(r.settings().calibration().replicates()))
                + " copies of the period with randomly flipped signs.";
    }
}
