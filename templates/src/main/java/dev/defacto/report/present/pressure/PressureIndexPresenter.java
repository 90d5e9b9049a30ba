package dev.defacto.report.present.pressure;

import dev.defacto.pressure.Component;
import dev.defacto.pressure.PressureIndexOptions;
import dev.defacto.pressure.PressureIndexResult;
import dev.defacto.pressure.PressureOptions;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.PlotSpec;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each country's weights and extremes, and its index with the parts stacked. */
public final class PressureIndexPresenter implements Presenter<PressureIndexResult> {
    private static final List<String> COMPONENTS = List.of(Component.RESERVES.word(), Component.INTEREST.word());
    private static final int HALF_A_MONTH = 15;

    @Override
    public String title() {
        return "Index of exchange market pressure";
    }

    /** The main table has these as its columns, and a comparison as its rows. */
    private static PanelBuilder<PressureIndexResult> measures(PanelBuilder<PressureIndexResult> panel) {
        COMPONENTS.forEach(word ->
                panel.row(word, "w, " + word, one -> Cell.number(one.weights().get(word), 2)));
        return panel.row("mean", "Mean", one -> Cell.number(one.mean(), 2))
                .row("peak", "Peak", one -> Cell.number(one.peak().pressure(), 1))
                .row(
                        "peakMonth",
                        "Peak month",
                        one -> Cell.word(YearMonth.from(one.peak().date())))
                .row("absorbed", "Absorbed (%)", one -> Cell.percent(one.absorbed(), 0))
                .row("observations", "Months", one -> Cell.count(one.observations()));
    }

    @Override
    public Panel panel(PressureIndexResult result) {
        return measures(PanelBuilder.of(result)).itemsAsColumns();
    }

    @Override
    public Notes notes(Section<PressureIndexResult> section) {
        return definition(section)
                .add(
                        "The share absorbed is the size of the weighted components, over that size plus the size of the depreciation, each summed over the months.")
                .addIf(
                        section.any(result -> result.settings().weights() == PressureIndexOptions.Rule.PRECISION),
                        "A country's own precision weights pull that share towards a half.");
    }

    private static Notes definition(Section<PressureIndexResult> section) {
        return section.notes("Pressure is the month's depreciation against "
                        + section.each(result -> result.settings().reference())
                        + " in percent, plus each policy component times its weight w.")
                .add(component(section, Component.RESERVES, PressureIndexPresenter::loss))
                .add(component(
                        section,
                        Component.INTEREST,
                        settings -> "the change in the interest rate"
                                + (settings.counterfactual() ? " less its counterfactual" : "") + ", in points"))
                .add(section.distinct(result -> weighting(result.settings().weights())));
    }

    /** Names the countries whose component differs from that of the most. */
    private static String component(
            Section<PressureIndexResult> section,
            Component component,
            Function<PressureIndexResult.Settings, String> meaning) {
        Map<String, List<String>> users = new LinkedHashMap<>();
        section.where(result -> result.weights().containsKey(component.word()))
                .results()
                .forEach(result -> users.computeIfAbsent(meaning.apply(result.settings()), none -> new ArrayList<>())
                        .add(result.currency()));
        return users.entrySet().stream()
                .sorted(Comparator.comparing(use -> -use.getValue().size()))
                .reduce((most, other) -> Map.entry(
                        most.getKey() + "; for " + Words.list(other.getValue()) + " it is " + other.getKey(),
                        most.getValue()))
                .map(all -> "The " + component.word() + " component is " + all.getKey() + ".")
                .orElse("");
    }

    private static String loss(PressureIndexResult.Settings settings) {
        return (settings.intervention() ? "the bank's net sales of foreign currency" : "their loss")
                + ", in percent of the previous month's "
                + (settings.reservesOver() == PressureOptions.Divisor.BASE ? "monetary base" : "reserves");
    }

    private static String weighting(PressureIndexOptions.@Nullable Rule rule) {
        String precision =
                "give each component the volatility of the depreciation (after Eichengreen, Rose and Wyplosz 1996).";
        return rule == null
                ? "The weights are given, not estimated."
                : switch (rule) {
                    case PRECISION -> "Precision weights " + precision;
                    case MEDIAN -> "The weights are the median across countries of those that " + precision;
                    case GIRTON_ROPER -> "Each weight is one (after Girton and Roper 1977).";
                };
    }

    @Override
    public List<Exhibit> exhibits(Section<PressureIndexResult> section) {
        PanelBuilder<PressureIndexResult> rows = new PanelBuilder<>();
        section.results().forEach(result -> rows.item(result.currency(), section.label(result), result));
        return List.of(
                new Table("", title(), measures(rows).itemsAsRows("Country"), notes(section)),
                section.inBrief(title()),
                section.figure(
                                "",
                                "Exchange market pressure and its parts",
                                PressureIndexPresenter::stacked,
                                definition(section)
                                        .add(
                                                "Parts above zero are pressure to depreciate, and those below to appreciate."))
                        .sized(section.results().size() > 4 ? 2 : 1, null, null));
    }

    private static Chart stacked(PressureIndexResult result, ChartTitle title) {
        PressureIndexResult.Months months = result.months();
        Map<String, double[]> parts = new LinkedHashMap<>(Map.of("Depreciation", months.depreciation()));
        // A part keeps its place, and so its colour, where a country lacks the one before it.
        COMPONENTS.forEach(
                word -> parts.put(SharedWords.capitalised(word), months.parts().getOrDefault(word, new double[0])));
        List<Plot.Point> points = new ArrayList<>();
        List<double[]> values = List.copyOf(parts.values());
        for (int line = 0; line < values.size(); line++) {
            for (int t = 0; t < values.get(line).length; t++) {
                points.add(new Plot.Point(line, months.days()[t] - HALF_A_MONTH, values.get(line)[t]));
            }
        }
        return new Plot(PlotSpec.Kind.BAR, true, List.copyOf(parts.keySet()))
                .chart(title, Chart.Axis.TIME, Chart.Axis.of("Percent"), points);
    }

    @Override
    public Map<String, Csv> series(Section<PressureIndexResult> section) {
        List<String> names = section.union(result -> result.months().columns().keySet());
        Csv csv = new Csv("currency", "date", names);
        for (PressureIndexResult result : section.results()) {
            Map<String, double[]> columns = result.months().columns();
            IntStream.range(0, result.observations())
                    .forEach(t -> csv.row(
                            result.currency(),
                            LocalDate.ofEpochDay(result.months().days()[t]),
                            names.stream()
                                    .map(columns::get)
                                    .map(part -> part == null ? "" : part[t])
                                    .toList()));
        }
        return Map.of("", csv);
    }
}
