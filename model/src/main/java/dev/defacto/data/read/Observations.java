package dev.defacto.data.read;

import dev.defacto.data.Column;
import dev.defacto.spec.Location;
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
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the dated cells of a file. Every layout ends here, so all share the rules for dates and numbers. */
final class Observations {
    final SourceSpec spec;
    final Location file;
    final List<String> notes = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    final Set<String> providers = new LinkedHashSet<>();
    private final Map<String, Integer> dateIndexes = new HashMap<>();
    private final List<String> dates = new ArrayList<>();
    private final List<Integer> dateLines = new ArrayList<>();
    private final Map<String, RawSeries> byFoldedName = new LinkedHashMap<>();
    private final Set<String> missing;

    Observations(SourceSpec spec, Location file) {
        this.spec = spec;
        this.file = file;
        missing = spec.missing().stream()
                .map(mark -> mark.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** The index under which cells of this date are added. */
    int date(String cell, int line) {
        String text = Row.shown(cell);
        Integer known = dateIndexes.putIfAbsent(text, dates.size());
        if (known != null) {
            return known;
        }
        if (dates.size() == Limits.DATES) {
            throw new Refusal(
                    file.atLine(line),
                    "the file has more than the limit of " + Words.count(Limits.DATES, "date")
                            + ". Keep one value a day, for the years that the study needs.");
        }
        dates.add(text);
        dateLines.add(line);
        return dates.size() - 1;
    }

    RawSeries series(Heading heading) {
        if (heading.provider() != null) {
            providers.add(heading.provider());
        }
        if (byFoldedName.size() > Limits.SERIES) {
            throw new Refusal(
                    file,
                    "the file has more than the limit of " + Words.format("%,d", Limits.SERIES)
                            + " series. Keep those that the study needs.");
        }
        return byFoldedName.computeIfAbsent(Column.fold(heading.name()), name -> new RawSeries(heading));
    }

    void add(RawSeries series, int date, String cell, int line) {
        if (missing.isEmpty() || !isStatedMissing(Row.shown(cell))) {
            series.add(date, cell, line);
        }
    }

    private boolean isStatedMissing(String text) {
        return missing.contains(text.toLowerCase(Locale.ROOT)) || missing.contains(text.replaceFirst("[.,]0+$", ""));
    }

    List<RawSeries> all() {
        return List.copyOf(byFoldedName.values());
    }

    DateColumn.Dates dates() {
        if (dates.isEmpty()) {
            throw new Refusal(file, "the file has no rows of data.");
        }
        return new DateColumn(dates, index -> file.atLine(dateLines.get(index))).read(spec);
    }
}
