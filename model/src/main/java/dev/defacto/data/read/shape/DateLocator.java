package dev.defacto.data.read.shape;

import dev.defacto.data.Column;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.cells.DateReadings;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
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
import org.apache.commons.collections4.ListUtils;

/** Finds which column of a sheet holds its dates. */
final class DateLocator {
    /** Headings of dates, the likeliest first. */
    private static final List<String> DATE_NAMES = Vocabulary.list("date");

    private final List<List<String>> head;
    private final SourceSpec spec;
    private final Location file;
    private final Observations observations;

    /** The columns that are written as dates. */
    private final List<Integer> written;

    DateLocator(Sheet sheet, Observations observations) {
        head = sheet.head().stream().map(Row::cells).toList();
        this.observations = observations;
        spec = observations.spec;
        file = observations.file;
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
        written = counts.keySet().stream()
                .filter(c -> 4L * most >= numericRows
                        && 4 * counts.getOrDefault(c, 0) > most
                        && !firstValues(c).isEmpty())
                .toList();
    }

    DateField locate() {
        String stated = spec.date();
        if (stated != null) {
            List<String> headings = head.stream()
                    .flatMap(List::stream)
                    .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell) && !DateText.looksLikeDate(cell))
                    .distinct()
                    .limit(40)
                    .toList();
            return named(Column.fold(stated))
                    .or(() -> numbered(stated))
                    .orElseThrow(() -> new Refusal(
                            spec.origin().at("date"), "the file has no column " + Words.unknown(stated, headings)));
        }
        return asWritten()
                .or(() -> DATE_NAMES.stream()
                        .flatMap(name -> named(name).stream())
                        .findFirst())
                .or(this::unnamedCompact)
                .orElseThrow(
                        () -> new Refusal(
                                file,
                                "no rows with a date and a number were found. If the file has them, name their column with 'date' and their form with 'dateFormat'."));
    }

    /** The first row with a date in this column and a number elsewhere; empty if there is none. */
    private List<String> firstValues(int column) {
        return head.stream()
                .filter(cells -> DateText.looksLikeDate(Row.cell(cells, column))
                        && cells.stream().anyMatch(NumberText::isNumber))
                .findFirst()
                .orElse(List.of());
    }

    private boolean agree(int one, int other) {
        return head.stream()
                .filter(cells -> DateText.looksLikeDate(Row.cell(cells, other))
                        && cells.stream().anyMatch(NumberText::isNumber))
                .allMatch(cells -> Row.cell(cells, one).equals(cells.get(other)));
    }

    private Optional<DateField> numbered(String stated) {
        return Optional.of(stated)
                .filter(text -> text.matches("[1-9]\\d{0,3}"))
                .map(text -> Integer.parseInt(text) - 1)
                .filter(column -> head.stream().anyMatch(cells -> cells.size() > column))
                .map(column -> new DateField(column, !written.contains(column), -1));
    }

    private Optional<DateField> asWritten() {
        if (written.isEmpty()) {
            return Optional.empty();
        }
        boolean alike = written.stream().skip(1).allMatch(column -> agree(written.get(0), column));
        List<Integer> called = Stream.of("date", "timeperiod", "period")
                .map(name -> written.stream()
                        .filter(c -> SeriesLabel.key(headingOf(c)).equals(name))
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (!alike && called.size() != 1) {
            List<String> headings = written.stream().map(this::headingOf).toList();
            boolean distinct = !headings.contains("") && Set.copyOf(headings).size() == headings.size();
            observations.ask("several columns hold dates: "
                    + Words.quoteAll(headings.stream()) + ". Name one with 'date': "
                    + SuggestedKeys.choices(
                            "date",
                            distinct
                                    ? headings
                                    : written.stream()
                                            .map(c -> String.valueOf(c + 1))
                                            .toList())
                    + ".");
        }
        return Optional.of(new DateField(alike || called.isEmpty() ? written.get(0) : called.get(0), false, -1));
    }

    private String headingOf(int column) {
        return head.stream()
                .map(cells -> Row.cell(cells, column))
                .takeWhile(cell -> !DateText.looksLikeDate(cell))
                .filter(cell -> !cell.isEmpty())
                .reduce("", (above, below) -> below);
    }

    private Optional<DateField> named(String name) {
        for (int r = 0; r < head.size(); r++) {
            List<String> cells = head.get(r);
            int column = ListUtils.indexOf(
                    cells,
                    cell -> cell.length() >= name.length()
                            && Column.fold(name.contains(":") ? cell : PeriodText.code(cell))
                                    .equals(name));
            if (column >= 0 && Row.filled(cells).count() > 1) {
                List<String> below = head.stream()
                        .skip(r + 1L)
                        .map(row -> Row.cell(row, column))
                        .toList();
                long serials = below.stream().filter(DateReadings::isSerial).count();
                long dates = below.stream().filter(DateText::looksLikeDate).count();
                return Optional.of(new DateField(column, serials > dates, r));
            }
        }
        return Optional.empty();
    }

    private Optional<DateField> unnamedCompact() {
        boolean compact = 2
                        * head.stream()
                                .filter(cells ->
                                        Row.shown(Row.cell(cells, 0)).matches("(19|20)\\d{6}|\\d{3,4}(19|20)\\d\\d"))
                                .count()
                > head.size();
        return compact || spec.dateFormat() != null ? Optional.of(new DateField(0, compact, -1)) : Optional.empty();
    }
}
