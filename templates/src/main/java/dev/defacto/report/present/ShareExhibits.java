package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import dev.defacto.tabulate.TabulateResult;
import dev.defacto.tabulate.Tabulation;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables, figure and series of one thing that a tabulation follows over time: regimes, anchors or blocs. */
final class ShareExhibits {
    private static final int MOST_YEARS = 7;

    private final Section<TabulateResult> section;
    private final TabulateResult result;
    private final TabulateResult.Topic topic;
    private final Map<String, Map<String, Double>> overall;
    private final Map<String, Map<Integer, Map<String, Double>>> years;
    private final Map<String, List<String>> columns;

    ShareExhibits(Section<TabulateResult> section, TabulateResult.Topic topic) {
        this.section = section;
        this.topic = topic;
        result = section.results().get(0);
        Tabulation numbers = result.numbers();
        overall = requireNonNull(
                switch (topic) {
                    case REGIMES -> numbers.groups();
                    case ANCHORS -> numbers.anchors();
                    case BLOCS -> numbers.blocs();
                });
        years = requireNonNull(
                switch (topic) {
                    case REGIMES -> numbers.years();
                    case ANCHORS -> numbers.anchorYears();
                    case BLOCS -> numbers.blocYears();
                });
        columns = TabulateNames.columns(topic, requireNonNull(overall.get(Grouping.ALL)));
    }

    String caption() {
        return switch (topic) {
            case REGIMES -> "Exchange rate regimes across countries";
            case ANCHORS -> "Anchors across countries";
            case BLOCS -> "Currency blocs";
        };
    }

    /** A row for each group. */
    Panel byGroup() {
        GroupedTable<String> table = new GroupedTable<>();
        result.labels().forEach((group, label) -> table.row("", group, label, group));
        table.column(
                "",
                "Currencies",
                group -> new Cell.Count(
                        requireNonNull(result.numbers().currencies().get(group))));
        columns.forEach((heading, names) -> table.column(
                topic == TabulateResult.Topic.BLOCS ? "Mean weight (%)" : "Share of months (%)",
                heading,
                group -> Cell.percent(TabulateNames.sum(requireNonNull(overall.get(group)), names), 1)));
        return table.build("Group");
    }

    List<String> groupNotes() {
        return TabulateNames.notes(
                result, true, meaning() + " The count is of the currencies that were in the group at any time.");
    }

    private String meaning() {
        return switch (topic) {
            case REGIMES -> "The regimes are de facto: they are judged from the exchange rates alone.";
            case ANCHORS ->
                "A floating or falling currency has no anchor."
                        + (columns.containsKey("Other")
                                ? " The other anchors are " + Words.list(requireNonNull(columns.get("Other"))) + "."
                                : "");
            case BLOCS -> "An anchor's bloc is its mean weight in the currencies' baskets.";
        };
    }

    private List<String> timeNotes() {
        return section.notes(TabulateNames.notes(
                        result,
                        true,
                        meaning(),
                        topic == TabulateResult.Topic.BLOCS
                                ? "The currencies at each date are those that have weights then."
                                : "A currency counts in a year by its commonest verdict, if it has one in more than half of the months.")
                .toArray(String[]::new));
    }

    /** The table and the figure over time; neither if no year is counted. */
    List<Exhibit> overTime(String table, String figure) {
        return years.isEmpty() ? List.of() : List.of(figure(figure), byYear(table));
    }

    private Table byYear(String suffix) {
        GroupedTable<Function<Integer, Cell>> table = new GroupedTable<>();
        years.forEach((group, means) -> columns.forEach((label, names) -> {
            if (means.values().stream().anyMatch(year -> TabulateNames.sum(year, names) != 0)) {
                table.row(
                        years.size() == 1 ? "" : requireNonNull(result.labels().get(group)),
                        group + "." + label,
                        label,
                        year -> means.containsKey(year)
                                ? Cell.percent(TabulateNames.sum(means.get(year), names), 1)
                                : Cell.BLANK);
            }
        }));
        shownYears(List.copyOf(requireNonNull(years.get(Grouping.ALL)).keySet()))
                .forEach(year -> table.column("", String.valueOf(year), row -> row.apply(year)));
        return new Table(
                suffix,
                caption() + " in selected years" + TabulateNames.qualifiers(result) + " (%)",
                List.of(table.build("")),
                timeNotes());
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

    private Map<String, List<TabulateResult.Point>> paths() {
        return requireNonNull(result.paths().get(topic));
    }

    private Figure figure(String suffix) {
        List<Chart> charts = paths().entrySet().stream()
                .sorted(Comparator.comparing(path -> !path.getKey().equals(Grouping.ALL)))
                .map(path -> new Chart(
                        paths().size() == 1
                                ? ""
                                : requireNonNull(result.labels().get(path.getKey())),
                        Chart.Axis.TIME,
                        Chart.Axis.of("Percent"),
                        topic == TabulateResult.Topic.BLOCS ? curves(path.getValue()) : stacked(path.getValue())))
                .toList();
        return Figure.grid(suffix, caption() + " over time" + TabulateNames.qualifiers(result), charts, timeNotes());
    }

    /** Weights may be negative, and so cannot be stacked. */
    private List<Layer> curves(List<TabulateResult.Point> path) {
        double[] x = path.stream()
                .mapToDouble(point -> (double) point.start().withDayOfMonth(15).toEpochDay())
                .toArray();
        List<Layer> layers = new ArrayList<>();
        columns.forEach((label, names) -> layers.add(Layer.nth(
                layers.size(),
                label,
                x,
                path.stream()
                        .mapToDouble(point -> 100 * TabulateNames.sum(point.means(), names))
                        .toArray())));
        return layers;
    }

    /** Each year is a step, and a year without a verdict is empty. */
    private List<Layer> stacked(List<TabulateResult.Point> path) {
        Map<Integer, Map<String, Double>> means =
                path.stream().collect(Collectors.toMap(point -> point.start().getYear(), TabulateResult.Point::means));
        IntSummaryStatistics span = requireNonNull(years.get(Grouping.ALL)).keySet().stream()
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        int corners = 2 * (span.getMax() - span.getMin() + 1);
        double[] x = Vectors.of(corners, i -> (double)
                (i % 2 == 0 ? LocalDate.of(span.getMin() + i / 2, 1, 1) : LocalDate.of(span.getMin() + i / 2, 12, 31))
                        .toEpochDay());
        double[] low = new double[corners];
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<String, List<String>> column : columns.entrySet()) {
            double[] high = Vectors.plus(
                    low,
                    100,
                    Vectors.of(
                            corners,
                            i -> TabulateNames.sum(
                                    means.getOrDefault(span.getMin() + i / 2, Map.of()), column.getValue())));
            int n = layers.size();
            layers.add(
                    topic == TabulateResult.Topic.REGIMES
                            ? RegimeFill.of(column.getKey()).area(x, low, high)
                            : column.getValue().contains(Tabulation.NO_ANCHOR)
                                    ? new Layer.Area(column.getKey(), RegimeFill.FLOATING.colour(), x, low, high)
                                    : new Layer.Area(
                                            column.getKey(),
                                            Layer.PALETTE.get(n % Layer.PALETTE.size()),
                                            Layer.Hatch.nth(n),
                                            x,
                                            low,
                                            high));
            low = high;
        }
        return layers;
    }

    /** How the shares of all currencies changed from the first year to the last, in a sentence. */
    Optional<String> change() {
        NavigableMap<Integer, Map<String, Double>> all = new TreeMap<>(years.getOrDefault(Grouping.ALL, Map.of()));
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Function<Map.Entry<Integer, Map<String, Double>>, String> shares = year -> "In " + year.getKey() + ": "
                + columns.entrySet().stream()
                        .filter(column -> Math.round(100 * TabulateNames.sum(year.getValue(), column.getValue())) != 0)
                        .map(column -> (column.getKey().matches("[A-Z][a-z]+")
                                        ? column.getKey().toLowerCase(Locale.ROOT)
                                        : column.getKey())
                                + "\u00a0"
                                + Digits.fixed(100 * TabulateNames.sum(year.getValue(), column.getValue()), 0) + "%")
                        .collect(Collectors.joining(", "))
                + ".";
        return Optional.of(
                shares.apply(all.firstEntry()) + (all.size() == 1 ? "" : " " + shares.apply(all.lastEntry())));
    }

    Csv series() {
        boolean monthly = topic == TabulateResult.Topic.BLOCS;
        List<String> names =
                List.copyOf(requireNonNull(overall.get(Grouping.ALL)).keySet());
        Csv csv = new Csv(Stream.concat(
                        Stream.of("group", monthly ? "month" : "year", "currencies"),
                        names.stream()
                                .map(name -> topic == TabulateResult.Topic.REGIMES
                                        ? name
                                        : (monthly ? "weight" : "share") + TabulateNames.capitalised(name)))
                .toArray(String[]::new));
        paths().forEach((group, path) -> path.forEach(point -> csv.row(Stream.concat(
                        Stream.of(
                                result.labels().get(group),
                                monthly
                                        ? YearMonth.from(point.start())
                                        : point.start().getYear(),
                                point.currencies()),
                        names.stream().map(point.means()::get))
                .toArray())));
        return csv;
    }
}
