package dev.defacto.data.read;

import dev.defacto.spec.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with dates along the top and a row for each series, perhaps in several blocks, as in the IMF's months. */
final class DatesAcross {
    /** 2000, or the World Bank's "2000 [YR2000]". */
    private static final Pattern YEAR = Pattern.compile("((?:19|20)\\d\\d)(?: \\[YR\\1])?");

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final Sheet sheet;
    private final Observations observations;
    private final Optional<ImfReport> report;

    private DatesAcross(Sheet sheet, Observations observations) {
        this.sheet = sheet;
        this.observations = observations;
        report = ImfReport.of(sheet.head().stream().map(Row::cells).toList());
    }

    /** Reads the sheet if its dates run across, and says whether they did. */
    static boolean read(Sheet sheet, Observations observations) {
        if (observations.spec.date() != null || !runsAcross(sheet)) {
            return false;
        }
        int[] headers = IntStream.concat(
                        IntStream.range(0, sheet.rows().size())
                                .filter(r -> isHeader(sheet.rows().get(r).cells())),
                        IntStream.of(sheet.rows().size()))
                .toArray();
        DatesAcross reader = new DatesAcross(sheet, observations);
        IntStream.range(1, headers.length)
                .forEach(i -> reader.readBlock(
                        sheet.rows().get(headers[i - 1]), sheet.rows().subList(headers[i - 1] + 1, headers[i])));
        return true;
    }

    private void readBlock(Row header, List<Row> rows) {
        List<String> headings = header.cells();
        List<String> dates = headings.stream().map(DatesAcross::date).toList();
        int first = IntStream.range(0, dates.size())
                .filter(c -> !dates.get(c).isEmpty())
                .findFirst()
                .orElseThrow();
        DateText.Span finest = Collections.min(dates.stream()
                .filter(date -> !date.isEmpty())
                .map(DateText::span)
                .toList());
        if (dates.stream().anyMatch(date -> !date.isEmpty() && DateText.span(date) != finest)) {
            observations.notes.add("Of the frequencies side by side, only the highest is read.");
        }
        List<Row> data = rows.stream()
                .filter(row -> row.cells().stream()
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
            String name = name(row, first, distinct ? 1 : first);
            RawSeries series =
                    observations.series(report.map(imf -> imf.heading(name)).orElseGet(() -> Heading.plain(name)));
            for (int c = 1; c < cells.size(); c++) {
                String date = Row.cell(dates, c);
                if (!date.isEmpty() && DateText.span(date) == finest) {
                    observations.add(series, observations.date(date, header.line()), cells.get(c), row.line());
                } else if (date.isEmpty()
                        && NumberText.isNumber(cells.get(c))
                        && (c > first || DIGIT.matcher(Row.cell(headings, c)).find())) {
                    throw new Refusal(
                            observations.file.atLine(row.line()),
                            "the value in column " + (c + 1) + " has no date above it in row " + header.line()
                                    + ". Mend the header or remove the value.");
                }
            }
        }
    }

    private static String name(Row row, int labelColumns, int labelsUsed) {
        return row.cells().stream()
                .limit(labelColumns)
                .map(Row::shown)
                .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell))
                .limit(labelsUsed)
                .collect(Collectors.joining(" "));
    }

    /** A heading as the text of a date; empty if it is none. */
    private static String date(String heading) {
        Matcher year = YEAR.matcher(Row.shown(heading));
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
        boolean headed = false;
        for (Row row : sheet.head()) {
            List<String> cells = row.cells();
            if (isHeader(cells)) {
                headed |= cells.get(0).equalsIgnoreCase("Currency")
                        || cells.stream().filter(cell -> !date(cell).isEmpty()).count() > 2;
            } else if (cells.stream().anyMatch(NumberText::isNumber)
                    && cells.stream().anyMatch(DateText::looksLikeDate)) {
                return false;
            }
        }
        return headed;
    }
}
