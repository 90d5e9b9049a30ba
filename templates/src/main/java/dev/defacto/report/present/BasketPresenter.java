package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketOptions;
import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.LateQuotes;
import dev.defacto.basket.internal.BasketWarning;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Frankel and Xie's Table 1, the break tests, and the weights over time. */
final class BasketPresenter implements Presenter<BasketResult> {
    static final Set<BasketWarning> LATE = Set.of(BasketWarning.LATE_QUOTES, BasketWarning.LATE_BY_A_DAY);

    @Override
    public Class<BasketResult> resultType() {
        return BasketResult.class;
    }

    @Override
    public String title() {
        return "De facto basket weights";
    }

    @Override
    public Panel panel(BasketResult result) {
        List<BasketResult.Segment> segments = result.segments();

        PanelBuilder<BasketResult.Segment> panel =
                new PanelBuilder<>(segments, s -> period(segments.indexOf(s), s.from(), s.to()));
        for (String anchor : segments.get(0).weights().keySet()) {
            panel.row(
                    anchor,
                    Currencies.name(anchor),
                    s -> Cell.estimate(s.weights().get(anchor)));
        }
        panel.row("flexibility", "ΔEMP", s -> Cell.estimate(s.flexibility()));
        panel.row("constant", "Constant (%)", s -> Cell.percent(s.constant()));
        panel.group();
        panel.row("observations", "Observations", s -> new Cell.Count(s.observations()));
        panel.row("rSquared", "R²", s -> Cell.number(s.rSquared()));
        if (result.settings().variance() == BreakOptions.Variance.SEGMENT) {
            panel.row("residualSd", "Residual s.d. (%)", s -> Cell.percent(s.residualSd(), Cell.STUDY_DIGITS));
        }
        panel.row("exactPeg", "Exact peg", s -> Cell.word(s.exactPeg() ? "yes" : null));
        return panel.build("");
    }

    static List<String> period(int index, LocalDate from, LocalDate to) {
        return List.of("(" + (index + 1) + ")", from + "–", to.toString());
    }

    @Override
    public List<String> notes(List<BasketResult> results) {
        List<String> notes = new ArrayList<>();
        notes.add("Each column regresses log changes in the currency's value on those of the anchors, with values in "
                + Section.each(results, BasketResult::numeraire) + ".");
        long constrained =
                results.stream().filter(result -> result.settings().sumToOne()).count();
        if (constrained > 0) {
            notes.add((constrained == results.size()
                            ? "The weights are constrained to sum to one"
                            : "Where the weights are constrained to sum to one")
                    + (constrained == results.size() ? ", and" : ",")
                    + " R² is that of the regression net of the last anchor.");
        }
        if (results.stream().anyMatch(result -> result.segments().get(0).flexibility() != null)) {
            notes.add(
                    "ΔEMP is the log change in the currency's value plus the change in reserves over the previous monetary base; its coefficient is 0 for a peg and 1 for a pure float.");
        }
        notes.add(breakNote(results));
        notes.add("In parentheses are "
                + Section.each(
                        results,
                        result -> errors(
                                result.settings().errors(), result.settings().lags())) + ".");
        notes.addAll(timingNotes(results));
        return notes;
    }

    /** What was done about quotes fixed at different hours, and where they still bias the weights. */
    static List<String> timingNotes(List<BasketResult> results) {
        List<BasketResult> aligned = results.stream()
                .filter(result -> result.settings().leadsAndLags() > 0)
                .toList();
        List<String> notes = new ArrayList<>();
        if (!aligned.isEmpty()) {
            notes.add((aligned.size() == results.size() ? "A" : "Where leads and lags are included, a")
                    + " weight is the sum of the coefficients on an anchor's returns from "
                    + Section.each(
                            aligned,
                            result -> Words.format(
                                    "t−%1$d to t+%1$d", result.settings().leadsAndLags()))
                    + ".");
        }
        notes.addAll(lateQuoteNotes(results));
        return notes;
    }

    static List<String> lateQuoteNotes(List<BasketResult> results) {
        Map<String, LateQuotes> late = new LinkedHashMap<>();
        results.forEach(result -> Optional.ofNullable(result.lateQuotes())
                .ifPresent(found -> late.putIfAbsent(result.currency(), found)));
        if (late.isEmpty()) {
            return List.of();
        }
        List<String> moves = new ArrayList<>();
        List<String> shifts = new ArrayList<>();
        late.forEach((currency, found) -> {
            moves.add(Words.format(
                            "of %s in %s from %.2f to %.2f",
                            found.anchor(), currency, found.weight(), found.alignedWeight())
                    .replace('-', '−'));
            if (found.shiftDays() != null) {
                shifts.add(
                        Words.format("%d for %s", found.shiftDays(), currency).replace('-', '−'));
            }
        });
        return List.of("Warning: " + Words.list(late.keySet()) + (late.size() == 1 ? " seems" : " seem")
                + " to be quoted at another hour than the anchors, which biases the weights. Adding the neighbouring days' returns moves the weight "
                + Words.list(moves) + ". Use " + (shifts.isEmpty() ? "" : "shiftDays (" + Words.list(shifts) + "), ")
                + "leadsAndLags or a lower frequency.");
    }

    static String breakNote(List<BasketResult> results) {
        boolean variances =
                results.stream().anyMatch(result -> result.settings().variance() == BreakOptions.Variance.SEGMENT);
        return "Breaks in the weights: "
                + Section.each(results, result -> switch (result.settings().selection()) {
                    case "none" -> "none allowed";
                    case "dates" -> "at given dates";
                    case "count" -> "a given number, dated by Bai–Perron";
                    case "sequential" -> byTests("the", result.settings());
                    case "udmax" -> byTests("UDmax and then the", result.settings());
                    case "wdmax" -> byTests("WDmax and then the", result.settings());
                    default ->
                        "Bai–Perron, by the " + result.settings().selection().toUpperCase(Locale.ROOT) + " criterion";
                })
                + (variances ? ", with a variance for each period." : ".");
    }

    private static String byTests(String opening, BasketResult.Settings settings) {
        return "Bai–Perron, by " + opening + " sequential test at the " + Words.percent(settings.level()) + " level"
                + (settings.test() == BreakOptions.Test.BOOTSTRAP ? " (bootstrap)" : "");
    }

    static String errors(BasketOptions.Errors errors, int lags) {
        return switch (errors) {
            case CLASSICAL -> "classical standard errors";
            case HC0, HC1 -> "heteroskedasticity-robust (" + errors + ") standard errors";
            case NEWEY_WEST -> "Newey–West standard errors with " + Words.count(lags, "lag");
        };
    }

    @Override
    public List<Exhibit> summary(Section<BasketResult> section) {
        Function<BasketResult, BasketResult.Segment> latest =
                result -> result.segments().get(result.segments().size() - 1);
        PanelBuilder<BasketResult> rows =
                new PanelBuilder<>(section.results(), result -> List.of(section.label(result)));
        rows.row("observations", "Returns", result -> new Cell.Count(result.observations()));
        rows.row("breaks", "Breaks", result -> new Cell.Count(result.breaks().size()));
        rows.row(
                "since",
                "Latest\nperiod from",
                result -> Cell.word(latest.apply(result).from()));
        for (String anchor : section.results().stream()
                .flatMap(result -> latest.apply(result).weights().keySet().stream())
                .distinct()
                .toList()) {
            rows.row(
                    anchor,
                    anchor,
                    result -> pointEstimate(latest.apply(result).weights().get(anchor)));
        }
        rows.row(
                "flexibility",
                "ΔEMP",
                result -> pointEstimate(latest.apply(result).flexibility()));
        rows.row("rSquared", "R²", result -> Cell.number(latest.apply(result).rSquared(), 2));
        List<String> notes = new ArrayList<>(List.of(
                breakNote(section.results()),
                section.results().get(0).settings().sumToOne()
                        ? "R² is that of the regression net of the last anchor."
                        : "R² is that of the regression in the numeraire."));
        notes.addAll(timingNotes(section.results()));
        return List.of(new Table(
                "summary",
                "Each currency's basket in its latest period",
                List.of(rows.transposed("", "Country")),
                section.notes(notes.toArray(String[]::new))));
    }

    private static Cell pointEstimate(@Nullable Estimate estimate) {
        return estimate == null ? Cell.BLANK : Cell.number(estimate.estimate(), 2);
    }

    @Override
    public List<Exhibit> exhibits(Section<BasketResult> section) {
        List<Exhibit> exhibits = new ArrayList<>(BreakTables.of(section));
        List<String> anchors = section.results().stream()
                .flatMap(result -> result.segments().get(0).weights().keySet().stream())
                .distinct()
                .toList();
        exhibits.add(Figure.grid(
                "",
                "Basket weights over time",
                section.charts((result, title) -> chart(result, title, anchors)),
                section.notes(Stream.concat(
                                Stream.of(
                                        "Each line is an anchor's estimated weight, which is constant between breaks."),
                                timingNotes(section.results()).stream())
                        .toArray(String[]::new))));
        if (section.results().get(0).rolling() != null) {
            exhibits.add(RollingExhibits.figure(section));
        }
        if (section.results().get(0).monitor() != null) {
            exhibits.addAll(MonitorExhibits.of(section));
        }
        return exhibits;
    }

    private static Chart chart(BasketResult result, String title, List<String> allAnchors) {
        List<BasketResult.Segment> segments = result.segments();
        double[] x = segments.stream()
                .flatMap(s -> Stream.of(s.from(), s.to()))
                .mapToDouble(date -> (double) date.toEpochDay())
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(Layer.rules("Break", result.breaks())));
        for (String anchor : segments.get(0).weights().keySet()) {
            layers.add(Layer.nth(
                    allAnchors.indexOf(anchor),
                    Currencies.name(anchor),
                    x,
                    Vectors.of(
                            x.length,
                            i -> requireNonNull(segments.get(i / 2).weights().get(anchor))
                                    .estimate())));
        }
        if (segments.get(0).flexibility() != null) {
            layers.add(new Layer.Curve(
                    "Flexibility (ΔEMP)",
                    Layer.INK,
                    Layer.Stroke.SOLID,
                    x,
                    Vectors.of(
                            x.length,
                            i -> requireNonNull(segments.get(i / 2).flexibility())
                                    .estimate())));
        }
        return new Chart(title, Chart.Axis.TIME, Chart.Axis.of("Weight"), layers);
    }

    @Override
    public Set<BasketWarning> toldInNotes() {
        return LATE;
    }

    @Override
    public List<Spell> history(BasketResult result) {
        return PeriodSentences.of(result);
    }

    @Override
    public Set<String> supporting() {
        return Set.of("breaks", "dates");
    }

    @Override
    public Set<String> dataFree() {
        // The steps of the monitoring process are each date's scores, from which its returns could be worked out.
        return Set.of("", RollingExhibits.SUFFIX);
    }

    @Override
    public Map<String, Csv> series(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "from", "to", "anchor", "weight", "se");
        for (BasketResult result : section.results()) {
            result.segments()
                    .forEach(s -> s.weights()
                            .forEach((anchor, weight) -> csv.row(
                                    result.currency(),
                                    result.numeraire(),
                                    s.from(),
                                    s.to(),
                                    anchor,
                                    weight.estimate(),
                                    weight.se())));
        }
        Map<String, Csv> series = new TreeMap<>(Map.of("", csv));
        if (section.results().get(0).rolling() != null) {
            series.put(RollingExhibits.SUFFIX, RollingExhibits.csv(section));
        }
        if (section.results().get(0).monitor() != null) {
            series.put(MonitorExhibits.SUFFIX, MonitorExhibits.csv(section));
        }
        return series;
    }
}
