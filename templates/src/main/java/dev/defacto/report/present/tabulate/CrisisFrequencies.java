package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.present.Section;
import dev.defacto.spec.PlotSpec;
import dev.defacto.stats.ClusteredShare;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The frequency of crises by the regime of the year before. */
final class CrisisFrequencies {
    static final String CAPTION = "Currency crises by the regime of the year before";

    private CrisisFrequencies() {}

    static Panel panel(TabulateResult result) {
        return TabulateNames.rows(result, result.numbers().crises(), regimes -> regimes)
                .column("Crises", "Own", row -> Cell.count(row.crises()))
                .column("Crises", "Imported", row -> Cell.count(row.imported()))
                .column("All years", "Number", row -> Cell.count(row.years()))
                .column("All years", "With a\ncrisis (%)", row -> Cell.percent(row.frequency(), 1))
                .column("Years at risk", "Number", row -> Cell.count(row.atRisk()))
                .column("Years at risk", "With a\ncrisis (%)", row -> Cell.percent(row.frequencyAtRisk(), 1))
                .column(
                        "95% interval",
                        "From",
                        row -> row.interval() == null
                                ? Cell.BLANK
                                : Cell.percent(row.interval().lower(), 1))
                .column(
                        "95% interval",
                        "To",
                        row -> row.interval() == null
                                ? Cell.BLANK
                                : Cell.percent(row.interval().upper(), 1))
                .itemsAsRows("Regime of the year before");
    }

    static List<String> notes(TabulateResult result) {
        return TabulateNames.notes(
                result,
                true,
                "A crisis is imported, and not in the percentages, if the currency kept its peg and fell mainly because its anchor did. A year is at risk unless it follows a crisis too closely to have one counted. The 95% intervals are for those years, and are clustered by currency.",
                result.settings().against() != null
                        ? ""
                        : "A verdict is drawn from its whole period, and so partly from later rates: these frequencies describe, and are no forecast.");
    }

    static Figure figure(Section<TabulateResult> section) {
        TabulateResult result = section.first();
        Map<String, Map<String, Tabulation.Frequency>> crises = result.numbers().crises();
        List<String> rows =
                new ArrayList<>(requireNonNull(crises.get(Grouping.ALL)).keySet());
        rows.remove(Grouping.ALL);

        Plot plot = new Plot(PlotSpec.Kind.BAR, false, List.of(""));
        List<Chart> charts = TabulateNames.charts(result, crises, (title, regimes) -> {
            List<Plot.Point> bars = rows.stream()
                    .filter(regimes::containsKey)
                    .map(regime -> bar(rows.indexOf(regime), requireNonNull(regimes.get(regime))))
                    .toList();
            return plot.rows(title, TabulateNames.regimes(rows), Chart.Axis.of("Years at risk with a crisis (%)"), bars)
                    .get(0);
        });
        Notes notes = section.notes().add(notes(result));
        return Figure.grid("", CAPTION + TabulateNames.qualifiers(result), Chart.onSharedScales(charts), notes)
                .freeOfData();
    }

    private static Plot.Point bar(int row, Tabulation.Frequency frequency) {
        double percent = 100 * requireNonNullElse(frequency.frequencyAtRisk(), Double.NaN);
        ClusteredShare interval = frequency.interval();
        return interval == null
                ? new Plot.Point(0, row, percent)
                : new Plot.Point(0, row, percent, 100 * interval.lower(), 100 * interval.upper());
    }
}
