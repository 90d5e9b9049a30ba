package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.MonthNames;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;

/** Joins dates that are split over columns, where a year or month is often written only when it changes. */
final class SplitDates {
    private static final Set<String> YEAR = Set.of("year", "yr", "ano", "anio", "jahr", "annee", "anno", "年");
    private static final Set<String> MONTH = Set.of("month", "mon", "mes", "monat", "mois", "mese", "月");
    private static final Set<String> DAY = Set.of("day", "dia", "tag", "jour", "giorno", "日");
    private static final int LAST_HEADER_ROW = 40;

    private final int year;
    private final int month;
    private final int day;

    /** Whether the column of months holds quarters. */
    private final boolean quarterly;

    private final Location file;
    private int currentYear;
    private int currentMonth;
    private int direction;

    private SplitDates(int year, int month, int day, boolean quarterly, Location file) {
        this.year = year;
        this.month = month;
        this.day = day;
        this.quarterly = quarterly;
        this.file = file;
    }

    /** The sheet with each date whole in its year's column; unchanged if its dates are not split. */
    static Sheet joined(Sheet sheet, Location file) {
        List<Row> rows = sheet.rows();
        for (int r = 0; r + 1 < Math.min(LAST_HEADER_ROW, rows.size()); r++) {
            List<String> header = rows.get(r).cells();
            if (header.stream().anyMatch(DateText::looksLikeDate)
                    && header.stream().anyMatch(NumberText::isNumber)) {
                break;
            }
            List<String> keys = header.stream().limit(50).map(SeriesLabel::key).toList();
            List<Row> below = rows.subList(r + 1, rows.size());
            SplitDates dates = of(keys, below.get(0).cells(), file);
            if (dates != null
                    && below.stream()
                            .limit(3)
                            .noneMatch(row -> row.cells().stream().anyMatch(DateText::looksLikeDate))) {
                return sheet.rewritten(r, row -> dates.join(row, header));
            }
        }
        return sheet;
    }

    /** The parts have a heading each, or share one over a year, a month and perhaps a day. */
    private static @Nullable SplitDates of(List<String> keys, List<String> first, Location file) {
        int year = ListUtils.indexOf(keys, YEAR::contains);
        int month = ListUtils.indexOf(keys, MONTH::contains);
        if (year >= 0 && (month >= 0 || keys.contains("quarter")) && !keys.contains("date")) {
            return month < 0
                    ? new SplitDates(year, keys.indexOf("quarter"), -1, true, file)
                    : new SplitDates(year, month, ListUtils.indexOf(keys, DAY::contains), false, file);
        }
        boolean shared = keys.indexOf("date") <= 0
                && keys.size() > 2
                && keys.get(1).isEmpty()
                && keys.stream().skip(2).anyMatch(key -> !key.isEmpty())
                && yearIn(first.get(0)) > 0
                && monthIn(Row.cell(first, 1)) > 0;
        return shared ? new SplitDates(0, 1, keys.get(2).isEmpty() ? 2 : -1, false, file) : null;
    }

    private List<String> join(Row row, List<String> header) {
        List<String> cells = new ArrayList<>(row.cells());
        if (cells.size() <= Math.max(year, Math.max(month, day))) {
            currentYear = yearIn(Row.cell(cells, year)) > 0 ? yearIn(cells.get(year)) : currentYear;
            return cells;
        }
        String date = cells.get(year).equals(header.get(year))
                        && cells.get(month).equals(header.get(month))
                        && cells.stream().noneMatch(NumberText::isNumber)
                ? "date"
                : date(cells, row);
        IntStream.of(month, day).filter(c -> c >= 0).forEach(c -> cells.set(c, ""));
        cells.set(year, date);
        return cells;
    }

    /** What is no date is passed on as it stands, for the table to skip or refuse. */
    private String date(List<String> cells, Row row) {
        String yearText = Row.shown(cells.get(year));
        String monthText = Row.shown(cells.get(month));
        if (quarterly && !(yearText + monthText).isEmpty()) {
            return DateText.whole(yearText) + "-Q" + DateText.whole(monthText).replaceFirst("(?i)^q", "");
        }
        String dayText = DateText.whole(Row.cell(cells, day));
        String asWritten = Stream.of(yearText, monthText, dayText)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
        if ((!yearText.isEmpty() && yearIn(yearText) == 0) || (!monthText.isEmpty() && monthIn(monthText) == 0)) {
            return asWritten;
        }
        if (yearIn(yearText) > 0) {
            currentYear = yearIn(yearText);
            currentMonth = 0;
            direction = 0;
        }
        if (!monthText.isEmpty()) {
            int step = currentMonth == 0 ? 0 : monthIn(monthText) - currentMonth;
            if (step * direction < 0 || Math.abs(step) == 11) {
                throw new Refusal(
                        file.atLine(row.line()), "the months start over here, but the row has no year. Write it in.");
            }
            direction = step == 0 ? direction : step;
            currentMonth = monthIn(monthText);
        }
        if (currentYear == 0 || currentMonth == 0 || (day < 0 ? monthText.isEmpty() : !dayText.matches("\\d\\d?"))) {
            return asWritten;
        }
        return day < 0
                ? YearMonth.of(currentYear, currentMonth).atEndOfMonth().toString()
                : Words.format("%d-%02d-%02d", currentYear, currentMonth, Integer.parseInt(dayText));
    }

    private static int yearIn(String cell) {
        return DateText.whole(cell).matches("(1[6-9]|20)\\d\\d") ? Integer.parseInt(DateText.whole(cell)) : 0;
    }

    private static int monthIn(String cell) {
        String text = DateText.whole(cell);
        return text.matches("(?i)m?(0?[1-9]|1[0-2])")
                ? Integer.parseInt(text.replaceAll("\\D", ""))
                : MonthNames.of(text);
    }
}
