package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.Verdict;
import dev.defacto.data.Currencies;
import dev.defacto.fear.FearResult;
import dev.defacto.fear.FearTotals;
import dev.defacto.fear.MonthlyMeasures;
import dev.defacto.fear.Stability;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calvo and Reinhart's tables: how often each series stayed within its bands, and whether the bank leaned against the wind. */
final class FearPresenter implements Presenter<FearResult> {
    private static final String BENCHMARK = "Major floating currencies";
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    /** A row; {@code regime} is that of a period. */
    private record Measured(
            MonthlyMeasures conduct,
            String reference,
            @Nullable Stability benchmark,
            @Nullable Verdict regime) {}

    @Override
    public Class<FearResult> resultType() {
        return FearResult.class;
    }

    @Override
    public String title() {
        return "Fear of floating";
    }

    @Override
    public Panel panel(FearResult result) {
        PanelBuilder<FearResult> rows = new PanelBuilder<>(List.of(result), one -> List.of());
        FearResult.Settings settings = result.settings();
        rows.row("anchor", "Anchor", one -> Cell.word(references(one)));
        bandRows(rows, "rate", "Rate", percents(settings.bands()), FearResult::rate);
        bandRows(rows, "benchmark", "Benchmark", percents(settings.bands()), FearResult::benchmark);
        bandRows(rows, "reserves", "Reserves", percents(settings.bands()), FearResult::reserves);
        bandRows(rows, "interestRate", "Interest rate", points(settings.interestBands()), FearResult::interestRate);
        rows.group();
        rows.row("leaning", "Leaning", one -> Cell.estimate(one.leaning()));
        rows.row("observations", "Months", one -> new Cell.Count(one.observations()));
        return rows.build("");
    }

    /** The keys name the band, so that a comparison never sets different bands side by side. */
    private static void bandRows(
            PanelBuilder<FearResult> rows,
            String key,
            String name,
            List<String> bands,
            Function<FearResult, @Nullable Stability> series) {
        IntStream.range(0, bands.size())
                .forEach(band -> rows.row(
                        key + bands.get(band).replaceAll("[^\\d.]", ""),
                        name + " within " + bands.get(band),
                        result -> share(series.apply(result), band)));
    }

    private static List<String> percents(List<Double> bands) {
        return bands.stream().map(band -> "±" + Words.percent(band)).toList();
    }

    private static List<String> points(List<Double> bands) {
        return bands.stream().map(band -> "±" + Words.number(band)).toList();
    }

    private static Cell share(@Nullable Stability stability, int band) {
        return stability == null ? Cell.BLANK : Cell.percent(stability.within().get(band), 1);
    }

    private static <T> void bandColumns(
            GroupedTable<T> table, String span, List<String> bands, Function<T, @Nullable Stability> series) {
        IntStream.range(0, bands.size())
                .forEach(band -> table.column(span, bands.get(band), row -> share(series.apply(row), band)));
    }

    private static void anchorColumn(GroupedTable<Measured> table, FearResult.Settings settings) {
        table.column("", "Anchor", row -> Cell.word(settings.ownAnchor() ? row.reference() : null));
    }

    /** The main reference, with a plus sign if some periods have another. */
    private static String references(FearResult result) {
        String main = result.settings().reference();
        return main
                + (result.periods().stream()
                                .allMatch(period -> period.reference().equals(main))
                        ? ""
                        : "+");
    }

    private static Cell months(@Nullable Stability rate) {
        return rate == null ? Cell.BLANK : new Cell.Count(rate.observations());
    }

    private static Panel measures(GroupedTable<Measured> table, FearResult.Settings settings, String stub) {
        bandColumns(
                table,
                "Reserves",
                percents(settings.bands()),
                row -> row.conduct().reserves());
        bandColumns(
                table,
                "Interest rate",
                points(settings.interestBands()),
                row -> row.conduct().interestRate());
        table.column("", "Leaning", row -> Cell.estimate(row.conduct().leaning()));
        return table.build(stub);
    }

    @Override
    public List<Panel> mainPanels(Section<FearResult> section) {
        FearResult first = section.results().get(0);
        GroupedTable<Measured> table = new GroupedTable<>();
        section.results()
                .forEach(result -> table.row(
                        "",
                        result.currency(),
                        section.label(result),
                        new Measured(result, references(result), result.benchmark(), null)));
        first.floaters()
                .forEach((currency, measures) -> table.row(
                        BENCHMARK,
                        "benchmark",
                        Currencies.label(currency),
                        new Measured(measures, first.settings().benchmarkReference(), null, null)));
        anchorColumn(table, first.settings());
        table.column("", "Months", row -> months(row.conduct().rate()));
        bandColumns(
                table,
                "Rate",
                percents(first.settings().bands()),
                row -> row.conduct().rate());
        bandColumns(table, "Benchmark", percents(first.settings().bands()), Measured::benchmark);
        return List.of(measures(table, first.settings(), "Country"));
    }

    @Override
    public List<String> notes(List<FearResult> results) {
        List<String> notes = new ArrayList<>(List.of(bandNote(results)));
        List<String> floaters = results.stream()
                .flatMap(result -> result.floaters().keySet().stream())
                .distinct()
                .toList();
        if (!floaters.isEmpty()) {
            notes.add("The benchmark is the same share for " + Words.list(floaters)
                    + (floaters.size() > 1 ? " together," : "") + " against "
                    + Section.each(results, result -> result.settings().benchmarkReference()) + " in the same months"
                    + (results.stream().anyMatch(result -> floaters.contains(result.currency()))
                            ? ", less the currency itself."
                            : "."));
        }
        if (results.stream().anyMatch(result -> references(result).endsWith("+"))) {
            notes.add("Each period has its own anchor, and a plus sign marks the commonest of several.");
        }
        if (hasLeaning(results)) {
            notes.add(leaningNote());
            notes.add("In parentheses are heteroskedasticity-robust (HC1) standard errors.");
        }
        return notes;
    }

    private static boolean hasLeaning(List<FearResult> results) {
        return results.stream().anyMatch(result -> result.leaning() != null);
    }

    private static String bandNote(List<FearResult> results) {
        return "After Calvo and Reinhart (2002), each share is the percentage of monthly changes that stay within the band. The rate is the price of "
                + Section.each(
                        results,
                        result -> result.settings().ownAnchor()
                                ? "the currency's anchor, or of the nearest one for a float"
                                : result.settings().reference())
                + ". Each series uses its own months"
                + (results.stream().anyMatch(result -> result.interestRate() != null)
                        ? ", and the interest rate's bands are in percentage points."
                        : ".");
    }

    private static String leaningNote() {
        return "Leaning is the slope of the currency's log change in value on that of reserves, with the other anchors' returns as controls for their valuation. It is positive where the bank buys as the currency rises and sells as it falls, and is not estimated for a rate that hardly moves.";
    }

    @Override
    public List<Exhibit> summary(Section<FearResult> section) {
        FearTotals totals = FearTotals.of(section.results());
        FearResult.Settings settings = section.results().get(0).settings();
        GroupedTable<FearTotals.Pool> table = new GroupedTable<>();
        table.row(
                "",
                "all",
                section.results().size() == 1
                        ? section.label(section.results().get(0))
                        : "All " + section.results().size() + " currencies",
                totals.pooled());
        totals.regimes()
                .forEach((regime, pool) ->
                        table.row("Periods by regime", regime, TabulateNames.capitalised(regime), pool));
        if (!totals.benchmark().isEmpty()) {
            table.row(
                    "",
                    "benchmark",
                    BENCHMARK,
                    FearTotals.Pool.of(totals.benchmark().values()));
        }
        table.column("", "Months", pool -> months(pool.rate()));
        bandColumns(table, "Rate", percents(settings.bands()), FearTotals.Pool::rate);
        bandColumns(table, "Reserves", percents(settings.bands()), FearTotals.Pool::reserves);
        bandColumns(table, "Interest rate", points(settings.interestBands()), FearTotals.Pool::interestRate);
        table.column(
                "",
                "Leaned",
                pool -> pool.tested() == 0 ? Cell.BLANK : Cell.word(pool.leaned() + " of " + pool.tested()));
        List<String> notes = new ArrayList<>(
                List.of(bandNote(section.results()), "A row pools the months of its currencies or periods."));
        if (hasLeaning(section.results())) {
            notes.add(leaningNote());
            notes.add("The last column counts those in which it is positive and significant at "
                    + Words.percent(MonthlyMeasures.LEVEL) + ".");
        }
        return List.of(new Table(
                "summary",
                title() + ", in brief (% of months within each band)",
                List.of(table.build("")),
                section.notes(notes.toArray(String[]::new))));
    }

    @Override
    public List<Exhibit> exhibits(Section<FearResult> section) {
        if (section.results().stream().allMatch(result -> result.periods().isEmpty())) {
            return List.of();
        }
        FearResult.Settings settings = section.results().get(0).settings();
        GroupedTable<Measured> table = new GroupedTable<>();
        section.results()
                .forEach(result -> result.periods()
                        .forEach(period -> table.row(
                                section.label(result),
                                result.currency(),
                                YearMonth.from(period.from()) + " to " + YearMonth.from(period.to()),
                                new Measured(period, period.reference(), period.benchmark(), period.regime()))));
        table.column("", "Regime", row -> Cell.word(ClassifyPresenter.name(requireNonNull(row.regime()))));
        anchorColumn(table, settings);
        bandColumns(
                table, "Rate", percents(settings.bands()), row -> row.conduct().rate());
        bandColumns(table, "Benchmark", percents(settings.bands()), Measured::benchmark);
        return List.of(new Table(
                "periods",
                title() + " in each regime's period",
                List.of(measures(table, settings, "Period")),
                section.notes(notes(section.results()).toArray(String[]::new))));
    }

    @Override
    public Set<String> supporting() {
        return Set.of("periods");
    }

    @Override
    public List<Episode> episodes(FearResult result) {
        return result.periods().stream()
                .filter(period -> period.regime() == Verdict.FLOATING && period.leans())
                .map(period -> {
                    Estimate slope = requireNonNull(period.leaning());
                    return new Episode(
                            "Floated, but leaned against the wind",
                            period.from(),
                            period.to(),
                            "From " + MONTH.format(period.from()) + " to " + MONTH.format(period.to())
                                    + " the float was accompanied by leaning against the wind: a month in which reserves fell by 1% was on average one in which the currency lost "
                                    + Digits.fixed(slope.estimate(), 2) + "% against "
                                    + period.reference() + " (standard error " + Digits.fixed(slope.se(), 2)
                                    + ").");
                })
                .toList();
    }
}
