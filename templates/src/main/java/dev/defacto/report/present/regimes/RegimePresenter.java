package dev.defacto.report.present.regimes;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketWarning;
import dev.defacto.data.Series;
import dev.defacto.method.MonthSpans;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.regimes.RegimeResult.Segment;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.report.present.Timeline;
import dev.defacto.report.present.Variants;
import dev.defacto.report.present.basket.BasketNotes;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The paper's Table 2 with the calibrated verdict added, and the classification as data. */
public final class RegimePresenter implements Variants.Abridger<RegimeResult> {
    private static final String VERDICT_NOTE =
            "The verdict is fixed, floating or in the middle according to how far the rate moves beside the major floating currencies on most of the period's dates; in the middle it is a band if the calibrated test finds one, and else managed.";

    @Override
    public String title() {
        return "De facto exchange rate regimes";
    }

    @Override
    public Panel panel(RegimeResult result) {
        return RegimeTables.columns(result);
    }

    @Override
    public Notes notes(Section<RegimeResult> section) {
        Section<BasketResult> baskets = section.with(
                section.results().stream().map(RegimeResult::basket).toList());
        return section.notes(
                        "Regime periods minimise the description length of a piecewise three-regime threshold autoregression of the deviation from the estimated basket. A row's weights are those of the basket that covers most of its period, and are left blank while they stay the same.",
                        VERDICT_NOTE,
                        RegimeTables.calibrationNote(section))
                .add("Intensity is the fall in volatility outside the band.", BasketNotes.breaks(baskets))
                .add(BasketNotes.timing(baskets))
                .cautioning(section.cautions(BasketWarning.LATE_QUOTES, BasketWarning.LATE_BY_A_DAY));
    }

    @Override
    public List<Exhibit> exhibits(Section<RegimeResult> section) {
        Table main = new Table("", title(), section.panels(this::panel), notes(section))
                .printedAs(keys -> List.of(RegimeTables.main(section, keys)));
        Figure verdicts = Timeline.of(
                section,
                "timeline",
                "Verdicts of the threshold model over time",
                RegimeFigures.states(Segment::verdict),
                VERDICT_NOTE);
        Figure byRule = Timeline.of(
                section,
                "rule",
                "Regimes over time by the uncalibrated rule",
                RegimeFigures.states(Segment::regime),
                "This rule also finds bands and managed floats in pure random walks.");
        List<Exhibit> exhibits = new ArrayList<>(
                List.of(main, verdicts.inSummary(), summary(section).inSummary()));
        exhibits.addAll(RegimeTables.supporting(section));
        exhibits.addAll(List.of(RegimeFigures.deviations(section), byRule.inAppendix()));
        return exhibits;
    }

    private static Table summary(Section<RegimeResult> section) {
        PanelBuilder<RegimeResult> rows = section.items()
                .column("Periods", result -> Cell.count(result.segments().size()));
        for (Regime regime : Regime.values()) {
            rows.column(RegimeFigures.fill(regime).label(), result -> share(result, s -> s.verdict() == regime));
        }
        rows.column("Same by\nthe rule", result -> share(result, s -> s.verdict() == s.regime()));
        rows.column(
                "Latest",
                result -> RegimeTables.name(
                        result.segments().get(result.segments().size() - 1).verdict()));
        String caption = "Share of the sample under each verdict of the threshold model (%)";
        return new Table("summary", caption, rows.itemsAsRows("Country"), section.notes());
    }

    private static Cell share(RegimeResult result, Predicate<Segment> counted) {
        double returns = result.segments().stream()
                .filter(counted)
                .mapToInt(Segment::observations)
                .sum();
        return Cell.percent(returns / result.observations(), 0);
    }

    @Override
    public Table abridged(Variants<RegimeResult> variants) {
        return variants.keptVerdicts(this::months);
    }

    /** A month has the verdict of its 15th day. */
    private Map<YearMonth, RegimeFill> months(RegimeResult result) {
        Map<YearMonth, RegimeFill> months = new HashMap<>();
        MonthSpans.of(history(result).spells(), Spell::from, Spell::to)
                .forEach((month, spell) -> months.put(month, requireNonNull(spell.regime())));
        return months;
    }

    /** A period that spans a long gap in the data is told as two. */
    @Override
    public Chronicle history(RegimeResult result) {
        List<Spell> spells = new ArrayList<>();
        for (Segment period : result.segments()) {
            BasketResult.Segment basket = SubPeriod.whole(result, period).basket();
            RegimeFill fill = RegimeFigures.fill(period.verdict());
            String anchor = period.verdict() == Regime.FLOATING ? "" : basket.mainAnchor();
            String sentence = sentence(period, BasketNotes.inWords(basket));
            for (Timeline.Span span : RegimeFigures.spans(result, period::equals)) {
                LocalDate from = Collections.max(List.of(period.from(), LocalDate.ofEpochDay(span.first())));
                spells.add(new Spell(
                        from, LocalDate.ofEpochDay(span.last()), fill, fill.colour(), anchor, sentence, null));
            }
        }
        return new Chronicle(spells, List.of());
    }

    private static String sentence(Segment period, String anchor) {
        Double band = period.band();
        return switch (period.verdict()) {
            case FIXED -> "The currency was fixed to " + anchor + ".";
            case BBC ->
                "The currency kept to a band" + (band == null ? "" : " of ±" + SharedWords.percent(band, 1))
                        + " around " + anchor + ".";
            case MANAGED -> "The currency was managed against " + anchor + ".";
            case FLOATING ->
                "The currency floated; its deviation from the basket had a standard deviation of "
                        + SharedWords.percent(period.sd(), 1) + ".";
        };
    }

    @Override
    public Map<String, Csv> series(Section<RegimeResult> section) {
        Csv monthly = new Csv(
                List.of("country", "currency", "numeraire", "month"),
                List.of("regime", "calibratedRegime", "pBand", "pReversion"),
                List.of("band", "intensity", "mainAnchor", "verdict"));
        Csv deviations = new Csv("currency", "numeraire", "date", "deviation");
        for (RegimeResult result : section.results()) {
            Series path = result.deviation();
            Iterator<SubPeriod> periods = SubPeriod.all(result).iterator();
            SubPeriod current = periods.next();
            Map<YearMonth, List<SubPeriod>> months = new LinkedHashMap<>();
            for (int t = 0; t < path.size(); t++) {
                LocalDate date = path.date(t);
                current = date.isAfter(current.to()) ? periods.next() : current;
                months.computeIfAbsent(YearMonth.from(date), month -> new ArrayList<>())
                        .add(current);
            }
            deviations.later(rows -> IntStream.range(0, path.size())
                    .forEach(t -> rows.row(result.currency(), result.numeraire(), path.date(t), path.values()[t])));
            months.forEach((month, days) -> {
                // The middle date's period holds at least half of the month.
                SubPeriod usual = days.get(days.size() / 2);
                Segment s = usual.regime();
                boolean band = s.verdict() == Regime.BBC;
                monthly.row(
                        List.of(section.country(result.currency()), result.currency(), result.numeraire(), month),
                        s.regime(),
                        s.calibratedRegime(),
                        s.pBand(),
                        s.pReversion(),
                        band ? s.band() : null,
                        band ? s.intensity() : null,
                        usual.basket().mainAnchor(),
                        s.verdict());
            });
        }
        return Map.of("monthly", monthly.freeOfData(), "deviations", deviations);
    }
}
