package dev.defacto.report.present.crises;

import dev.defacto.countries.CountryYear;
import dev.defacto.crises.CrisesMethod;
import dev.defacto.crises.CrisesOptions;
import dev.defacto.crises.CrisesResult;
import dev.defacto.crises.CrisesResult.Crisis;
import dev.defacto.crises.CrisesResult.Judged;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.CountryYearColumns;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Timeline;
import dev.defacto.spec.PlotSpec;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Each currency's crises, their number over time, and the panel. */
public final class CrisesPresenter implements Presenter<CrisesResult> {
    @Override
    public String title() {
        return "Currency crises";
    }

    @Override
    public Panel panel(CrisesResult result) {
        return measures(PanelBuilder.of(result), Cell::lines).itemsAsColumns();
    }

    private static PanelBuilder<CrisesResult> measures(
            PanelBuilder<CrisesResult> panel, Function<List<String>, Cell> list) {
        return panel.row("years", "Years", CrisesPresenter::years)
                .row("crises", "Crises", one -> Cell.count(one.crises().size()))
                .row("dates", "Start (depreciation)", one -> list.apply(dates(one)));
    }

    @Override
    public Notes notes(Section<CrisesResult> section) {
        return section.notes()
                .add(section.union(result -> List.of(result.settings().definition(), measure(result))));
    }

    private static String measure(CrisesResult result) {
        return isByPressure(result)
                ? "The depreciation is the rise in that price in the month of the start."
                : "The month is that of the year's largest rise, and the depreciation is the rise over the year. A change of unit is not counted as a move.";
    }

    @Override
    public List<Exhibit> exhibits(Section<CrisesResult> section) {
        String byRule = isByPressure(section.first()) ? ", by exchange market pressure" : "";
        PanelBuilder<CrisesResult> rows = new PanelBuilder<>();
        section.results().forEach(result -> rows.item(result.currency(), section.label(result), result));
        measures(rows, dates -> Cell.prose(String.join(", ", dates)));
        return List.of(
                new Table("", title() + byRule, rows.itemsAsRows("Country"), notes(section)),
                // Of a single currency, the count says less than its row of the main table.
                section.results().size() == 1
                        ? section.inBrief(title())
                        : count(section, byRule).inSummary(),
                timeline(section, byRule).inAppendix());
    }

    private static Figure count(Section<CrisesResult> section, String byRule) {
        CrisesMethod.Totals totals = CrisesMethod.Totals.of(section.results());
        Chart chart = new Plot(PlotSpec.Kind.BAR, false, List.of(""))
                .overTime(
                        ChartTitle.NONE,
                        "Crises",
                        totals.years().entrySet(),
                        year -> LocalDate.of(year.getKey(), 7, 1),
                        (line, year) -> year.getValue());
        String crises = totals.crises() == 1 ? "1 crisis." : totals.crises() + " crises.";
        Notes notes = section.notes(
                "The " + totals.currencies() + " currencies had " + crises,
                section.first().settings().definition());
        return Figure.grid("", "Number of currency crises by year" + byRule, List.of(chart), notes)
                .freeOfData();
    }

    private static Figure timeline(Section<CrisesResult> section, String byRule) {
        List<Timeline.State<CrisesResult>> states = List.of(
                state("No crisis", "E0E0E0", false, false),
                state("Crisis", Colours.INK, true, false),
                state("Too soon after one to count", Colours.PALETTE.get(4), false, true));
        String note = section.first().settings().definition();
        return Timeline.of(section, "timeline", "Years of currency crises" + byRule, states, note);
    }

    private static Timeline.State<CrisesResult> state(String name, String colour, boolean crisis, boolean inWindow) {
        return new Timeline.State<>(name, colour, Texture.Hatch.NONE, result -> {
            List<Timeline.Span> spans = new ArrayList<>();
            result.years().stream()
                    .filter(year -> year.inWindow() == inWindow
                            && result.in(year.year()).isPresent() == crisis)
                    .map(year -> LocalDate.of(year.year(), 1, 1))
                    .forEach(start -> Timeline.extend(
                            spans, start.toEpochDay(), start.plusYears(1).toEpochDay()));
            return spans;
        });
    }

    @Override
    public Chronicle history(CrisesResult result) {
        String name = isByPressure(result) ? "Crisis of pressure" : "Currency crisis";
        List<Episode> crises = result.crises().stream()
                .map(crisis -> new Episode(name, date(crisis), date(crisis), sentence(result, crisis)))
                .toList();
        return new Chronicle(List.of(), crises);
    }

    @Override
    public Map<String, Csv> series(Section<CrisesResult> section) {
        List<String> columns = List.of("crisis", "crisisMonth", "crisisDepreciation", "afterCrisis");
        Csv yearly = new Csv("currency", "year", columns);
        NavigableMap<Integer, Map<String, List<?>>> cells = new TreeMap<>();
        for (CrisesResult result : section.results()) {
            for (Judged year : result.years()) {
                Optional<Crisis> crisis = result.in(year.year());
                List<?> row = Arrays.<@Nullable Object>asList(
                        crisis.isPresent() ? 1 : 0,
                        crisis.map(Crisis::month).orElse(null),
                        crisis.map(Crisis::depreciation).orElse(null),
                        year.inWindow() ? 1 : 0);
                cells.computeIfAbsent(year.year(), none -> new HashMap<>()).put(result.currency(), row);
                yearly.row(result.currency(), year.year(), row);
            }
        }
        Csv countries = new Csv(CountryYearColumns.HEADER, columns);
        CountryYear.between(cells.firstKey(), cells.lastKey())
                .forEach(row -> row.tender().codes().stream()
                        .map(cells.getOrDefault(row.year(), Map.of())::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(found -> countries.row(CountryYearColumns.of(row), found)));
        return Map.of("yearly", yearly.freeOfData(), CountryYearColumns.SERIES, countries.freeOfData());
    }

    private static boolean isByPressure(CrisesResult result) {
        return result.settings().rule() == CrisesOptions.Criterion.PRESSURE;
    }

    private static Cell years(CrisesResult result) {
        List<Judged> years = result.years();
        return Cell.word(years.get(0).year() + "–" + years.get(years.size() - 1).year());
    }

    private static List<String> dates(CrisesResult result) {
        return result.crises().isEmpty()
                ? List.of("None")
                : result.crises().stream()
                        .map(crisis -> (start(crisis, "MMM yyyy") + " (" + percent(crisis.depreciation()) + ")")
                                .replace(' ', '\u00a0'))
                        .toList();
    }

    private static String start(Crisis crisis, String pattern) {
        return crisis.month() == null
                ? String.valueOf(crisis.year())
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date(crisis));
    }

    /** The middle of its month, or else of its year. */
    private static LocalDate date(Crisis crisis) {
        Integer month = crisis.month();
        return month == null ? LocalDate.of(crisis.year(), 7, 1) : LocalDate.of(crisis.year(), month, 15);
    }

    private static String percent(double share) {
        return Digits.count(Math.round(100 * share)) + "%";
    }

    private static String sentence(CrisesResult result, Crisis crisis) {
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
}
