package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketOptions;
import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketWarning;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.LateQuotes;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        return BasketRows.periods(result);
    }

    @Override
    public Set<String> rowsOnRequest() {
        return Set.of(BasketRows.R_SQUARED);
    }

    @Override
    public List<BasketResult> distinct(List<BasketResult> results) {
        return Numeraires.distinct(results, result -> result);
    }

    private Section<BasketResult> printed(Section<BasketResult> section) {
        return new Section<>(distinct(section.results()), section.labels(), section.sources());
    }

    @Override
    public Optional<List<Panel>> printedPanels(Section<BasketResult> section, List<String> rows) {
        return Optional.of(printed(section).panels(result -> {
            Panel all = panel(result);
            Stream<Panel.Line> lines = rows.isEmpty()
                    ? all.lines().stream().filter(line -> !rowsOnRequest().contains(line.key()))
                    : rows.stream()
                            .flatMap(key -> all.lines().stream()
                                    .filter(line -> line.key().equals(key)));
            return new Panel(all.title(), all.stub(), all.columns(), lines.toList());
        }));
    }

    @Override
    public Section<BasketResult> warnedUnder(String suffix, Section<BasketResult> section) {
        return Presenter.super.warnedUnder(suffix, section).where(distinct(section.results())::contains);
    }

    @Override
    public Set<String> unprinted(Section<BasketResult> section) {
        return BreakTables.needless(section.results());
    }

    static List<String> period(int index, LocalDate from, LocalDate to) {
        return List.of("(" + (index + 1) + ")", from + "–", to.toString());
    }

    @Override
    public List<String> notes(List<BasketResult> results) {
        List<String> notes = new ArrayList<>();
        notes.add("Each column regresses log changes in the currency's value on those of the anchors, with values in "
                + Section.each(results, BasketResult::numeraire) + ".");
        BasketNotes.fit(results).forEach(notes::add);
        notes.addAll(Numeraires.note(results));
        BasketNotes.twoSteps(results).forEach(notes::add);
        BasketNotes.controls(results).forEach(notes::add);
        if (results.stream().anyMatch(result -> result.segments().get(0).flexibility() != null)) {
            notes.add(
                    "ΔEMP is the log change in the currency's value plus the change in reserves over the previous monetary base; its coefficient is 0 for a peg and 1 for a pure float.");
        }
        notes.add(breakNote(results));
        notes.add(BasketNotes.errors(results));
        BasketNotes.tests(results).forEach(notes::add);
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
            List<String> corrected =
                    aligned.stream().map(BasketResult::currency).distinct().toList();
            boolean throughout = results.stream()
                    .noneMatch(result -> corrected.contains(result.currency())
                            && result.settings().leadsAndLags() == 0);
            notes.add((aligned.size() == results.size()
                            ? "To allow for quotes fixed at different hours, a"
                            : throughout
                                    ? "For " + Words.list(corrected)
                                            + ", to allow for quotes fixed at different hours, a"
                                    : "Where leads and lags are included, a")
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
        late.forEach((currency, found) -> moves.add(Words.format(
                        "of %s in %s from %.2f to %.2f",
                        found.anchor(), currency, found.weight(), found.alignedWeight())
                .replace('-', '−')));
        return List.of("Warning: " + Words.list(late.keySet()) + (late.size() == 1 ? " seems" : " seem")
                + " to be quoted at another hour than the anchors, which biases the weights. Adding the neighbouring returns moves the weight "
                + Words.list(moves) + ".");
    }

    static String breakNote(List<BasketResult> results) {
        boolean variances =
                results.stream().anyMatch(result -> result.settings().variance() == BreakOptions.Variance.SEGMENT);
        return "Breaks in the weights: "
                + Section.each(results, result -> switch (result.settings().selection()) {
                    case "none" -> "none allowed";
                    case "dates" -> "at given dates";
                    case "count" -> "a given number, dated by Bai–Perron";
                    case "sequential" ->
                        byTests("the sequential test", result, result.settings().test());
                    case "udmax" ->
                        byTests(
                                "UDmax, then the sequential test",
                                result,
                                result.settings().doubleMaxTest());
                    case "wdmax" ->
                        byTests(
                                "WDmax, then the sequential test",
                                result,
                                result.settings().doubleMaxTest());
                    default ->
                        "Bai–Perron, by the " + result.settings().selection().toUpperCase(Locale.ROOT) + " criterion";
                })
                + (variances ? ", with a variance for each period." : ".")
                + BasketNotes.stable(results).map(" "::concat).collect(Collectors.joining());
    }

    private static String byTests(String tests, BasketResult result, BreakOptions.Test first) {
        double recent = result.settings().recentLevel();
        return "Bai–Perron, by " + tests + " at the "
                + Words.percent(result.settings().level() - recent) + " level"
                + (first == BreakOptions.Test.BOOTSTRAP ? " (bootstrap)" : "")
                + (recent == 0 ? "" : ", with a test for a recent break at " + Words.percent(recent));
    }

    static String errors(BasketOptions.Errors errors, int lags) {
        return switch (errors) {
            case CLASSICAL -> "classical standard errors";
            case HC0, HC1 -> "heteroskedasticity-robust (" + errors + ") standard errors";
            case NEWEY_WEST -> "Newey–West standard errors with " + Words.count(lags, "lag");
        };
    }

    @Override
    public List<Exhibit> summary(Section<BasketResult> all) {
        Section<BasketResult> section = printed(all);
        Function<BasketResult, BasketResult.Segment> latest =
                result -> result.segments().get(result.segments().size() - 1);
        PanelBuilder<BasketResult> rows =
                new PanelBuilder<>(section.results(), result -> List.of(section.label(result)));

        rows.row("breaks", "Breaks", result -> new Cell.Count(result.breaks().size()));
        rows.row(
                "since",
                "Latest\nperiod from",
                result -> Cell.word(latest.apply(result).from()));
        rows.row(
                "observations",
                "Returns",
                result -> new Cell.Count(latest.apply(result).observations()));
        for (String anchor : section.results().stream()
                .flatMap(result -> latest.apply(result).weights().keySet().stream())
                .distinct()
                .toList()) {
            rows.row(
                    anchor,
                    anchor,
                    result -> Cell.bare(latest.apply(result).weights().get(anchor), 2));
        }
        rows.row(
                BasketRows.PLACEBO,
                "Placebo",
                result -> Cell.bare(latest.apply(result).placebo(), 2));
        rows.row("flexibility", "ΔEMP", result -> Cell.bare(latest.apply(result).flexibility(), 2));
        rows.row(
                "pooledRSquared",
                section.results().get(0).settings().sumToOne() ? "Pooled\nR²" : "R²",
                result -> Cell.number(latest.apply(result).pooledRSquared(), 2));
        List<String> notes = new ArrayList<>(List.of(breakNote(section.results())));
        BasketNotes.fit(section.results()).forEach(notes::add);
        notes.addAll(Numeraires.note(all.results()));
        BasketNotes.twoSteps(section.results()).forEach(notes::add);
        notes.addAll(timingNotes(section.results()));
        return List.of(new Table(
                "summary",
                "Each currency's basket in its latest period",
                List.of(rows.transposed("", "Country")),
                section.notes(notes.toArray(String[]::new))));
    }

    @Override
    public List<Exhibit> exhibits(Section<BasketResult> all) {
        Section<BasketResult> section = printed(all);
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
        if (BasketNotes.hasPlacebo(result)) {
            layers.add(new Layer.Curve(
                    BasketRows.placebo(result),
                    Layer.INK,
                    Layer.Stroke.DOTTED,
                    x,
                    Vectors.of(
                            x.length,
                            i -> requireNonNull(segments.get(i / 2).placebo()).estimate())));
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
        return Set.of(BasketWarning.LATE_QUOTES, BasketWarning.LATE_BY_A_DAY, BasketWarning.PLACEBO);
    }

    @Override
    public List<Spell> history(BasketResult result) {
        return PeriodSentences.of(result);
    }

    @Override
    public Set<String> supporting() {
        return BreakTables.SUFFIXES;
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
