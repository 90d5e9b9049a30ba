package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The frequency of crises by the regime of the year before. */
final class CrisisFrequencies {
    static final String CAPTION = "Currency crises by the regime of the year before";
    private static final double HALF_BAR = 0.35;

    private CrisisFrequencies() {}

    private static Map<String, Map<String, Tabulation.Frequency>> of(TabulateResult result) {
        return requireNonNull(result.numbers().crises());
    }

    static Panel panel(TabulateResult result) {
        PanelBuilder<Tabulation.Frequency> rows = new PanelBuilder<>();
        of(result).forEach((group, regimes) -> {
            rows.under(TabulateNames.label(result, of(result), group));
            regimes.forEach((regime, frequency) -> rows.item(
                    of(result).size() > 1 ? group + "." + regime : regime,
                    regime.equals(Grouping.ALL) ? "Any" : SharedWords.capitalised(regime),
                    frequency));
        });
        return rows.column("Crises", "Own", row -> new Cell.Count(row.crises()))
                .column("Crises", "Imported", row -> new Cell.Count(row.imported()))
                .column("All years", "Number", row -> new Cell.Count(row.years()))
                .column("All years", "With a\ncrisis (%)", row -> Cell.percent(row.frequency(), 1))
                .column("Years at risk", "Number", row -> new Cell.Count(row.atRisk()))
                .column("Years at risk", "With a\ncrisis (%)", row -> Cell.percent(row.frequencyAtRisk(), 1))
                .itemsAsRows("Regime of the year before");
    }

    static List<String> notes(TabulateResult result) {
        return TabulateNames.notes(
                result,
                true,
                "A crisis is imported, and not in the percentages, if the currency kept its peg and fell mainly because its anchor did. A year is at risk unless it follows a crisis too closely to have one counted. A verdict is drawn from its whole period, and so partly from later rates: these frequencies describe, and are no forecast.");
    }

    static Figure figure(Section<TabulateResult> section) {
        TabulateResult result = section.first();
        List<String> rows =
                new ArrayList<>(requireNonNull(of(result).get(Grouping.ALL)).keySet());
        rows.remove(Grouping.ALL);
        Collections.reverse(rows);
        List<Chart> charts = TabulateNames.charts(result, of(result), (title, regimes) -> {
            List<Layer.Box> bars = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                double share = Optional.ofNullable(regimes.get(rows.get(row)))
                        .map(Tabulation.Frequency::frequencyAtRisk)
                        .orElse(0.0);
                bars.add(new Layer.Box(0, 100 * share, row - HALF_BAR, row + HALF_BAR));
            }
            List<Layer> layers = List.of(new Layer.Boxes("", Layer.BLUE, bars));
            return new Chart(title, Chart.Axis.of("Years at risk with a crisis (%)"), TabulateNames.axis(rows), layers);
        });
        Notes notes = section.notes().add(notes(result));
        return Figure.grid("", CAPTION + TabulateNames.qualifiers(result), charts, notes)
                .freeOfData();
    }
}
