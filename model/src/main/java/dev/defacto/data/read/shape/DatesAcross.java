package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.MonthNames;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with dates along the top and a row for each series, perhaps in several blocks, as in the IMF's months. */
record DatesAcross(Sheet sheet, Observations observations) {
    /** 2000, or the World Bank's "2000 [YR2000]". */
    private static final Pattern YEAR = Pattern.compile("((?:1[6-9]|20)\\d\\d)(?: \\[YR\\1])?");

    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** Reads the sheet if its dates run across, and says whether they did. */
    static boolean read(Sheet sheet, Observations observations) {
        if (observations.spec.date() != null || !runsAcross(sheet)) {
            return false;
        }
        int[] headers = headers(sheet.rows());
        DatesAcross reader = new DatesAcross(sheet, observations);
        observations.addTitles(sheet.rows().subList(0, headers[0]));
        for (int i = 1; i < headers.length; i++) {
            reader.readBlock(
                    reader.caption(headers[i - 1]),
                    sheet.rows().get(headers[i - 1]),
                    sheet.rows().subList(headers[i - 1] + 1, headers[i]));
        }
        return true;
    }

    /** The index of each header, and then that of the end. A series with no values may still have dates that describe it. */
    private static int[] headers(List<Row> rows) {
        IntStream.Builder headers = IntStream.builder();
        List<String> latest = List.of();
        for (int r = 0; r < rows.size(); r++) {
            if (isHeader(rows.get(r).cells()) && hasOwnDate(rows.get(r).cells(), latest)) {
                headers.add(r);
                latest = rows.get(r).cells();
            }
        }
        return headers.add(rows.size()).build().toArray();
    }

    /** Whether a row has a date other than one that describes its series, under a heading such as "Last updated". */
    private static boolean hasOwnDate(List<String> cells, List<String> header) {
        return IntStream.range(0, cells.size())
                .anyMatch(c -> !date(cells.get(c)).isEmpty() && (c == 0 || !describes(Row.cell(header, c))));
    }

    /** Whether a heading is words, and no damaged date. */
    private static boolean describes(String heading) {
        return heading.chars().anyMatch(Character::isLetter)
                && !heading.startsWith("#")
                && !DIGIT.matcher(heading).find()
                && MonthNames.of(heading) == 0;
    }

    /** The text just above a block's header, if it stands alone. */
    private String caption(int header) {
        for (int r = header - 1; r >= Math.max(0, header - 3); r--) {
            List<String> texts =
                    Row.filled(sheet.rows().get(r).cells()).limit(2).toList();
            if (!texts.isEmpty()) {
                return texts.size() == 1 ? Row.shown(texts.get(0)) : "";
            }
        }
        return "";
    }

    private void readBlock(String caption, Row header, List<Row> rows) {
        List<String> headings = header.cells();
        List<String> dates = PeriodText.withMonthsRestored(
                headings.stream().map(DatesAcross::date).toList());
        int[] dated = Vectors.where(0, dates.size(), c -> !dates.get(c).isEmpty());
        int first = dated[0];
        int last = dated[dated.length - 1];
        List<DateText.Span> spans = dates.stream()
                .map(date -> date.isEmpty() ? DateText.Span.YEAR : DateText.span(date))
                .toList();
        boolean mixed = Arrays.stream(dated).anyMatch(c -> spans.get(c) != spans.get(first));
        if (spans.contains(DateText.Span.MONTH)) {
            refuseStrayDays(dates, header);
        }
        if (mixed) {
            observations.notes.add("Of the frequencies side by side, only each series' highest is read.");
        }
        // Periods of several lengths cannot be read as one column of dates.
        List<String> days = mixed ? dates.stream().map(PeriodText::lastDay).toList() : dates;
        List<String> keys = headings.stream().limit(first).map(SeriesLabel::key).toList();
        List<Row> data = rows.stream()
                .filter(row -> row.cells().stream()
                        .limit(last + 1L)
                        .skip(first)
                        .anyMatch(cell -> DIGIT.matcher(cell).find()))
                .toList();
        // Where the first label repeats, as a country does for each indicator, all labels make the name.
        boolean distinct =
                data.stream().map(row -> name(row, first, 1)).distinct().count() == data.size();
        for (Row row : data) {
            List<String> cells = row.cells();
            if (sheet.separator() != Sheet.WORKBOOK
                    && dates.stream().skip(cells.size()).anyMatch(date -> !date.isEmpty())) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has fewer cells than the header has dates, so it is cut short or lacks a separator. Mark each missing value.");
            }
            RawSeries series = observations.series(label(name(row, first, distinct ? 1 : first), keys, cells, caption));
            DateText.Span finest = Collections.min(IntStream.range(first, Math.min(cells.size(), dates.size()))
                    .filter(c -> !dates.get(c).isEmpty()
                            && DIGIT.matcher(cells.get(c)).find())
                    .mapToObj(spans::get)
                    .collect(Collectors.toCollection(() -> EnumSet.of(DateText.Span.YEAR))));
            for (int c = 1; c < cells.size(); c++) {
                String date = Row.cell(dates, c);
                if (!date.isEmpty() && spans.get(c) == finest) {
                    observations.add(series, observations.date(days.get(c), header.line()), cells.get(c), row.line());
                } else if (date.isEmpty()
                        && NumberText.isNumber(cells.get(c))
                        && (c > last
                                ? !describes(Row.cell(headings, c))
                                : c > first
                                        || DIGIT.matcher(Row.cell(headings, c)).find())) {
                    throw new Refusal(
                            observations.file.atLine(row.line()),
                            "the value in column " + (c + 1) + " has no date above it in row " + header.line()
                                    + ". Mend the header or remove the value.");
                }
            }
        }
    }

    /** Days among months, and no two a week apart, are no daily or weekly series: a spreadsheet has read Jan-16 as the 16th of January. */
    private void refuseStrayDays(List<String> dates, Row header) {
        List<String> days = dates.stream().filter(DateText::isIso).toList();
        Set<Long> epochDays = days.stream()
                .flatMap(day -> Stream.ofNullable(DateText.read(day, DateText.Order.YEAR_FIRST)))
                .map(LocalDate::toEpochDay)
                .collect(Collectors.toSet());
        if (!days.isEmpty() && epochDays.stream().noneMatch(day -> epochDays.contains(day + 7))) {
            throw new Refusal(
                    observations.file.atLine(header.line()),
                    "the header has days such as " + Words.quote(days.get(0))
                            + " among its months, so a spreadsheet seems to have converted some of them. Use the file as it was downloaded, or write all months alike.");
        }
    }

    private static SeriesLabel label(String name, List<String> keys, List<String> cells, String caption) {
        Map<String, String> fields = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        double amount = 0;
        for (int c = 0; c < keys.size(); c++) {
            String cell = Row.shown(Row.cell(cells, c));
            fields.putIfAbsent(keys.get(c), cell);
            lines.add(cell);
            amount = SeriesLabel.namesAnAmount(keys.get(c)) ? SeriesLabel.amountIn(cell) : amount;
        }
        fields.put("caption", caption);
        return new SeriesLabel(name, lines, fields, 0, 0, amount);
    }

    private static String name(Row row, int labelColumns, int labelsUsed) {
        return row.cells().stream()
                .limit(labelColumns)
                .map(Row::shown)
                .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell) && !DateText.looksLikeDate(cell))
                .limit(labelsUsed)
                .collect(Collectors.joining(" "));
    }

    /** A heading as the text of a date; empty if it is none. */
    private static String date(String heading) {
        Matcher year = YEAR.matcher(DateText.whole(heading));
        return year.matches() ? year.group(1) : DateText.looksLikeDate(heading) ? heading : "";
    }

    private static boolean isHeader(List<String> cells) {
        if (!date(cells.get(0)).isEmpty()
                || cells.stream()
                        .anyMatch(
                                cell -> NumberText.isNumber(cell) && date(cell).isEmpty())) {
            return false;
        }
        List<String> dates = cells.stream()
                .map(DatesAcross::date)
                .filter(date -> !date.isEmpty())
                .toList();
        // A row of values near 2000 is not a run of years.
        return dates.stream().anyMatch(DateText::looksLikeDate)
                || (dates.size() > 2
                        && IntStream.range(1, dates.size())
                                .allMatch(
                                        i -> Integer.parseInt(dates.get(i)) == Integer.parseInt(dates.get(i - 1)) + 1));
    }

    private static boolean runsAcross(Sheet sheet) {
        List<String> header = List.of();
        for (Row row : sheet.head()) {
            List<String> cells = row.cells();
            if (isHeader(cells) && hasOwnDate(cells, header)) {
                boolean ofPeriods = cells.get(0).equalsIgnoreCase("Currency")
                        || cells.stream().filter(cell -> !date(cell).isEmpty()).count() > 2;
                header = ofPeriods ? cells : header;
            } else if (cells.stream().anyMatch(NumberText::isNumber)
                    && hasOwnDate(
                            cells.stream()
                                    .map(cell -> DateText.looksLikeDate(cell) ? cell : "")
                                    .toList(),
                            header)) {
                return false;
            }
        }
        return !header.isEmpty();
    }
}
