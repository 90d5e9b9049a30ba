package dev.defacto.report.present;

import dev.defacto.classify.panel.CountryVerdicts;
import dev.defacto.countries.CountryYear;
import dev.defacto.crises.CrisesMethod;
import dev.defacto.crises.CrisesOptions;
import dev.defacto.crises.CrisesResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each currency's crises, their number over time, and the panel. */
final class CrisesPresenter implements Presenter<CrisesResult> {
    private static final int MID_MONTH = 15;

    @Override
    public Class<CrisesResult> resultType() {
        return CrisesResult.class;
    }

    @Override
    public String title() {
        return "Currency crises";
    }

    @Override
    public String title(List<CrisesResult> results) {
        return title() + byRule(results);
    }

    private static boolean isByPressure(CrisesResult result) {
        return result.settings().rule() == CrisesOptions.Criterion.PRESSURE;
    }

    private static String byRule(List<CrisesResult> results) {
        return isByPressure(results.get(0)) ? ", by exchange market pressure" : "";
    }

    @Override
    public Panel panel(CrisesResult result) {
        PanelBuilder<CrisesResult> rows = counts(List.of(result), one -> List.of());
        rows.row("dates", "Start (depreciation)", one -> new Cell.Lines(dates(one)));
        return rows.build("");
    }

    @Override
    public List<Panel> mainPanels(Section<CrisesResult> section) {
        PanelBuilder<CrisesResult> rows = counts(section.results(), result -> List.of(section.label(result)));
        rows.row("dates", "Start (depreciation)", result -> new Cell.Prose(String.join(", ", dates(result))));
        return List.of(RowKeys.of(
                rows.transposed("", "Country"),
                section.results().stream().map(CrisesResult::currency).toList()));
    }

    private static PanelBuilder<CrisesResult> counts(
            List<CrisesResult> results, Function<CrisesResult, List<String>> heading) {
        PanelBuilder<CrisesResult> rows = new PanelBuilder<>(results, heading);
        rows.row(
                "years",
                "Years",
                result -> Cell.word(result.years().get(0).year() + "–"
                        + result.years().get(result.years().size() - 1).year()));
        rows.row("crises", "Crises", result -> new Cell.Count(result.crises().size()));
        return rows;
    }

    private static List<String> dates(CrisesResult result) {
        return result.crises().isEmpty()
                ? List.of("None")
                : result.crises().stream()
                        .map(crisis -> (start(crisis, "MMM yyyy") + " (" + percent(crisis.depreciation()) + ")")
                                .replace(' ', '\u00a0'))
                        .toList();
    }

    private static String start(CrisesResult.Crisis crisis, String pattern) {
        return crisis.month() == null
                ? String.valueOf(crisis.year())
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date(crisis));
    }

    private static LocalDate date(CrisesResult.Crisis crisis) {
        return crisis.month() == null
                ? LocalDate.of(crisis.year(), 7, 1)
                : LocalDate.of(crisis.year(), crisis.month(), MID_MONTH);
    }

    private static String percent(double share) {
        return Digits.count(Math.round(100 * share)) + "%";
    }

    @Override
    public List<String> notes(List<CrisesResult> results) {
        return results.stream()
                .flatMap(
                        result -> Stream.of(
                                result.settings().definition(),
                                isByPressure(result)
                                        ? "The depreciation is the rise in that price in the month of the start."
                                        : "The month is that of the year's largest rise, and the depreciation is the rise over the year. A change of unit is not counted as a move."))
                .distinct()
                .toList();
    }

    @Override
    public List<Episode> episodes(CrisesResult result) {
        return result.crises().stream()
                .map(crisis -> new Episode(
                        isByPressure(result) ? "Crisis of pressure" : "Currency crisis",
                        date(crisis),
                        date(crisis),
                        sentence(result, crisis)))
                .toList();
    }

    private static String sentence(CrisesResult result, CrisesResult.Crisis crisis) {
        String price = "price of " + result.settings().reference() + " " + moved(crisis.depreciation());
        Double reserves = crisis.reserves();
        return reserves != null
                ? "In " + start(crisis, "MMMM yyyy") + " the " + price + ", and reserves " + moved(reserves) + "."
                : "In " + crisis.year() + " the " + price
                        + (crisis.month() == null ? "." : ", most in " + start(crisis, "MMMM") + ".");
    }

    private static String moved(double share) {
        return Math.round(100 * share) == 0
                ? "hardly moved"
                : (share > 0 ? "rose by " : "fell by ") + percent(Math.abs(share));
    }

    /** Of a single currency, the count says less than its row of the main table. */
    @Override
    public List<Exhibit> summary(Section<CrisesResult> section) {
        return section.results().size() == 1 ? Presenter.super.summary(section) : List.of(count(section));
    }

    private static Figure count(Section<CrisesResult> section) {
        CrisesMethod.Totals totals = CrisesMethod.Totals.of(section.results());
        List<Layer.Box> bars = totals.years().entrySet().stream()
                .map(year -> new Layer.Box(
                        (double) LocalDate.of(year.getKey(), 2, 1).toEpochDay(),
                        (double) LocalDate.of(year.getKey(), 12, 1).toEpochDay(),
                        0,
                        year.getValue()))
                .toList();
        return new Figure(
                "",
                "Number of currency crises by year" + byRule(section.results()),
                List.of(new Chart(
                        "", Chart.Axis.TIME, Chart.Axis.of("Crises"), List.of(new Layer.Boxes("", Layer.BLUE, bars)))),
                1,
                section.notes(
                        "The " + totals.currencies() + " currencies had "
                                + (totals.crises() == 1 ? "1 crisis." : totals.crises() + " crises."),
                        section.results().get(0).settings().definition()));
    }

    @Override
    public List<Exhibit> exhibits(Section<CrisesResult> section) {
        return List.of(Timeline.of(
                section,
                "timeline",
                "Years of currency crises" + byRule(section.results()),
                List.of(
                        years(
                                "No crisis",
                                "E0E0E0",
                                (result, year) -> !year.inWindow()
                                        && result.in(year.year()).isEmpty()),
                        years(
                                "Crisis",
                                Layer.INK,
                                (result, year) -> result.in(year.year()).isPresent()),
                        years("Too soon after one to count", Layer.PALETTE.get(4), (result, year) -> year.inWindow())),
                section.results().get(0).settings().definition()));
    }

    private static Timeline.Kind<CrisesResult> years(
            String name, String colour, BiPredicate<CrisesResult, CrisesResult.Judged> wanted) {
        return new Timeline.Kind<>(name, colour, result -> {
            List<Timeline.Span> spans = new ArrayList<>();
            result.years().stream().filter(year -> wanted.test(result, year)).forEach(year -> {
                long first = LocalDate.of(year.year(), 1, 1).toEpochDay();
                boolean goesOn = !spans.isEmpty() && spans.get(spans.size() - 1).last() == first;
                spans.add(new Timeline.Span(
                        goesOn ? spans.remove(spans.size() - 1).first() : first,
                        LocalDate.of(year.year() + 1, 1, 1).toEpochDay()));
            });
            return spans;
        });
    }

    @Override
    public Set<String> supporting() {
        return Set.of("timeline");
    }

    @Override
    public Set<String> dataFree() {
        return Set.of("", "timeline", "yearly", CountryVerdicts.SERIES);
    }

    @Override
    public Map<String, Csv> series(Section<CrisesResult> section) {
        List<String> columns = List.of("crisis", "crisisMonth", "crisisDepreciation", "afterCrisis");
        Csv yearly = new Csv(
                Stream.concat(Stream.of("currency", "year"), columns.stream()).toArray(String[]::new));
        Map<String, Map<Integer, List<@Nullable Object>>> cells = new HashMap<>();
        for (CrisesResult result : section.results()) {
            for (CrisesResult.Judged year : result.years()) {
                Optional<CrisesResult.Crisis> crisis = result.in(year.year());
                List<@Nullable Object> row = Arrays.<@Nullable Object>asList(
                        crisis.isPresent() ? 1 : 0,
                        crisis.map(CrisesResult.Crisis::month).orElse(null),
                        crisis.map(CrisesResult.Crisis::depreciation).orElse(null),
                        year.inWindow() ? 1 : 0);
                cells.computeIfAbsent(result.currency(), none -> new HashMap<>())
                        .put(year.year(), row);
                yearly.row(Stream.concat(Stream.of(result.currency(), year.year()), row.stream())
                        .toArray());
            }
        }
        Csv countries = CountryPanel.headed(columns.stream());
        IntSummaryStatistics years = cells.values().stream()
                .flatMap(byYear -> byYear.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        CountryYear.between(years.getMin(), years.getMax())
                .forEach(row -> row.codes().stream()
                        .flatMap(code -> Stream.ofNullable(
                                cells.getOrDefault(code, Map.of()).get(row.year())))
                        .findFirst()
                        .ifPresent(found -> CountryPanel.add(countries, row, found)));
        return new TreeMap<>(Map.of("yearly", yearly, CountryVerdicts.SERIES, countries));
    }
}
