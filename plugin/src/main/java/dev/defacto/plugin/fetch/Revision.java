package dev.defacto.plugin.fetch;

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

    /** A series of the old file, with what the download has under its name. */
    private record Pair(String name, Column old, Series fresh) {
        long added() {
            return missing(fresh, old.series());
        }

        long lost() {
            return missing(old.series(), fresh);
        }

        String loss() {
            int size = old.series().size();
            return lost() == size ? "all of " + name : Words.format("%,d of the %,d values of %s", lost(), size, name);
        }
    }

    private final Map<String, Column> old;
    private final Map<String, Column> fresh;
    private final List<Pair> pairs = new ArrayList<>();

    Revision(Source oldSource, Source freshSource) {
        old = byName(oldSource);
        fresh = byName(freshSource);
        old.forEach((name, column) -> pairs.add(
                new Pair(name, column, fresh.containsKey(name) ? fresh.get(name).series() : Series.EMPTY)));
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
        double tolerated = framed ? MOST_LOST : 0;
        if (lostDays > tolerated * (before.getMax() - before.getMin())) {
            return "it runs from " + shown(after) + ", and the old file from " + shown(before) + ".";
        }
        List<String> losses = pairs.stream()
                .filter(pair -> !framed || used.contains(pair.old()))
                .filter(pair -> pair.lost() > tolerated * pair.old().series().size())
                .map(Pair::loss)
                .toList();
        return losses.isEmpty()
                ? ""
                : "it lacks " + Anomalies.listed(losses) + (framed ? ", which the study uses." : ".");
    }

    /** What was added, revised and removed, in a sentence each. */
    List<String> report() {
        List<String> lines = new ArrayList<>();
        long added = pairs.stream().mapToLong(Pair::added).sum();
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
        List<String> shorter =
                pairs.stream().filter(pair -> pair.lost() > 0).map(Pair::name).toList();
        if (!shorter.isEmpty()) {
            long lost = pairs.stream().mapToLong(Pair::lost).sum();
            lines.add("Removed " + Words.count(lost, "value") + " of " + Anomalies.listed(shorter) + ".");
        }
        return lines.isEmpty() ? List.of("No value was added or revised.") : lines;
    }

    private Optional<String> revised() {
        Set<String> names = new LinkedHashSet<>();
        int count = 0;
        double largest = 0;
        String example = "";
        for (Pair pair : pairs) {
            Series before = pair.old().series();
            double[] after = pair.fresh().on(before.days());
            for (int t = 0; t < after.length; t++) {
                double change = Math.abs(after[t] - before.values()[t])
                        / Math.max(Math.abs(after[t]), Math.abs(before.values()[t]));
                if (change > ROUNDING) {
                    count++;
                    names.add(pair.name());
                }
                if (change > largest) {
                    largest = change;
                    example = pair.name() + " on " + before.date(t) + ", from " + Words.number(before.values()[t])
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
