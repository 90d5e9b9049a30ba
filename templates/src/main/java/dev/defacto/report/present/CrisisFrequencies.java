package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The frequency of crises by the regime of the year before. */
final class CrisisFrequencies {
    static final String CAPTION = "Currency crises by the regime of the year before";
    private static final double HALF_BAR = 0.35;

    private CrisisFrequencies() {}

    private static Map<String, Map<String, Tabulation.Frequency>> of(TabulateResult result) {
        return requireNonNull(result.numbers().crises());
    }

    static Panel panel(TabulateResult result) {
        GroupedTable<Tabulation.Frequency> table = new GroupedTable<>();
        boolean grouped = of(result).size() > 1;
        of(result)
                .forEach((group, regimes) -> regimes.forEach((regime, frequency) -> table.row(
                        grouped ? requireNonNull(result.labels().get(group)) : "",
                        grouped ? group + "." + regime : regime,
                        regime.equals(Grouping.ALL) ? "Any" : TabulateNames.capitalised(regime),
                        frequency)));
        table.column("Crises", "Own", frequency -> new Cell.Count(frequency.crises()));
        table.column("Crises", "Imported", frequency -> new Cell.Count(frequency.imported()));
        table.column("All years", "Number", frequency -> new Cell.Count(frequency.years()));
        table.column("All years", "With a\ncrisis (%)", frequency -> Cell.percent(frequency.frequency(), 1));
        table.column("Years at risk", "Number", frequency -> new Cell.Count(frequency.atRisk()));
        table.column("Years at risk", "With a\ncrisis (%)", frequency -> Cell.percent(frequency.frequencyAtRisk(), 1));
        return table.build("Regime of the year before");
    }

    static List<String> notes(TabulateResult result) {
        return TabulateNames.notes(
                result,
                true,
                "A crisis is imported, and not in the percentages, if the currency kept its peg and fell mainly because its anchor did. A year is at risk unless it follows a crisis too closely to have one counted. A verdict is drawn from its whole period, and so partly from later rates: these frequencies describe, and are no forecast.");
    }

    static Figure figure(Section<TabulateResult> section) {
        TabulateResult result = section.results().get(0);
        List<String> rows =
                new ArrayList<>(requireNonNull(of(result).get(Grouping.ALL)).keySet());
        rows.remove(Grouping.ALL);
        Collections.reverse(rows);
        List<Chart> charts = of(result).entrySet().stream()
                .sorted(Comparator.comparing(group -> !group.getKey().equals(Grouping.ALL)))
                .map(group -> new Chart(
                        of(result).size() == 1
                                ? ""
                                : requireNonNull(result.labels().get(group.getKey())),
                        Chart.Axis.of("Years at risk with a crisis (%)"),
                        new Chart.Axis(
                                "",
                                false,
                                rows.stream().map(TabulateNames::capitalised).toList()),
                        List.of(new Layer.Boxes(
                                "",
                                Layer.BLUE,
                                IntStream.range(0, rows.size())
                                        .mapToObj(row -> new Layer.Box(
                                                0,
                                                100
                                                        * Optional.ofNullable(group.getValue()
                                                                        .get(rows.get(row)))
                                                                .map(Tabulation.Frequency::frequencyAtRisk)
                                                                .orElse(0.0),
                                                row - HALF_BAR,
                                                row + HALF_BAR))
                                        .toList()))))
                .toList();
        return Figure.grid(
                "",
                CAPTION + TabulateNames.qualifiers(result),
                charts,
                section.notes(notes(result).toArray(String[]::new)));
    }
}
