package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.DateColumn;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.NumberText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Collects the dated cells of a file. Every layout ends here, so all share the rules for dates and numbers. */
public final class Observations {
    private static final int MOST_TITLES = 30;

    final SourceSpec spec;
    final Location file;
    final List<String> notes = new ArrayList<>();

    /** The texts above the table. */
    final Set<String> titles = new LinkedHashSet<>();

    /** The header of a table with a column for each series. */
    List<String> header = List.of();

    private final Sheet sheet;

    private final List<Problem> questions = new ArrayList<>();
    private final Map<String, Integer> dateIndexes = new HashMap<>();
    private final List<String> dates = new ArrayList<>();
    private final List<Integer> dateLines = new ArrayList<>();
    private final Map<SeriesLabel, RawSeries> series = new LinkedHashMap<>();
    private final Set<String> missing;

    Observations(Sheet sheet, SourceSpec spec, Location file) {
        this.sheet = sheet.with(List.of());
        this.spec = spec;
        this.file = file;
        missing = spec.missing().stream()
                .map(mark -> mark.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** The index under which cells of this date are added. */
    int date(String cell, int line) {
        String text = DateText.whole(cell);
        Integer known = dateIndexes.putIfAbsent(text, dates.size());
        if (known != null) {
            return known;
        }
        if (dates.size() == Bounds.DATES) {
            throw new Refusal(
                    file.atLine(line),
                    "the file has more than the limit of " + Words.count(Bounds.DATES, "date")
                            + ". Keep one value a day, for the years that the study needs.");
        }
        dates.add(text);
        dateLines.add(line);
        return dates.size() - 1;
    }

    RawSeries series(SeriesLabel label) {
        if (series.size() > Bounds.SERIES) {
            throw new Refusal(
                    file,
                    "the file has more than the limit of " + Words.format("%,d", Bounds.SERIES)
                            + " series. Keep those that the study needs, or filter its rows with 'where'.");
        }
        return series.computeIfAbsent(label, RawSeries::new);
    }

    void add(RawSeries raw, int date, String cell, int line) {
        if (missing.isEmpty() || !isStatedMissing(Row.shown(cell))) {
            raw.add(date, cell, line);
        }
    }

    private boolean isStatedMissing(String text) {
        return missing.contains(text.toLowerCase(Locale.ROOT)) || missing.contains(text.replaceFirst("[.,]0+$", ""));
    }

    /** Keeps the rows with at most three texts, which name no column. */
    void addTitles(List<Row> above) {
        above.stream()
                .limit(MOST_TITLES)
                .map(row -> Row.filled(row.cells()).limit(4).map(Row::shown).toList())
                .filter(cells -> cells.size() < 4)
                .forEach(titles::addAll);
    }

    /** Notes a choice that only the study can make. Reading goes on with a guess, so that one message can hold every such choice. */
    void ask(String question) {
        questions.add(new Problem(spec.origin().at(), question));
    }

    public List<Problem> questions() {
        return questions.stream().distinct().toList();
    }

    /** What goes wrong after a guess may be the guess's fault. */
    public Refusal questionsOr(Refusal refusal) {
        return questions.isEmpty() ? refusal : new Refusal(questions());
    }

    public List<String> notes() {
        return notes.stream().distinct().toList();
    }

    public FileContext context() {
        return new FileContext(List.copyOf(titles), header, sheet.facts(), file, spec);
    }

    public String format() {
        return sheet.format() + (sheet.name().isEmpty() ? "" : ", sheet " + Words.quote(sheet.name()));
    }

    public List<RawSeries> all() {
        return List.copyOf(series.values());
    }

    public DateColumn.Dates dates() {
        if (dates.isEmpty()) {
            throw new Refusal(file, "the file has no rows of data.");
        }
        return new DateColumn(dates, index -> file.atLine(dateLines.get(index)), questions::add)
                .read(spec, sheet.facts().containsKey(Sheet.FROM_1904));
    }

    /** The mark that the file as a whole shows, or that its form implies. */
    public Optional<Character> decimalMark() {
        Predicate<NumberText.Kind> seen = kind -> series.values().stream().anyMatch(raw -> raw.count(kind) > 0);
        boolean points = seen.test(NumberText.Kind.POINT);
        boolean commas = seen.test(NumberText.Kind.COMMA);
        if (points || commas) {
            return points && commas ? Optional.empty() : Optional.of(points ? '.' : ',');
        }
        // Semicolons are what spreadsheets write where the comma marks decimals.
        return sheet.separator() == ';' || seen.test(NumberText.Kind.COMMA_OR_THOUSANDS)
                ? Optional.empty()
                : Optional.of('.');
    }
}
