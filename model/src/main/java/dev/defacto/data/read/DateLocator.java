package dev.defacto.data.read;

import dev.defacto.data.Column;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds which column of a sheet holds its dates. */
final class DateLocator {
    private static final Set<String> DATE_NAMES = Set.of(
            "date",
            "dates",
            "day",
            "time",
            "period",
            "time period",
            "time_period",
            "observation_date",
            "month",
            "quarter",
            "year",
            "week",
            "timestamp",
            "datetime",
            "fecha",
            "datum",
            "data");

    /**
     * Where the dates are.
     *
     * @param headerIndex the index of the row known to name the column, or -1
     * @param serial whether the dates are plain numbers, which only a heading tells from data
     */
    record Found(List<Integer> columns, int headerIndex, boolean serial) {}

    private final List<List<String>> head;
    private final SourceSpec spec;
    private final Location file;

    DateLocator(Sheet sheet, Observations observations) {
        head = sheet.head().stream().map(Row::cells).toList();
        spec = observations.spec;
        file = observations.file;
    }

    Found locate() {
        String stated = spec.date();
        if (stated != null) {
            return named(Set.of(Column.fold(stated)))
                    .orElseThrow(() -> new Refusal(
                            spec.origin().at("date"),
                            "the file has no column " + Words.quote(stated) + ". "
                                    + Words.suggest(
                                            stated,
                                            head.stream()
                                                    .flatMap(List::stream)
                                                    .filter(cell -> !cell.isEmpty()
                                                            && !NumberText.isNumber(cell)
                                                            && !DateText.looksLikeDate(cell))
                                                    .distinct()
                                                    .limit(40)
                                                    .toList())));
        }
        return written()
                .or(this::yearMonthDay)
                .or(() -> named(DATE_NAMES))
                .or(this::unnamedCompact)
                .orElseThrow(
                        () -> new Refusal(
                                file,
                                "no rows with a date and a number were found. If the file has them, name their column with 'date' and their form with 'dateFormat'."));
    }

    private Optional<Found> written() {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (List<String> cells : head) {
            for (int c = 0; c < cells.size(); c++) {
                if (DateText.looksLikeDate(cells.get(c))) {
                    counts.merge(c, 1, Integer::sum);
                }
            }
        }
        long numericRows = head.stream()
                .filter(cells -> cells.stream().anyMatch(NumberText::isNumber))
                .count();
        int most = counts.values().stream().max(Integer::compare).orElse(0);
        // A date in a title does not make a column of dates.
        if (most == 0 || 4L * most < numericRows) {
            return Optional.empty();
        }
        List<Integer> columns = counts.keySet().stream()
                .filter(c -> 2 * counts.getOrDefault(c, 0) > most)
                .toList();
        int first = columns.get(0);
        boolean alike = head.stream()
                .filter(cells -> DateText.looksLikeDate(Row.cell(cells, first)))
                .allMatch(cells ->
                        columns.stream().allMatch(c -> Row.cell(cells, c).equals(cells.get(first))));
        List<Integer> called = columns.stream()
                .filter(c -> headingOf(c).equalsIgnoreCase("date"))
                .toList();
        if (!alike && called.size() != 1) {
            throw new Refusal(
                    spec.origin().at(),
                    "several columns hold dates: "
                            + Words.list(columns.stream()
                                    .map(c -> Words.quote(headingOf(c)))
                                    .toList()) + ". Name one with 'date', or keep one in the file.");
        }
        return Optional.of(new Found(List.of(alike ? first : called.get(0)), -1, false));
    }

    private String headingOf(int column) {
        return head.stream()
                .map(cells -> Row.cell(cells, column))
                .takeWhile(cell -> !DateText.looksLikeDate(cell))
                .filter(cell -> !cell.isEmpty())
                .reduce("", (above, below) -> below);
    }

    private Optional<Found> yearMonthDay() {
        for (int r = 0; r < head.size(); r++) {
            List<String> names = head.get(r).stream().map(Column::fold).toList();
            if (names.contains("year") && names.contains("month")) {
                return Optional.of(new Found(
                        Stream.of("year", "month", "day")
                                .filter(names::contains)
                                .map(names::indexOf)
                                .toList(),
                        r,
                        false));
            }
        }
        return Optional.empty();
    }

    private Optional<Found> named(Set<String> names) {
        for (int r = 0; r < head.size(); r++) {
            for (int c = 0; c < head.get(r).size(); c++) {
                if (names.contains(Column.fold(head.get(r).get(c)))
                        && head.get(r).stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                    int column = c;
                    List<String> below = head.stream()
                            .skip(r + 1L)
                            .map(cells -> Row.cell(cells, column))
                            .toList();
                    return Optional.of(new Found(
                            List.of(c),
                            r,
                            below.stream().filter(DateColumn::isSerial).count()
                                    > below.stream()
                                            .filter(DateText::looksLikeDate)
                                            .count()));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Found> unnamedCompact() {
        boolean compact = 2
                        * head.stream()
                                .filter(cells -> Row.shown(Row.cell(cells, 0)).matches("(19|20)\\d{6}"))
                                .count()
                > head.size();
        return compact || spec.dateFormat() != null
                ? Optional.of(new Found(List.of(0), -1, compact))
                : Optional.empty();
    }
}
