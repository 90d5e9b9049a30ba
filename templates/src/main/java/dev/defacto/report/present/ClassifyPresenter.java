package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.panel.CountryVerdicts;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods of each currency, with the numbers behind each verdict. */
final class ClassifyPresenter implements Presenter<ClassifyResult> {

    /** A row of a table of periods. */
    private record Period(ClassifyResult result, ClassifyResult.Segment segment) {}

    static String name(Verdict verdict) {
        return Character.toUpperCase(verdict.word().charAt(0)) + verdict.word().substring(1);
    }

    /** The share of its value that a currency loses when its anchor's price rises by this share. */
    static double lossOfValue(double rise) {
        return rise / (1 + rise);
    }

    /** The verdicts that a rule can give. */
    static List<Verdict> verdicts(List<ClassifyResult> results) {
        return switch (results.get(0).settings().rule()) {
            case DEFACTO -> List.of(Verdict.values());
            case IMF -> List.of(Verdict.FIXED, Verdict.CRAWL, Verdict.FLOATING);
            case SHAMBAUGH -> List.of(Verdict.FIXED, Verdict.FLOATING);
        };
    }

    /** What tells one rule's captions from another's. */
    static String byRule(List<ClassifyResult> results) {
        return switch (results.get(0).settings().rule()) {
            case DEFACTO -> "";
            case IMF -> ", by the IMF's rule";
            case SHAMBAUGH -> ", by Shambaugh's rule";
        };
    }

    @Override
    public Class<ClassifyResult> resultType() {
        return ClassifyResult.class;
    }

    @Override
    public String title() {
        return "Exchange rate regimes";
    }

    @Override
    public String title(List<ClassifyResult> results) {
        return title() + byRule(results);
    }

    /** Periods differ between analyses, so a comparison shows each one's shares. */
    @Override
    public Panel panel(ClassifyResult result) {
        PanelBuilder<ClassifyResult> panel = new PanelBuilder<>(List.of(result), one -> List.of());
        panel.row("periods", "Periods", one -> new Cell.Count(one.segments().size()));
        addShares(panel, List.of(result), " (% of months)");
        panel.row("latest", "Latest", one -> Cell.word(name(latest(one).regime())));
        return panel.build("");
    }

    @Override
    public List<Panel> mainPanels(Section<ClassifyResult> section) {
        PanelBuilder<Period> rows = new PanelBuilder<>(
                section.results().stream()
                        .flatMap(result -> result.segments().stream().map(segment -> new Period(result, segment)))
                        .toList(),
                period -> List.of(section.label(period.result())));
        rows.row(
                "from",
                "From",
                period -> Cell.word(YearMonth.from(period.segment().from())));
        rows.row("to", "To", period -> Cell.word(YearMonth.from(period.segment().to())));
        rows.row("regime", "Regime", period -> regime(period.segment()));
        rows.row("anchor", "Anchor", period -> anchor(period.segment()));
        rows.row(
                "drift",
                "Drift\n(%)",
                period -> period.segment().drift() < 10
                        ? Cell.percent(period.segment().drift(), 1)
                        : Cell.word(">999"));
        rows.row(
                "spread",
                "Spread\n(%)",
                period -> period.segment().range() == null
                        ? Cell.percent(period.segment().spread(), 2)
                        : Cell.BLANK);
        rows.row("range", "Band\n(%)", period -> Cell.percent(period.segment().range(), 2));
        rows.row(
                "relativeVolatility",
                "Relative\nvolatility",
                period -> Cell.number(period.segment().relativeVolatility(), 2));
        rows.row("confidence", "Confidence", period -> confidence(period.segment()));
        Panel panel = rows.transposed("", "Country");
        List<Panel.Line> lines = new ArrayList<>();
        for (ClassifyResult result : section.results()) {
            for (int s = 0; s < result.segments().size(); s++) {
                Panel.Line line = panel.lines().get(lines.size());
                lines.add(new Panel.Line(
                        result.currency(),
                        s == 0 ? line.label() : Panel.INDENT + result.currency(),
                        line.cells(),
                        s == 0 && !lines.isEmpty()));
            }
        }
        return List.of(new Panel("", panel.stub(), panel.columns(), lines));
    }

    /** A doubtful period names its runner-up under its regime. */
    private static Cell regime(ClassifyResult.Segment segment) {
        String regime = name(segment.regime()) + (segment.realignments().isEmpty() ? "" : "†");
        return segment.doubtful()
                ? new Cell.Lines(List.of(
                        regime, "or " + requireNonNull(segment.runnerUp()).word()))
                : Cell.word(regime);
    }

    /** Rounded down, so that no doubtful period shows the threshold itself. */
    private static Cell confidence(ClassifyResult.Segment segment) {
        Double confidence = segment.confidence();
        return confidence == null ? Cell.BLANK : Cell.number(Math.floor(100 * confidence) / 100, 2);
    }

    private static Cell anchor(ClassifyResult.Segment segment) {
        Map<String, Double> weights = segment.weights();
        if (weights == null || weights.size() == 1) {
            return Cell.word(weights == null ? "(" + segment.reference() + ")" : segment.reference());
        }
        List<String> parts = weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(weight -> weight.getKey() + "\u00a0" + Digits.fixed(100 * weight.getValue(), 0))
                .toList();
        // One weight to a line keeps the table narrow enough to print in one piece.
        return new Cell.Lines(IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i) + (i + 1 < parts.size() ? "," : ""))
                .toList());
    }

    @Override
    public List<String> notes(List<ClassifyResult> results) {
        List<String> notes = new ArrayList<>(results.stream()
                .map(result -> ruleNote(result.settings()))
                .distinct()
                .toList());
        notes.add(
                "A basket's weights are in percent. A currency in parentheses is no anchor, only the nearest one, against which the row is measured. Drift is the depreciation a year.");
        notes.add(
                "The spread is the distance from the drift within which four in five monthly moves stay, and relative volatility is the spread over the median spread of the rates between "
                        + Words.list(results.stream()
                                .flatMap(result -> result.settings().floaters().stream())
                                .distinct()
                                .toList())
                        + " on the same dates, widened to three years.");
        if (results.stream().anyMatch(result -> result.settings().rule() == ClassifyOptions.Rule.DEFACTO)) {
            notes.add(
                    "Confidence is the chance that a published classification puts a month in the same class: fixed, the middle or free. Under "
                            + Words.number(ClassifyResult.DOUBTFUL_BELOW) + ", the runner-up is named.");
        }
        if (results.stream()
                .flatMap(result -> result.segments().stream())
                .anyMatch(segment -> !segment.realignments().isEmpty())) {
            notes.add("† marks a period with a realignment, which its numbers leave out.");
        }
        if (results.stream()
                .flatMap(result -> result.segments().stream())
                .anyMatch(segment ->
                        segment.weights() != null && segment.weights().containsKey("DEM"))) {
            notes.add("The mark stands for the euro before 1999.");
        }
        return notes;
    }

    static String ruleNote(ClassifyResult.Settings limits) {
        return switch (limits.rule()) {
            case DEFACTO ->
                "A currency is falling if it depreciates by " + percent(limits.falling())
                        + " a year or more (and by that much in all) other than in a steady crawl, and floating if its relative volatility is at least "
                        + Words.number(requireNonNull(limits.managed()))
                        + ". Otherwise it is managed if its spread is at least " + percent(limits.fixed())
                        + ", a crawl if it clearly drifts by " + percent(limits.crawl())
                        + " a year or more, and else fixed. Prices alone cannot tell a calm float from a managed one.";
            case IMF ->
                "After Habermeier, Kokenyne, Veyrune and Anderson (2009), a rate is fixed (stabilized) if it stays in a band "
                        + percent(limits.band()) + " wide for " + limits.months()
                        + " months or more, and a crawl (crawl-like) if it does so around a trend of at least "
                        + percent(limits.crawl())
                        + " a year. The band shown is that of a period's widest such spell. All else is shown as floating: prices cannot tell the IMF's other managed arrangements from floats.";
            case SHAMBAUGH ->
                "After Shambaugh (2004), a calendar year is fixed if its month-end rates stay in a band "
                        + percent(limits.band())
                        + " wide or change in one month only, and a neighbouring year passes too. Floating means only that it is not pegged. The band shown is a peg's widest year, and otherwise the narrowest.";
        };
    }

    private static String percent(@Nullable Double share) {
        return Words.percent(requireNonNull(share));
    }

    private static ClassifyResult.Segment latest(ClassifyResult result) {
        return result.segments().get(result.segments().size() - 1);
    }

    private static void addShares(PanelBuilder<ClassifyResult> rows, List<ClassifyResult> results, String unit) {
        Map<String, List<Verdict>> months = new HashMap<>();
        results.forEach(result -> months.put(
                result.currency(),
                result.months().values().stream()
                        .map(ClassifyResult.Segment::regime)
                        .toList()));
        for (Verdict verdict : verdicts(results)) {
            rows.row(verdict.word(), name(verdict) + unit, result -> {
                List<Verdict> own = requireNonNull(months.get(result.currency()));
                return Cell.percent((double) Collections.frequency(own, verdict) / own.size(), 0);
            });
        }
    }

    @Override
    public List<Exhibit> summary(Section<ClassifyResult> section) {
        PanelBuilder<ClassifyResult> rows =
                new PanelBuilder<>(section.results(), result -> List.of(section.label(result)));
        addShares(rows, section.results(), "");
        rows.row("latest", "Latest", result -> Cell.word(name(latest(result).regime())));
        rows.row(
                "since",
                "Since",
                result -> Cell.word(YearMonth.from(latest(result).from())));
        return List.of(
                ClassifyFigures.timeline(section),
                new Table(
                        "summary",
                        "Share of months in each regime (%)" + byRule(section.results()),
                        List.of(rows.transposed("", "Country")),
                        section.notes()));
    }

    @Override
    public List<Exhibit> exhibits(Section<ClassifyResult> section) {
        List<Exhibit> exhibits = new ArrayList<>(tables(section));
        exhibits.add(ClassifyFigures.shares(section));
        exhibits.add(ClassifyFigures.rates(section));
        return exhibits;
    }

    @Override
    public List<Table> tables(Section<ClassifyResult> section) {
        return Stream.concat(realignments(section).stream(), AgreementTables.of(section).stream())
                .toList();
    }

    private static Optional<Table> realignments(Section<ClassifyResult> section) {
        List<Panel.Line> lines = new ArrayList<>();
        section.results()
                .forEach(result -> result.segments()
                        .forEach(segment -> segment.realignments()
                                .forEach(step -> lines.add(new Panel.Line(
                                        result.currency(),
                                        section.label(result),
                                        List.of(
                                                Cell.word(step.date()),
                                                Cell.word(name(segment.regime())),
                                                Cell.word(segment.reference()),
                                                Cell.percent(lossOfValue(step.size()), 1)),
                                        false)))));
        return Optional.of(
                        new Table(
                                "realignments",
                                "Realignments within periods" + byRule(section.results()),
                                List.of(new Panel(
                                        "",
                                        "Country",
                                        List.of(
                                                List.of("Date"),
                                                List.of("Regime"),
                                                List.of("Anchor"),
                                                List.of("Devaluation (%)")),
                                        lines)),
                                section.notes(
                                        "A realignment is a step that dwarfs the moves before and after it. Its date is that of its largest move. The devaluation is the fall in the currency's value against the anchor, and is negative for a revaluation.")))
                .filter(table -> !lines.isEmpty());
    }

    @Override
    public List<Spell> history(ClassifyResult result) {
        return PeriodSentences.of(result);
    }

    @Override
    public List<Episode> episodes(ClassifyResult result) {
        return result.compared().stream()
                .filter(run -> !run.agrees())
                .map(run -> {
                    String label = AgreementTables.label(result, run);
                    return new Episode(
                            "Disagrees with " + label,
                            run.first().withDayOfMonth(1),
                            AgreementTables.lastMonth(run).atEndOfMonth(),
                            "The verdict is " + run.regime().word() + ", but the code of " + label + " is "
                                    + Words.quote(run.code()) + ".");
                })
                .toList();
    }

    @Override
    public Set<String> supporting() {
        return Set.of("realignments", "crosstable", "disagreements");
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("timeline", "shares", "periods", "monthly", "yearly", CountryVerdicts.SERIES);
    }

    @Override
    public Map<String, Csv> series(Section<ClassifyResult> section) {
        return ClassifyPanels.of(section);
    }

    @Override
    public Map<String, Csv> series(Section<ClassifyResult> section, List<Result> supplements) {
        return CountryPanel.addedTo(series(section), supplements);
    }
}
