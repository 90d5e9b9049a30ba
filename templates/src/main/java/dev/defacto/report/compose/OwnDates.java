package dev.defacto.report.compose;

import dev.defacto.data.Periods;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.present.SampleNotes;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Words;
import dev.defacto.study.results.ResultIndex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The dates that the columns of an author's table cover. Where periods differ by row, their dates are columns too. */
final class OwnDates {
    /** Columns that cover much the same dates in each row. */
    private record Alike(List<OwnColumn> columns, Map<String, Periods.Span> byRow) {
        List<LocalDate> dates(End end) {
            return byRow.values().stream().map(end::of).toList();
        }

        boolean admits(Map<String, Periods.Span> others) {
            return byRow.entrySet().stream()
                    .allMatch(row -> Stream.of(End.values())
                            .allMatch(end -> SampleNotes.areClose(List.of(
                                    end.of(row.getValue()),
                                    end.of(others.getOrDefault(row.getKey(), row.getValue()))))));
        }

        /** Whether the rows are of periods that differ at this end. */
        boolean varies(End end) {
            return keys().anyMatch(key -> key.path().contains(ResultKey.PERIODS)) && !SampleNotes.areClose(dates(end));
        }

        /** Whether the author has a column of these dates. */
        boolean shows(End end) {
            return keys().anyMatch(key -> key.path().indexOf(end.word()) == 2);
        }

        private Stream<ResultKey> keys() {
            return columns.stream().flatMap(column -> column.keys().stream());
        }
    }

    private record Shown(OwnColumn column, Periods.Span span) {}

    private enum End implements Keyword {
        FROM,
        TO;

        LocalDate of(Periods.Span span) {
            return this == FROM ? span.from() : span.to();
        }
    }

    private final List<Alike> all = new ArrayList<>();
    private final Map<OwnColumn, Alike> byColumn = new HashMap<>();
    private final IdentityHashMap<Result, List<Shown>> byResult = new IdentityHashMap<>();

    OwnDates(List<OwnColumn> columns, List<String> rows, ResultIndex results) {
        for (OwnColumn column : columns) {
            Map<String, Periods.Span> spans = new LinkedHashMap<>();
            boolean compares = false;
            for (String row : rows.stream().filter(column::has).toList()) {
                for (ResultKey key : column.keys()) {
                    for (Result result : results.behind(key.of(row)).stream()
                            .filter(one -> one.sample().hasDates())
                            .toList()) {
                        Periods.Span span = results.period(key.of(row))
                                .orElse(new Periods.Span(
                                        result.sample().from(), result.sample().to()));
                        Periods.Span other = spans.getOrDefault(row, span);
                        compares |= key.path().contains(ResultKey.PERIODS)
                                && (span.from().isAfter(other.to()) || span.to().isBefore(other.from()));
                        spans.merge(row, span, OwnDates::union);
                        byResult.computeIfAbsent(result, none -> new ArrayList<>())
                                .add(new Shown(column, span));
                    }
                }
            }
            // One that sets a period against another has no dates of its own.
            if (!spans.isEmpty() && !compares) {
                add(column, spans);
            }
        }
    }

    private void add(OwnColumn column, Map<String, Periods.Span> spans) {
        Alike alike = all.stream().filter(one -> one.admits(spans)).findFirst().orElseGet(() -> {
            all.add(new Alike(new ArrayList<>(), new LinkedHashMap<>()));
            return all.get(all.size() - 1);
        });
        alike.columns.add(column);
        spans.forEach((row, span) -> alike.byRow.merge(row, span, OwnDates::union));
        byColumn.put(column, alike);
    }

    private static Periods.Span union(Periods.Span one, Periods.Span other) {
        return new Periods.Span(
                Collections.min(List.of(one.from(), other.from())), Collections.max(List.of(one.to(), other.to())));
    }

    /** Whether a column shows any of a result's dates from one to another. */
    boolean covers(OwnColumn column, Result result, LocalDate from, LocalDate to) {
        return byResult.getOrDefault(result, List.of()).stream()
                .anyMatch(shown -> shown.column.equals(column)
                        && !to.isBefore(shown.span.from())
                        && !from.isAfter(shown.span.to()));
    }

    /** A column's dates in words. {@code listed} says whether those that differ by row are in the table. */
    String phrase(OwnColumn column, boolean listed) {
        Alike alike = byColumn.get(column);
        if (alike == null) {
            return "in the periods compared";
        }
        List<LocalDate> starts = alike.dates(End.FROM);
        List<LocalDate> ends = alike.dates(End.TO);
        if (!alike.varies(End.FROM) && !alike.varies(End.TO)) {
            return SampleNotes.dates(starts, ends);
        }
        if (listed && alike.varies(End.FROM) && alike.varies(End.TO)) {
            return "between the dates shown";
        }
        Function<List<LocalDate>, String> several = dates -> listed
                ? "the dates shown"
                : "dates between " + Collections.min(dates) + " and " + Collections.max(dates);
        return "from " + (alike.varies(End.FROM) ? several.apply(starts) : Collections.min(starts)) + " to "
                + (alike.varies(End.TO) ? several.apply(ends) : Collections.max(ends));
    }

    /** Adds a column for each end of a period that differs by row. Takes what the notes call a column. */
    <T> void addColumns(PanelBuilder<T> panel, Function<T, String> row, Function<OwnColumn, String> heading) {
        for (Alike alike : all) {
            String span = all.size() == 1
                    ? ""
                    : "Dates of "
                            + Words.list(alike.columns.stream()
                                    .map(heading)
                                    .distinct()
                                    .toList());
            for (End end : End.values()) {
                if (alike.varies(end) && !alike.shows(end)) {
                    panel.column(
                            span,
                            SharedWords.capitalised(end.word()),
                            item -> Optional.ofNullable(alike.byRow.get(row.apply(item)))
                                    .map(dates -> Cell.word(end.of(dates)))
                                    .orElse(Cell.EMPTY));
                }
            }
        }
    }
}
