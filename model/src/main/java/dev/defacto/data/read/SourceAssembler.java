package dev.defacto.data.read;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a file's observations into a {@link Source}: names the series, and gives each rate its direction. */
final class SourceAssembler {
    private final Observations observations;
    private final SourceSpec spec;
    private final Map<String, String> renames = new HashMap<>();

    SourceAssembler(Observations observations) {
        this.observations = observations;
        this.spec = observations.spec;
        spec.columns().forEach((from, to) -> renames.put(Column.fold(from), to));
    }

    Source assemble(String id, String format, char separator) {
        checkRenames();
        DateColumn.Dates dates = observations.dates();
        int[] days =
                Arrays.stream(dates.days()).map(day -> day + spec.shiftDays()).toArray();
        Optional<Character> mark = decimalMark(separator);
        List<String> notes = new ArrayList<>(observations.notes);
        List<Column> columns = new ArrayList<>();
        for (RawSeries raw : observations.all()) {
            String name = renames.getOrDefault(Column.fold(raw.name), raw.name);
            Quote quote = direction(raw, name);
            if (raw.isText() && !isRenamed(raw) && !Currencies.isListed(name)) {
                notes.add("Column " + Words.quote(raw.name) + " holds no numbers and is ignored.");
            } else if (quote != null && quote.units().equals(quote.per())) {
                checkBaseIsOne(raw.toColumn(name, null, days, spec, mark, observations.file));
            } else {
                // The user's choice comes first, so that it is the one found under its name.
                columns.add(
                        isRenamed(raw) ? 0 : columns.size(),
                        raw.toColumn(name, quote, days, spec, mark, observations.file));
            }
        }
        if (columns.isEmpty()) {
            throw new Refusal(
                    observations.file,
                    "the file has dates but no column of numbers. Check the source's 'separator' and 'decimal'.");
        }
        String provider = observations.providers.isEmpty() ? "" : Words.list(observations.providers) + ", ";
        String shift = spec.shiftDays() == 0 ? "" : ", shifted by " + spec.shiftDays() + " days";
        return new Source(
                id,
                provider + format + ", dates " + dates.format() + shift,
                withRivalsMarked(columns),
                notes,
                observations.doubts);
    }

    private boolean isRenamed(RawSeries raw) {
        return renames.containsKey(Column.fold(raw.name));
    }

    private void checkRenames() {
        List<String> names = observations.all().stream().map(raw -> raw.name).toList();
        Set<String> folded = names.stream().map(Column::fold).collect(Collectors.toSet());
        Set<String> targets = new HashSet<>();
        Problems problems = new Problems();
        spec.columns().forEach((from, to) -> {
            Location where = spec.origin().at("columns", from);
            if (!folded.contains(Column.fold(from))) {
                String hint = from.chars().anyMatch(c -> c > 127) ? " If the names look garbled, set 'encoding'." : "";
                problems.add(
                        where,
                        "the file has no column " + Words.quote(from) + ". " + Words.suggest(from, names) + hint);
            } else if (!targets.add(Column.fold(to))) {
                problems.add(where, "two columns are renamed " + Words.quote(to) + ". Keep one.");
            }
        });
        problems.refuseIfAny();
    }

    /** The mark that the file as a whole shows, or that its form implies. */
    private Optional<Character> decimalMark(char separator) {
        Predicate<NumberText.Kind> seen = kind -> observations.all().stream().anyMatch(raw -> raw.count(kind) > 0);
        boolean points = seen.test(NumberText.Kind.POINT);
        boolean commas = seen.test(NumberText.Kind.COMMA);
        if (points || commas) {
            return points && commas ? Optional.empty() : Optional.of(points ? '.' : ',');
        }
        // Semicolons are what spreadsheets write where the comma marks decimals.
        return separator == ';' || seen.test(NumberText.Kind.COMMA_OR_THOUSANDS) ? Optional.empty() : Optional.of('.');
    }

    private @Nullable Quote direction(RawSeries raw, String name) {
        Quote stated = !Currencies.isCode(name)
                ? Providers.spelledOut(name).orElse(null)
                : spec.per() != null
                        ? new Quote(name, spec.per())
                        : spec.in() != null ? new Quote(spec.in(), name) : null;
        Quote header = raw.quote;
        if (stated == null) {
            return header;
        }
        // A new code for one currency of the pair is fine, as for a redenomination.
        if (header != null
                && !header.units().equals(stated.units())
                && !header.per().equals(stated.per())
                && !stated.units().equals(stated.per())) {
            throw new Refusal(
                    spec.origin().at(spec.per() != null ? "per" : spec.in() != null ? "in" : "columns"),
                    "the study reads " + Words.quote(raw.name) + " as " + stated + ", but the file's header says "
                            + header + ". Remove 'per' or 'in', or mend 'columns'.");
        }
        if (Currencies.isCode(name)
                && raw.name.toUpperCase(Locale.ROOT).matches(stated.units() + "/?" + stated.per() + "\\b.*")) {
            observations.doubts.add(Words.quote(raw.name) + " is read as " + stated + ", but markets mean "
                    + stated.inverse() + " by that name. To settle it, rename the column '" + stated + "' or '"
                    + stated.inverse() + "'.");
        }
        return stated;
    }

    private void checkBaseIsOne(Column column) {
        if (Arrays.stream(column.series().values()).anyMatch(value -> Math.abs(value - 1) > 1e-9)) {
            throw new Refusal(
                    spec.origin().at(spec.per() != null ? "per" : "in"),
                    "the rates are said to be against " + column.name() + ", but the file's " + column.name()
                            + " column is not 1. Name the currency that the file is really quoted against.");
        }
    }

    /** Two series for one pair, such as a daily rate and a monthly average, need the user's choice. */
    private List<Column> withRivalsMarked(List<Column> columns) {
        Map<Set<String>, List<Column>> byPair = new HashMap<>();
        for (Column column : columns) {
            if (column.quote() != null) {
                byPair.computeIfAbsent(pair(column.quote()), pair -> new ArrayList<>())
                        .add(column);
            }
        }
        return columns.stream()
                .map(column -> {
                    Quote quote = column.quote();
                    List<Column> rivals = quote == null ? List.of() : requireNonNull(byPair.get(pair(quote)));
                    if (quote == null
                            || rivals.size() < 2
                            || spec.columns().containsValue(rivals.get(0).name())) {
                        return column;
                    }
                    String message = "several series give " + quote + ": "
                            + Words.list(rivals.stream()
                                    .map(rival -> Words.quote(rival.name()))
                                    .toList()) + ". Choose one with 'columns: {" + column.name() + ": " + quote.units()
                            + "}'.";
                    return new Column(
                            column.name(),
                            quote,
                            Series.EMPTY,
                            new Problem(spec.origin().at(), message));
                })
                .toList();
    }

    private static Set<String> pair(Quote quote) {
        return Set.of(quote.units(), quote.per());
    }
}
