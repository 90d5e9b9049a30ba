package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketWarning;
import dev.defacto.data.Currencies;
import dev.defacto.data.Series;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paper's Table 2 with the calibrated verdict added, and the classification as data. */
final class RegimePresenter implements Presenter<RegimeResult> {
    private static final String VERDICT_NOTE =
            "The verdict is fixed, floating or in the middle according to how far the rate moves beside the major floating currencies on most of the period's dates; in the middle it is a band if the calibrated test finds one, and else managed.";

    /** A stretch in which neither the regime nor the basket changes. */
    private record Stretch(
            LocalDate from, LocalDate to, int number, RegimeResult.Segment regime, BasketResult.Segment basket) {}

    static boolean isBand(RegimeResult.Segment period) {
        return period.verdict() == Regime.BBC;
    }

    static String name(Regime regime) {
        return switch (regime) {
            case FIXED -> "Fixed";
            case BBC -> "Band";
            case MANAGED -> "Managed";
            case FLOATING -> "Floating";
        };
    }

    @Override
    public Class<RegimeResult> resultType() {
        return RegimeResult.class;
    }

    @Override
    public String title() {
        return "De facto exchange rate regimes";
    }

    private static List<Stretch> stretches(RegimeResult result) {
        List<Stretch> stretches = new ArrayList<>();
        for (int r = 0; r < result.segments().size(); r++) {
            RegimeResult.Segment regime = result.segments().get(r);
            for (BasketResult.Segment basket : result.basket().segments()) {
                LocalDate from = Collections.max(List.of(regime.from(), basket.from()));
                LocalDate to = Collections.min(List.of(regime.to(), basket.to()));
                if (!from.isAfter(to)) {
                    stretches.add(new Stretch(from, to, r + 1, regime, basket));
                }
            }
        }
        return stretches;
    }

    @Override
    public Panel panel(RegimeResult result) {
        return columns(result, stretches(result), Cell.STUDY_DIGITS, RegimePresenter::isBand);
    }

    /** A column for each of these periods, under the basket that covers most of it. Only the {@code banded} show a band. */
    static Panel columnsOf(
            RegimeResult result, List<RegimeResult.Segment> periods, Predicate<RegimeResult.Segment> banded) {
        return columns(
                result,
                periods.stream()
                        .map(period -> new Stretch(
                                period.from(), period.to(), 1, period, RegimeTables.mainBasket(result, period)))
                        .toList(),
                2,
                banded);
    }

    @Override
    public Optional<List<Panel>> printedPanels(Section<RegimeResult> section, List<String> rows) {
        return Optional.of(List.of(RegimeTables.main(section, rows)));
    }

    @Override
    public List<Spell> history(RegimeResult result) {
        return PeriodSentences.of(result);
    }

    @Override
    public Set<String> supporting() {
        return Set.of("tests", "autoregressions", "rule");
    }

    private static Panel columns(
            RegimeResult result, List<Stretch> stretches, int weightDigits, Predicate<RegimeResult.Segment> banded) {
        PanelBuilder<Stretch> panel =
                new PanelBuilder<>(stretches, s -> BasketPresenter.period(s.number() - 1, s.from(), s.to()));
        for (String anchor : result.basket().segments().get(0).weights().keySet()) {
            panel.row(
                    anchor,
                    Currencies.name(anchor),
                    s -> Cell.number(
                            requireNonNull(s.basket().weights().get(anchor)).estimate(), weightDigits));
        }
        panel.group();
        panel.row("verdict", "Verdict", s -> Cell.word(name(s.regime().verdict())));
        panel.row(
                "relativeVolatility",
                "Relative volatility",
                s -> Cell.number(s.regime().relativeVolatility(), 2));
        panel.row("regime", "Regime by the rule", s -> Cell.word(name(s.regime().regime())));
        panel.row(
                "calibratedRegime",
                "Calibrated regime",
                s -> Cell.word(name(s.regime().calibratedRegime())));
        panel.row("pBand", "p-value of a band", s -> Cell.p(s.regime().pBand()));
        panel.row("pReversion", "p-value of reversion", s -> Cell.p(s.regime().pReversion()));
        panel.group();
        Function<Function<RegimeResult.Segment, Cell>, Function<Stretch, Cell>> ifBand =
                cell -> s -> banded.test(s.regime()) ? cell.apply(s.regime()) : Cell.BLANK;
        panel.row("band", "Band (±%)", ifBand.apply(period -> Cell.percent(period.band(), 1)));
        panel.row(
                "high",
                "AR above",
                ifBand.apply(period -> coefficients(period.ar().high())));
        panel.row(
                "middle",
                "AR inside",
                ifBand.apply(period -> coefficients(period.ar().middle())));
        panel.row(
                "low",
                "AR below",
                ifBand.apply(period -> coefficients(period.ar().low())));
        panel.row("intensity", "Intensity (%)", ifBand.apply(period -> Cell.percent(period.intensity(), 1)));
        return panel.build("");
    }

    private static Cell coefficients(RegimeResult.@Nullable Fit fit) {
        return fit == null ? Cell.BLANK : new Cell.Pair(fit.constant(), fit.slope());
    }

    @Override
    public List<String> notes(List<RegimeResult> results) {
        List<BasketResult> baskets = results.stream().map(RegimeResult::basket).toList();
        return Stream.concat(
                        Stream.of(
                                "Regime periods minimise the description length of a piecewise three-regime threshold autoregression of the deviation from the estimated basket. A row's weights are those of the basket that covers most of its period, and are left blank while they stay the same.",
                                VERDICT_NOTE,
                                calibrationNote(results),
                                "Intensity is the fall in volatility outside the band.",
                                BasketPresenter.breakNote(baskets)),
                        BasketPresenter.timingNotes(baskets).stream())
                .toList();
    }

    @Override
    public Set<BasketWarning> toldInNotes() {
        return BasketPresenter.LATE;
    }

    static String ruleNote(List<RegimeResult> results) {
        return "The rule, of Frankel, Hou and Xie, calls a period fixed if the deviation's standard deviation is below "
                + Section.each(
                        results, r -> Words.percent(r.settings().thresholds().fixed()))
                + ", managed if a unit root is rejected between the thresholds at the "
                + Section.each(
                        results, r -> Words.percent(r.settings().thresholds().unitRoot()))
                + " level, a band if the variance outside the band over that inside is below "
                + Section.each(
                        results, r -> Words.number(r.settings().thresholds().varianceRatio()))
                + ", and otherwise floating.";
    }

    static String calibrationNote(List<RegimeResult> results) {
        return "The calibrated regime is a band or a managed float only if that is significant at the "
                + Section.each(
                        results, r -> Words.percent(r.settings().calibration().level())) + " level against "
                + Section.each(
                        results, r -> Digits.count(r.settings().calibration().replicates()))
                + " copies of the period with randomly flipped signs.";
    }

    @Override
    public List<Exhibit> summary(Section<RegimeResult> section) {
        PanelBuilder<RegimeResult> rows =
                new PanelBuilder<>(section.results(), result -> List.of(section.label(result)));
        rows.row(
                "periods", "Periods", result -> new Cell.Count(result.segments().size()));
        for (Regime regime : Regime.values()) {
            rows.row(regime.word(), name(regime), result -> share(result, s -> s.verdict() == regime));
        }
        rows.row("agree", "Same by\nthe rule", result -> share(result, s -> s.verdict() == s.regime()));
        rows.row(
                "latest",
                "Latest",
                result -> Cell.word(
                        name(result.segments().get(result.segments().size() - 1).verdict())));
        return List.of(
                RegimeFigures.timeline(
                        section,
                        "timeline",
                        "Verdicts of the threshold model over time",
                        RegimeResult.Segment::verdict,
                        VERDICT_NOTE),
                new Table(
                        "summary",
                        "Share of the sample under each verdict of the threshold model (%)",
                        List.of(rows.transposed("", "Country")),
                        section.notes()));
    }

    private static Cell share(RegimeResult result, Predicate<RegimeResult.Segment> counted) {
        return Cell.percent(
                (double) result.segments().stream()
                                .filter(counted)
                                .mapToInt(RegimeResult.Segment::observations)
                                .sum()
                        / result.observations(),
                0);
    }

    @Override
    public List<Table> tables(Section<RegimeResult> section) {
        return RegimeTables.supporting(section);
    }

    @Override
    public List<Exhibit> exhibits(Section<RegimeResult> section) {
        return Stream.<Exhibit>concat(
                        tables(section).stream(),
                        Stream.of(
                                RegimeFigures.deviations(section),
                                RegimeFigures.timeline(
                                        section,
                                        "rule",
                                        "Regimes over time by the uncalibrated rule",
                                        RegimeResult.Segment::regime,
                                        "This rule also finds bands and managed floats in pure random walks.")))
                .toList();
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("timeline", "rule", "monthly");
    }

    @Override
    public Map<String, Csv> series(Section<RegimeResult> section) {
        Csv monthly = new Csv(
                "country",
                "currency",
                "numeraire",
                "month",
                "regime",
                "calibratedRegime",
                "pBand",
                "pReversion",
                "band",
                "intensity",
                "mainAnchor",
                "verdict");
        Csv deviations = new Csv("currency", "numeraire", "date", "deviation");
        for (RegimeResult result : section.results()) {
            Series path = result.deviation();
            Iterator<Stretch> stretches = stretches(result).iterator();
            Stretch current = stretches.next();
            Map<YearMonth, List<Stretch>> months = new LinkedHashMap<>();
            for (int t = 0; t < path.size(); t++) {
                LocalDate date = path.date(t);
                current = date.isAfter(current.to()) ? stretches.next() : current;
                months.computeIfAbsent(YearMonth.from(date), month -> new ArrayList<>())
                        .add(current);
                deviations.row(result.currency(), result.numeraire(), date, path.values()[t]);
            }
            months.forEach((month, days) -> {
                // The middle date's period holds at least half of the month.
                Stretch usual = days.get(days.size() / 2);
                RegimeResult.Segment s = usual.regime();
                monthly.row(
                        section.country(result.currency()),
                        result.currency(),
                        result.numeraire(),
                        month,
                        s.regime().word(),
                        s.calibratedRegime().word(),
                        s.pBand(),
                        s.pReversion(),
                        isBand(s) ? s.band() : null,
                        isBand(s) ? s.intensity() : null,
                        usual.basket().mainAnchor(),
                        s.verdict().word());
            });
        }
        return Map.of("monthly", monthly, "deviations", deviations);
    }
}
