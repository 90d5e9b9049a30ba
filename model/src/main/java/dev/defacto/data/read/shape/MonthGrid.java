package dev.defacto.data.read.shape;

import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.MonthNames;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One series in a grid, with a row for each year and a column for each month. */
final class MonthGrid {
    private static final int LAST_HEADER_ROW = 40;
    private static final Pattern YEAR = Pattern.compile("(?:1[6-9]|20)\\d\\d");
    private static final Pattern NUMBERED = Pattern.compile("(?i)m?(0?[1-9]|1[0-2])月?");
    private static final Set<String> YEAR_WORDS = Vocabulary.set("years of a grid");

    private MonthGrid() {}

    /** Reads the sheet if it is such a grid, and says whether it was. */
    static boolean read(Sheet sheet, Observations observations) {
        List<Row> rows = sheet.rows();
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, rows.size()); r++) {
            List<String> header = rows.get(r).cells();
            List<Integer> months = months(header.stream().limit(40).toList());
            int january = months.indexOf(1);
            List<Row> below = rows.subList(r + 1, rows.size());
            if (january > 0 && IntStream.rangeClosed(1, 12).allMatch(months::contains)) {
                OptionalInt years = IntStream.range(0, january)
                        .filter(c -> below.stream().limit(5).anyMatch(row -> isYear(row, c)))
                        .findFirst();
                if (years.isPresent()) {
                    observations.addTitles(rows.subList(0, r));
                    read(below, months, years.getAsInt(), header, sheet, observations);
                    return true;
                }
            }
        }
        return false;
    }

    private static void read(
            List<Row> rows,
            List<Integer> months,
            int years,
            List<String> header,
            Sheet sheet,
            Observations observations) {
        int[] dated = Vectors.where(0, months.size(), c -> months.get(c) > 0);
        int first = dated[0];
        int last = dated[dated.length - 1];
        String corner = Row.shown(header.get(years));
        for (Row row : rows) {
            List<String> cells = row.cells();
            if (!isYear(row, years)) {
                if (Row.cell(cells, years).matches("(?s)|.?\\d.*")
                        && cells.stream().skip(first).anyMatch(NumberText::isNumber)) {
                    throw new Refusal(
                            observations.file.atLine(row.line()),
                            "this row has numbers, but " + Words.quote(Row.shown(Row.cell(cells, years)))
                                    + " is not a year. Mend it, or remove the row.");
                }
                continue;
            }
            if (months.get(first) != 1) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "the months do not start with January, so it is unclear which year each belongs to. Put them in calendar years.");
            }
            boolean latest =
                    rows.subList(rows.indexOf(row) + 1, rows.size()).stream().noneMatch(next -> isYear(next, years))
                            || row.equals(rows.get(0));
            if (sheet.separator() != Sheet.WORKBOOK
                    && cells.size() <= last
                    && (!latest || (sheet.separator() == ' ' && months.size() > last + 1))) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has fewer cells than the header has months. Mark each missing value.");
            }
            // Any other column before the months names the series.
            String own = IntStream.range(0, first)
                    .filter(c -> c != years)
                    .mapToObj(c -> Row.shown(Row.cell(cells, c)))
                    .collect(Collectors.joining(" "))
                    .strip();
            String name = !own.isEmpty() ? own : YEAR_WORDS.contains(SeriesLabel.key(corner)) ? "value" : corner;
            RawSeries series = observations.series(
                    own.isEmpty()
                            ? new SeriesLabel(
                                    name,
                                    Stream.concat(Stream.of(name), observations.titles.stream())
                                            .toList(),
                                    Map.of(),
                                    first + 1,
                                    0,
                                    0)
                            : new SeriesLabel(name, List.of(name), Map.of()));
            for (int c : dated) {
                String date = YearMonth.of(Integer.parseInt(DateText.whole(cells.get(years))), months.get(c))
                        .atEndOfMonth()
                        .toString();
                observations.add(series, observations.date(date, row.line()), Row.cell(cells, c), row.line());
            }
        }
        observations.notes.add("A grid of years by months.");
    }

    private static boolean isYear(Row row, int column) {
        return YEAR.matcher(DateText.whole(row.cell(column))).matches();
    }

    private static List<Integer> months(List<String> headings) {
        return (headings.size() > 12 ? MonthNames.inOneLanguage(headings) : Optional.<List<Integer>>empty())
                .orElseGet(() -> headings.stream().map(MonthGrid::month).toList());
    }

    private static int month(String heading) {
        Matcher number = NUMBERED.matcher(Row.shown(heading));
        return number.matches() ? Integer.parseInt(number.group(1)) : MonthNames.of(heading);
    }
}
