package dev.defacto.report.present.fear;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.Verdict;
import dev.defacto.data.Currencies;
import dev.defacto.fear.FearResult;
import dev.defacto.fear.FearTotals;
import dev.defacto.fear.Measures;
import dev.defacto.fear.Stability;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calvo and Reinhart's tables: how often each series stayed within its bands, and whether the bank leaned against the wind. */
public final class FearPresenter implements Presenter<FearResult> {
    private static final String BENCHMARK = "Major floating currencies";
    private static final String LEANING =
            "Leaning is the slope of the currency's log change in value on that of reserves, with the other anchors' returns as controls for their valuation. It is positive where the bank buys as the currency rises and sells as it falls, and is not estimated for a rate that hardly moves.";
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    /** Only the row of a period has a regime. */
    private record Row(
            Measures measures,
            String reference,
            @Nullable Stability benchmark,
            @Nullable String regime) {}

    /** The half-widths of the bands, as they are printed, and their unit. */
    private record Bands(List<String> widths, String unit) {
        static Bands ofRates(FearResult.Settings settings) {
            return new Bands(
                    settings.bands().stream()
                            .map(band -> Words.number(100 * band))
                            .toList(),
                    "%");
        }

        static Bands ofInterest(FearResult.Settings settings) {
            return new Bands(
                    settings.interestBands().stream().map(Words::number).toList(), "");
        }

        /** The keys name the band, so that a comparison never sets different bands side by side. */
        void addRows(PanelBuilder<FearResult> panel, String key, String name, @Nullable Stability series) {
            for (int band = 0; band < widths.size(); band++) {
                Cell share = share(series, band);
                panel.row(key + widths.get(band), name + " within ±" + widths.get(band) + unit, result -> share);
            }
        }

        <T> void addColumns(PanelBuilder<T> panel, String span, Function<T, @Nullable Stability> series) {
            IntStream.range(0, widths.size())
                    .forEach(band ->
                            panel.column(span, "±" + widths.get(band) + unit, row -> share(series.apply(row), band)));
        }

        private static Cell share(@Nullable Stability series, int band) {
            return series == null ? Cell.BLANK : Cell.percent(series.within().get(band), 1);
        }
    }

    @Override
    public String title() {
        return "Fear of floating";
    }

    @Override
    public Panel panel(FearResult result) {
        PanelBuilder<FearResult> panel =
                PanelBuilder.of(result).row("anchor", "Anchor", one -> Cell.word(references(one)));
        Bands bands = Bands.ofRates(result.settings());
        bands.addRows(panel, "rate", "Rate", result.measures().rate());
        bands.addRows(panel, "benchmark", "Benchmark", result.benchmark());
        bands.addRows(panel, "reserves", "Reserves", result.measures().reserves());
        Bands.ofInterest(result.settings())
                .addRows(
                        panel,
                        "interestRate",
                        "Interest rate",
                        result.measures().interestRate());
        return panel.group()
                .row("leaning", "Leaning", one -> Cell.estimate(one.measures().leaning()))
                .row("observations", "Months", one -> Cell.count(one.observations()))
                .itemsAsColumns();
    }

    private static boolean hasOtherReferences(FearResult result) {
        return result.periods().stream()
                .anyMatch(period -> !period.reference().equals(result.settings().reference()));
    }

    /** The main reference, with a plus sign if some periods have another. */
    private static String references(FearResult result) {
        return result.settings().reference() + (hasOtherReferences(result) ? "+" : "");
    }

    private static Cell months(@Nullable Stability rate) {
        return rate == null ? Cell.BLANK : Cell.count(rate.observations());
    }

    @Override
    public Notes notes(Section<FearResult> section) {
        List<String> floaters = section.union(result -> result.floaters().keySet());
        String benchmark = "The benchmark is the same share for " + Words.list(floaters)
                + (floaters.size() > 1 ? " together," : "") + " against "
                + section.each(result -> result.settings().benchmarkReference()) + " in the same months"
                + (section.any(result -> floaters.contains(result.currency())) ? ", less the currency itself." : ".");
        Notes notes = section.notes(bandNote(section))
                .addIf(!floaters.isEmpty(), benchmark)
                .addIf(
                        section.any(FearPresenter::hasOtherReferences),
                        "Each period has its own anchor, and a plus sign marks the commonest of several.");
        return section.any(result -> result.measures().leaning() != null)
                ? notes.add(LEANING).errors("heteroskedasticity-robust (HC1) standard errors")
                : notes;
    }

    private static String bandNote(Section<FearResult> section) {
        return "After Calvo and Reinhart (2002), each share is the percentage of monthly changes that stay within the band. The rate is the price of "
                + section.each(result -> result.settings().ownAnchor()
                        ? "the currency's anchor, or of the nearest one for a float"
                        : result.settings().reference())
                + ". Each series uses its own months"
                + (section.any(result -> result.measures().interestRate() != null)
                        ? ", and the interest rate's bands are in percentage points."
                        : ".");
    }

    @Override
    public List<Exhibit> exhibits(Section<FearResult> section) {
        Table main = new Table("", title(), countries(section), notes(section));
        if (section.all(result -> result.periods().isEmpty())) {
            return List.of(main, summary(section));
        }
        Table periods = new Table(
                "periods",
                title() + " in each regime's period",
                periods(section),
                notes(section).add(section.distinct(FearResult::source)));
        return List.of(main, summary(section), periods.inAppendix());
    }

    private static Panel countries(Section<FearResult> section) {
        FearResult.Settings settings = section.first().settings();
        PanelBuilder<Row> rows = new PanelBuilder<>();
        for (FearResult result : section.results()) {
            rows.item(
                    result.currency(),
                    section.label(result),
                    new Row(result.measures(), references(result), result.benchmark(), null));
        }
        rows.under(BENCHMARK);
        section.first()
                .floaters()
                .forEach((currency, measures) -> rows.item(
                        "benchmark",
                        section.labels().getOrDefault(currency, Currencies.label(currency)),
                        new Row(measures, settings.benchmarkReference(), null, null)));
        rows.column("Anchor", row -> Cell.word(settings.ownAnchor() ? row.reference : null));
        rows.column("Months", row -> months(row.measures.rate()));
        return withMeasures(rows, settings).itemsAsRows("Country");
    }

    private static Panel periods(Section<FearResult> section) {
        FearResult.Settings settings = section.first().settings();
        PanelBuilder<Row> rows = new PanelBuilder<>();
        for (FearResult result : section.results()) {
            rows.under(section.label(result));
            result.periods()
                    .forEach(period -> rows.item(
                            result.currency(),
                            YearMonth.from(period.from()) + " to " + YearMonth.from(period.to()),
                            new Row(period.measures(), period.reference(), period.benchmark(), period.regime())));
        }
        rows.column("Regime", row -> Cell.word(SharedWords.capitalised(requireNonNull(row.regime))));
        rows.column("Anchor", row -> Cell.word(settings.ownAnchor() ? row.reference : null));
        return withMeasures(rows, settings).itemsAsRows("Period");
    }

    private static PanelBuilder<Row> withMeasures(PanelBuilder<Row> rows, FearResult.Settings settings) {
        Bands bands = Bands.ofRates(settings);
        bands.addColumns(rows, "Rate", row -> row.measures.rate());
        bands.addColumns(rows, "Benchmark", Row::benchmark);
        bands.addColumns(rows, "Reserves", row -> row.measures.reserves());
        Bands.ofInterest(settings).addColumns(rows, "Interest rate", row -> row.measures.interestRate());
        return rows.column("Leaning", row -> Cell.estimate(row.measures.leaning()));
    }

    private Exhibit summary(Section<FearResult> section) {
        FearTotals totals = FearTotals.of(section.results());
        FearResult.Settings settings = section.first().settings();
        int count = section.results().size();
        PanelBuilder<FearTotals.Pool> rows = new PanelBuilder<>();
        rows.item("all", count == 1 ? section.label(section.first()) : "All " + count + " currencies", totals.pooled());
        rows.under("Periods by regime");
        totals.regimes().forEach((regime, pool) -> rows.item(regime, SharedWords.capitalised(regime), pool));
        if (!totals.benchmark().isEmpty()) {
            rows.under("")
                    .item(
                            "benchmark",
                            BENCHMARK,
                            FearTotals.Pool.of(totals.benchmark().values()));
        }
        rows.column("Months", pool -> months(pool.rate()));
        Bands.ofRates(settings).addColumns(rows, "Rate", FearTotals.Pool::rate);
        Bands.ofRates(settings).addColumns(rows, "Reserves", FearTotals.Pool::reserves);
        Bands.ofInterest(settings).addColumns(rows, "Interest rate", FearTotals.Pool::interestRate);
        rows.column("Leaned", pool -> Cell.word(pool.tested() == 0 ? null : pool.leaned() + " of " + pool.tested()));
        Notes notes = section.notes(bandNote(section), "A row pools the months of its currencies or periods.")
                .add(section.distinct(FearResult::source))
                .addIf(
                        section.any(result -> result.measures().leaning() != null),
                        LEANING + " The last column counts those in which it is positive and significant at "
                                + Words.percent(Measures.LEVEL) + ".");
        return new Table("summary", title() + ", in brief (% of months within each band)", rows.itemsAsRows(""), notes)
                .inSummary();
    }

    @Override
    public Chronicle history(FearResult result) {
        List<Episode> episodes = new ArrayList<>();
        result.periods().forEach(period -> {
            if (period.regime().equals(Verdict.FLOATING.word())
                    && period.measures().leans()) {
                Estimate slope = requireNonNull(period.measures().leaning());
                String sentence = "From " + MONTH.format(period.from()) + " to " + MONTH.format(period.to())
                        + " the float was accompanied by leaning against the wind: a month in which reserves fell by 1% was on average one in which the currency lost "
                        + Digits.fixed(slope.estimate(), 2) + "% against " + period.reference() + " (standard error "
                        + Digits.fixed(slope.se(), 2) + ").";
                episodes.add(new Episode("Floated, but leaned against the wind", period.from(), period.to(), sentence));
            }
        });
        return new Chronicle(List.of(), episodes);
    }
}
