package dev.defacto.plugin.fetch;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Column;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How a new download differs from the old file, series by series. */
final class Revision {
    /** The share of the old span, or of a used series' values, that a download may lose. */
    private static final double MOST_LOST = 0.1;

    private static final double ROUNDING = 1e-12;

    private final Map<String, Column> old;
    private final Map<String, Column> fresh;

    Revision(Source old, Source fresh) {
        this.old = byName(old);
        this.fresh = byName(fresh);
    }

    /** The series that have values, by currency pair or else by name. */
    private static Map<String, Column> byName(Source source) {
        Map<String, Column> columns = new LinkedHashMap<>();
        source.columns().stream()
                .filter(column -> column.series().size() > 0)
                .forEach(column -> columns.putIfAbsent(
                        column.quote() != null ? column.quote().toString() : column.name(), column));
        return columns;
    }

    private Series freshSeries(String name) {
        return fresh.containsKey(name) ? fresh.get(name).series() : Series.EMPTY;
    }

    private static IntSummaryStatistics span(Map<String, Column> columns) {
        return columns.values().stream()
                .flatMapToInt(column -> Arrays.stream(column.series().days()))
                .summaryStatistics();
    }

    private static String shown(IntSummaryStatistics span) {
        return LocalDate.ofEpochDay(span.getMin()) + " to " + LocalDate.ofEpochDay(span.getMax());
    }

    /** The dates of one series that another lacks. */
    private static long missing(Series of, Series in) {
        return Arrays.stream(in.on(of.days())).filter(Double::isNaN).count();
    }

    /** Why the old file is the better one; empty if it is not. An answer that may be cut short may lose nothing. */
    String loss(Set<Column> used, boolean framed) {
        if (Collections.disjoint(old.keySet(), fresh.keySet())) {
            return "it has none of the old file's series.";
        }
        IntSummaryStatistics before = span(old);
        IntSummaryStatistics after = span(fresh);
        int lostDays = Math.max(0, after.getMin() - before.getMin()) + Math.max(0, before.getMax() - after.getMax());
        if (lostDays > (framed ? MOST_LOST : 0) * (before.getMax() - before.getMin())) {
            return "it runs from " + shown(after) + ", and the old file from " + shown(before) + ".";
        }
        List<String> losses = new ArrayList<>();
        old.forEach((name, column) -> {
            long lost = missing(column.series(), freshSeries(name));
            if (framed
                    ? used.contains(column)
                            && lost > MOST_LOST * column.series().size()
                    : lost > 0) {
                losses.add(
                        lost == column.series().size()
                                ? "all of " + name
                                : Words.format(
                                        "%,d of the %,d values of %s",
                                        lost, column.series().size(), name));
            }
        });
        return losses.isEmpty()
                ? ""
                : "it lacks " + Anomalies.listed(losses) + (framed ? ", which the study uses." : ".");
    }

    /** What was added, revised and removed, in a sentence each. */
    List<String> report() {
        List<String> lines = new ArrayList<>();
        long added = fresh.entrySet().stream()
                .filter(series -> old.containsKey(series.getKey()))
                .mapToLong(series -> missing(
                        series.getValue().series(),
                        requireNonNull(old.get(series.getKey())).series()))
                .sum();
        if (added > 0) {
            lines.add("Added " + Words.count(added, "value") + ". The data now run from " + shown(span(fresh))
                    + "; before, from " + shown(span(old)) + ".");
        }
        List<String> novel =
                fresh.keySet().stream().filter(name -> !old.containsKey(name)).toList();
        if (!novel.isEmpty()) {
            lines.add("Added the series " + Anomalies.listed(novel) + ".");
        }
        revised().ifPresent(lines::add);
        List<String> shorter = old.keySet().stream()
                .filter(name -> missing(requireNonNull(old.get(name)).series(), freshSeries(name)) > 0)
                .toList();
        if (!shorter.isEmpty()) {
            lines.add("Removed "
                    + Words.count(
                            shorter.stream()
                                    .mapToLong(name -> missing(
                                            requireNonNull(old.get(name)).series(), freshSeries(name)))
                                    .sum(),
                            "value")
                    + " of " + Anomalies.listed(shorter) + ".");
        }
        return lines.isEmpty() ? List.of("No value was added or revised.") : lines;
    }

    private Optional<String> revised() {
        Set<String> names = new LinkedHashSet<>();
        int count = 0;
        double largest = 0;
        String example = "";
        for (Map.Entry<String, Column> entry : old.entrySet()) {
            Series before = entry.getValue().series();
            double[] after = freshSeries(entry.getKey()).on(before.days());
            for (int t = 0; t < after.length; t++) {
                double change = Math.abs(after[t] - before.values()[t])
                        / Math.max(Math.abs(after[t]), Math.abs(before.values()[t]));
                if (change > ROUNDING) {
                    count++;
                    names.add(entry.getKey());
                }
                if (change > largest) {
                    largest = change;
                    example = entry.getKey() + " on " + before.date(t) + ", from " + Words.number(before.values()[t])
                            + " to " + Words.number(after[t]);
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of("Revised " + Words.count(count, "value") + " of " + Anomalies.listed(List.copyOf(names))
                        + ". The largest revision is of " + example + ".");
    }
}
