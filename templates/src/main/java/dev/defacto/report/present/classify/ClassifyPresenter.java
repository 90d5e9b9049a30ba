package dev.defacto.report.present.classify;

import static dev.defacto.report.present.classify.ClassifyWords.byRule;
import static dev.defacto.report.present.classify.ClassifyWords.name;
import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyResult.Premium;
import dev.defacto.classify.ClassifyResult.Segment;
import dev.defacto.classify.Verdict;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.report.present.Variants;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The periods of each currency, with the numbers behind each verdict. */
public final class ClassifyPresenter implements Variants.Abridger<ClassifyResult> {
    @Override
    public String title() {
        return "Exchange rate regimes";
    }

    /** Periods differ between analyses, so a comparison shows each one's shares. */
    @Override
    public Panel panel(ClassifyResult result) {
        PanelBuilder<ClassifyResult> panel = PanelBuilder.of(result)
                .row("periods", "Periods", one -> Cell.count(one.segments().size()));
        List<Verdict> months = verdictsByMonth(result);
        for (Verdict verdict : ClassifyWords.verdicts(result)) {
            panel.row(verdict.word(), name(verdict) + " (% of months)", one -> share(months, verdict));
        }
        return panel.row("latest", "Latest", one -> Cell.word(name(latest(one).regime())))
                .itemsAsColumns();
    }

    @Override
    public Notes notes(Section<ClassifyResult> section) {
        List<Segment> periods = section.results().stream()
                .flatMap(result -> result.segments().stream())
                .toList();
        return section.notes()
                .add(section.distinct(result -> ClassifyWords.rule(result.settings())))
                .add(
                        "A basket's weights are in percent. A currency in parentheses is no anchor, only the nearest one, against which the row is measured. Drift is the depreciation a year.",
                        "The spread is the distance from the drift within which four in five monthly moves stay, and relative volatility is the spread over the median spread of the rates between "
                                + Words.list(section.union(
                                        result -> result.settings().floaters()))
                                + " on the same dates, widened to three years.")
                .addIf(
                        section.any(result -> result.settings().rule() == ClassifyOptions.Rule.DEFACTO),
                        "Confidence is the chance that a published classification puts a month in the same class: fixed, the middle or free. Under "
                                + Words.number(ClassifyResult.DOUBTFUL_BELOW) + ", the runner-up is named.")
                .addIf(
                        periods.stream()
                                .anyMatch(period -> !period.realignments().isEmpty()),
                        "† marks a period with a realignment, which its numbers leave out.")
                .addIf(
                        periods.stream()
                                .anyMatch(period -> period.weights() != null
                                        && period.weights().containsKey("DEM")),
                        "The mark stands for the euro before 1999.")
                .addIf(
                        section.any(result -> result.premium() != null),
                        "The parallel market's rate is classified where its premium over the official rate stays above 10%.");
    }

    @Override
    public List<Exhibit> exhibits(Section<ClassifyResult> section) {
        Table main = new Table("", title() + byRule(section), periods(section), notes(section));
        List<Exhibit> exhibits = new ArrayList<>(List.of(main, ClassifyFigures.timeline(section), summary(section)));
        Table realignments = realignments(section);
        if (realignments.lines().findAny().isPresent()) {
            exhibits.add(realignments.inAppendix());
        }
        exhibits.addAll(AgreementTables.of(section));
        exhibits.addAll(List.of(ClassifyFigures.shares(section), ClassifyFigures.rates(section)));
        return exhibits;
    }

    private static Panel periods(Section<ClassifyResult> section) {
        PanelBuilder<Segment> rows = new PanelBuilder<>();
        for (ClassifyResult result : section.results()) {
            String label = section.label(result);
            for (Segment period : result.segments()) {
                rows.item(result.currency(), label, period);
                label = Panel.INDENT + (label.contains(result.currency()) ? result.currency() : section.label(result));
            }
            rows.group();
        }
        return rows.column("From", s -> Cell.word(YearMonth.from(s.from())))
                .column("To", s -> Cell.word(YearMonth.from(s.to())))
                .column(
                        "Market",
                        s -> s.market() == null
                                ? Cell.BLANK
                                : Cell.word(s.market().word()))
                .column("Regime", ClassifyPresenter::regime)
                .column("Anchor", ClassifyPresenter::anchor)
                .column("Drift\n(%)", s -> Cell.capped(100 * s.drift(), 999, 1))
                .column("Spread\n(%)", s -> s.range() == null ? Cell.percent(s.spread(), 2) : Cell.BLANK)
                .column("Band\n(%)", s -> Cell.percent(s.range(), 2))
                .column("Relative\nvolatility", s -> Cell.number(s.relativeVolatility(), 2))
                .column("Confidence", s -> Cell.number(s.confidence(), 2))
                .itemsAsRows("Country");
    }

    /** A doubtful period names its runner-up under its regime. */
    private static Cell regime(Segment segment) {
        String regime = name(segment.regime()) + (segment.realignments().isEmpty() ? "" : "†");
        return segment.doubtful()
                ? Cell.lines(List.of(
                        regime, "or " + requireNonNull(segment.runnerUp()).word()))
                : Cell.word(regime);
    }

    private static Cell anchor(Segment segment) {
        Map<String, Double> weights = segment.weights();
        if (weights == null || weights.size() == 1) {
            return Cell.word(weights == null ? "(" + segment.reference() + ")" : segment.reference());
        }
        // One weight to a line keeps the table narrow enough to print in one piece.
        return Cell.lines(weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(weight -> weight.getKey() + " " + Digits.fixed(100 * weight.getValue(), 0))
                .toList());
    }

    private static Segment latest(ClassifyResult result) {
        return result.segments().get(result.segments().size() - 1);
    }

    private static List<Verdict> verdictsByMonth(ClassifyResult result) {
        return result.months().values().stream().map(Segment::regime).toList();
    }

    private static Cell share(List<Verdict> months, Verdict verdict) {
        return Cell.percent(ClassifySeries.share(months, verdict), 0);
    }

    private static Exhibit summary(Section<ClassifyResult> section) {
        record Row(
                List<Verdict> months,
                Segment latest,
                boolean isOnlyPeriod,
                @Nullable Premium premium) {}
        PanelBuilder<Row> rows = new PanelBuilder<>();
        for (ClassifyResult result : section.results()) {
            rows.item(
                    List.of(section.label(result)),
                    new Row(
                            verdictsByMonth(result),
                            latest(result),
                            result.segments().size() == 1,
                            result.premium()));
        }
        for (Verdict verdict : ClassifyWords.verdicts(section.first())) {
            rows.column(name(verdict), row -> share(row.months, verdict));
        }
        rows.column("Latest", row -> Cell.word(name(row.latest.regime())));
        rows.column("Since", row -> Cell.word((row.isOnlyPeriod ? "≤\u00a0" : "") + YearMonth.from(row.latest.from())));
        rows.column(
                "Parallel premium",
                "Median",
                row -> row.premium == null ? Cell.BLANK : Cell.percent(row.premium.median(), 0));
        rows.column(
                "Parallel premium",
                "Highest",
                row -> row.premium == null ? Cell.BLANK : Cell.percent(row.premium.max(), 0));
        Notes notes = section.notes()
                .addIf(
                        section.any(result -> result.segments().size() == 1),
                        "A regime marked ≤ has held since at least the start of the sample.");
        String caption = "Share of months in each regime (%)" + byRule(section);
        return new Table("summary", caption, rows.itemsAsRows("Country"), notes).inSummary();
    }

    private static Table realignments(Section<ClassifyResult> section) {
        record Step(Segment period, LocalDate date, double size) {}
        PanelBuilder<Step> rows = new PanelBuilder<>();
        for (ClassifyResult result : section.results()) {
            for (Segment period : result.segments()) {
                period.realignments()
                        .forEach(step -> rows.item(
                                result.currency(), section.label(result), new Step(period, step.date(), step.size())));
            }
        }
        rows.column("Date", step -> Cell.word(step.date))
                .column("Regime", step -> Cell.word(name(step.period.regime())))
                .column("Anchor", step -> Cell.word(step.period.reference()))
                .column("Devaluation (%)", step -> Cell.percent(SharedWords.lossOfValue(step.size), 1));
        Notes notes = section.notes(
                "A realignment is a step that dwarfs the moves before and after it. Its date is that of its largest move. The devaluation is the fall in the currency's value against the anchor, and is negative for a revaluation.");
        return new Table(
                "realignments", "Realignments within periods" + byRule(section), rows.itemsAsRows("Country"), notes);
    }

    @Override
    public Table abridged(Variants<ClassifyResult> variants) {
        return variants.keptVerdicts(result -> result.months().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, month -> month.getValue().regime())));
    }

    @Override
    public Chronicle history(ClassifyResult result) {
        return new Chronicle(
                result.segments().stream().map(ClassifyWords::spell).toList(), AgreementTables.episodes(result));
    }

    @Override
    public Map<String, Csv> series(Section<ClassifyResult> section) {
        return ClassifySeries.of(section);
    }
}
