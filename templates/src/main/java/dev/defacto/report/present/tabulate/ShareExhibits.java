package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.PlotSpec;
import dev.defacto.spec.Words;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import dev.defacto.tabulate.Topic;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables, figure and series of one thing that a tabulation follows over time: regimes, anchors, blocs or pressure. */
final class ShareExhibits {
    private static final int MOST_YEARS = 7;
    private final TabulateResult result;
    private final Topic topic;
    private final Map<String, Map<String, Double>> overall;
    private final Map<String, Map<Integer, Map<String, Double>>> years;
    private final Map<String, List<String>> columns;

    ShareExhibits(TabulateResult result, Topic topic) {
        this.result = result;
        this.topic = topic;

        overall = result.numbers().of(topic).overall();
        years = result.numbers().of(topic).years();
        columns = TabulateNames.columns(topic, requireNonNull(overall.get(Grouping.ALL)));
    }

    String caption() {
        return switch (topic) {
            case REGIMES -> "Exchange rate regimes across countries";
            case ANCHORS -> "Anchors across countries";
            case BLOCS -> "Currency blocs";
            case PRESSURE -> "Exchange market pressure across countries";
        };
    }

    /** A row for each group. */
    Panel byGroup() {
        PanelBuilder<String> rows = new PanelBuilder<>();
        result.groups().forEach((key, group) -> rows.within(group.heading()).item(key, group.row(), key));
        rows.column(
                "Currencies",
                group -> Cell.count(requireNonNull(result.numbers().currencies().get(group))));
        String span = switch (topic) {
            case REGIMES, ANCHORS -> "Share of months (%)";
            case BLOCS -> "Mean weight (%)";
            case PRESSURE -> "Mean (% a month)";
        };
        columns.forEach((heading, names) ->
                rows.column(span, heading, group -> cell(requireNonNull(overall.get(group)), names)));
        return rows.itemsAsRows("Group");
    }

    List<String> groupNotes() {
        return TabulateNames.notes(
                result, true, meaning(), "The count is of the currencies that were in the group at any time.");
    }

    private String meaning() {
        return switch (topic) {
            case REGIMES ->
                result.settings().against() != null
                        ? ""
                        : "The regimes are de facto: they are judged from the exchange rates alone.";
            case ANCHORS ->
                "A floating or falling currency has no anchor."
                        + (columns.containsKey("Other")
                                ? " The other anchors are " + Words.list(requireNonNull(columns.get("Other"))) + "."
                                : "");
            case BLOCS -> "An anchor's bloc is its mean weight in the currencies' baskets.";
            case PRESSURE ->
                "Pressure is the depreciation plus the weighted policy components, and a component that a currency lacks counts as zero.";
        };
    }

    /** The figure and the table over time, with these suffixes; neither if no year is counted. */
    List<Exhibit> overTime(Section<TabulateResult> section, String figure, String table, boolean leading) {
        if (years.isEmpty()) {
            return List.of();
        }
        String counted = isMonthly()
                ? "The currencies at each date are those that have results then."
                : "A currency counts in a year by its commonest verdict, if it has one in more than half of the months.";
        Notes notes = section.notes()
                .add(TabulateNames.notes(result, true, meaning(), counted))
                .cautioning(section.cautions());
        String qualifiers = TabulateNames.qualifiers(result, result.settings().followed());
        List<Chart> charts = TabulateNames.charts(result, paths(), this::chart);
        Figure drawn = Figure.grid(figure, caption() + " over time" + qualifiers, charts, notes);
        // The mean depreciation of a group of one would give its rates away.
        drawn = topic == Topic.PRESSURE ? drawn : drawn.freeOfData();
        Table listed = new Table(table, caption() + " in selected years" + qualifiers + " (%)", byYear(), notes);
        return leading ? List.of(drawn.inSummary(), listed) : List.of(drawn, listed.inAppendix());
    }

    private Panel byYear() {
        PanelBuilder<Function<Integer, Cell>> rows = new PanelBuilder<>();
        years.forEach((group, means) -> {
            rows.under(TabulateNames.label(result, years, group));
            columns.forEach((label, names) -> {
                if (means.values().stream().anyMatch(year -> sum(year, names) != 0)) {
                    rows.item(
                            group + "." + label,
                            label,
                            year -> means.containsKey(year) ? cell(means.get(year), names) : Cell.BLANK);
                }
            });
        });
        shownYears(List.copyOf(requireNonNull(years.get(Grouping.ALL)).keySet()))
                .forEach(year -> rows.column(String.valueOf(year), row -> row.apply(year)));
        return rows.itemsAsRows("");
    }

    /** The first, the last, and as many round ones as fit. */
    private static List<Integer> shownYears(List<Integer> all) {
        return IntStream.of(1, 2, 5, 10, 20, 50, 1000)
                .mapToObj(step -> all.stream()
                        .filter(year ->
                                year % step == 0 || year.equals(all.get(0)) || year.equals(all.get(all.size() - 1)))
                        .toList())
                .filter(shown -> shown.size() <= MOST_YEARS)
                .findFirst()
                .orElseThrow();
    }

    private Map<String, List<Tabulation.Point>> paths() {
        return result.numbers().of(topic).paths();
    }

    private Chart chart(ChartTitle title, List<Tabulation.Point> path) {
        // Weights and pressure may be negative, and so cannot be stacked.
        boolean stacked = !isMonthly();
        Map<LocalDate, Map<String, Double>> means = new TreeMap<>();
        // Each year is a step, and a year without a verdict is empty.
        Function<Integer, List<LocalDate>> corners =
                year -> List.of(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
        if (stacked) {
            Set<Integer> counted = requireNonNull(years.get(Grouping.ALL)).keySet();
            IntStream.rangeClosed(Collections.min(counted), Collections.max(counted))
                    .boxed()
                    .flatMap(year -> corners.apply(year).stream())
                    .forEach(date -> means.put(date, Map.of()));
        }
        for (Tabulation.Point point : path) {
            List<LocalDate> dates = stacked
                    ? corners.apply(point.start().getYear())
                    : List.of(point.start().withDayOfMonth(15));
            dates.forEach(date -> means.put(date, point.means()));
        }
        return new Plot(PlotSpec.Kind.LINE, stacked, List.copyOf(columns.keySet()))
                .overTime(
                        title,
                        "Percent",
                        means.entrySet(),
                        Map.Entry::getKey,
                        (line, date) -> percent(date.getValue(), requireNonNull(columns.get(line))));
    }

    /** How the shares of all currencies changed from the first year to the last, in a sentence. */
    Optional<String> change() {
        Map<Integer, Map<String, Double>> all = years.getOrDefault(Grouping.ALL, Map.of());
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(Stream.of(Collections.min(all.keySet()), Collections.max(all.keySet()))
                        .distinct()
                        .map(year -> shares(year, requireNonNull(all.get(year))))
                        .collect(Collectors.joining(" ")));
    }

    private String shares(int year, Map<String, Double> means) {
        StringJoiner sentence = new StringJoiner(", ", "In " + year + ": ", ".");
        columns.forEach((label, names) -> {
            if (Math.round(100 * sum(means, names)) != 0) {
                String word = label.matches("[A-Z][a-z]+") ? label.toLowerCase(Locale.ROOT) : label;
                sentence.add(word + "\u00a0" + SharedWords.percent(sum(means, names), 0));
            }
        });
        return sentence.toString();
    }

    Csv series() {
        Set<String> names = requireNonNull(overall.get(Grouping.ALL)).keySet();
        List<String> headings = names.stream()
                .map(name -> switch (topic) {
                    case REGIMES, PRESSURE -> name;
                    case ANCHORS -> "share" + SharedWords.capitalised(name);
                    case BLOCS -> "weight" + SharedWords.capitalised(name);
                })
                .toList();
        Csv csv = new Csv("group", isMonthly() ? "month" : "year", "currencies", headings);
        paths().forEach((group, path) -> path.forEach(point -> csv.row(
                result.label(group),
                isMonthly() ? YearMonth.from(point.start()) : point.start().getYear(),
                point.currencies(),
                names.stream().map(point.means()::get).toList())));
        return topic == Topic.PRESSURE ? csv : csv.freeOfData();
    }

    private boolean isMonthly() {
        return topic == Topic.BLOCS || topic == Topic.PRESSURE;
    }

    private double percent(Map<String, Double> means, List<String> names) {
        return (topic == Topic.PRESSURE ? 1 : 100) * sum(means, names);
    }

    private Cell cell(Map<String, Double> means, List<String> names) {
        return Cell.number(percent(means, names), topic == Topic.PRESSURE ? 2 : 1);
    }

    private static double sum(Map<String, Double> means, List<String> names) {
        return names.stream().mapToDouble(name -> means.getOrDefault(name, 0.0)).sum();
    }
}
