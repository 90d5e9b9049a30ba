package dev.defacto.report.manuscript;

import dev.defacto.report.document.Report;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Numbers the tables and figures of a Markdown manuscript in the order in which it places them. */
final class ExhibitNumbers {
    private final Report report;
    private final String study;
    private final Map<Placeholder, Report.Entry> placed = new LinkedHashMap<>();

    private final Function<String, Optional<Report.Entry>> countryTables;

    /** Whether a table or figure could not be placed, which a reference may have meant. */
    private boolean anyUnknown;

    ExhibitNumbers(Report report, String study, Function<String, Optional<Report.Entry>> countryTables) {
        this.countryTables = countryTables;
        this.report = report;
        this.study = study;
    }

    Report.Entry place(Placeholder use, Location where) {
        anyUnknown |= use.faultyEnd != null;
        use.requireBraces(where);
        String key = use.keyIn(study, where);
        Map<String, Report.Entry> known = new LinkedHashMap<>();
        report.entries().stream()
                .filter(entry -> entry.kind().equals(use.command))
                .forEach(entry -> known.putIfAbsent(entry.placement().id(), entry));
        Report.Entry entry = key.contains(".") && use.command.equals("table")
                ? countryTables.apply(key).orElse(null)
                : known.get(key);
        if (entry == null) {
            anyUnknown = true;
            throw new Refusal(
                    where, KeyCheck.unknown("{{" + use.command + "}}", "", key, known.keySet(), ExhibitIndex.FILE));
        }
        if (placed.values().stream().anyMatch(other -> other.path().equals(entry.path()))) {
            throw new Refusal(
                    where,
                    "the " + use.command + " '" + key + "' is placed twice. Keep one, and refer to it with {{ref " + key
                            + "}}.");
        }
        Report.Entry numbered = entry.numbered(1
                + (int) placed.values().stream()
                        .filter(other -> other.isTable() == entry.isTable())
                        .count());
        placed.put(use, numbered);
        return numbered;
    }

    /** Its place among those that are placed. */
    int indexOf(Placeholder use) {
        return List.copyOf(placed.keySet()).indexOf(use);
    }

    List<Report.Entry> placed() {
        return List.copyOf(placed.values());
    }

    /** A reference gives a key or, where a table and a figure share that, a label such as {@code fig:weights}. */
    Report.Entry referredToBy(Placeholder use, Location where) {
        String key = use.keyIn(study, where);
        List<Report.Entry> meant = placed.values().stream()
                .filter(entry -> key.equals(entry.placement().id())
                        || key.equals(entry.placement().label()))
                .toList();
        if (meant.size() > 1) {
            throw new Refusal(
                    where,
                    "'" + key + "' is both a table and a figure. Write {{ref "
                            + meant.get(0).placement().label() + "}} or {{ref "
                            + meant.get(1).placement().label() + "}}.");
        }
        if (meant.isEmpty()) {
            List<String> keys = placed.values().stream()
                    .map(entry -> entry.placement().id())
                    .distinct()
                    .toList();
            throw anyUnknown
                    ? Refusal.alreadyReported()
                    : new Refusal(
                            where,
                            "'" + key + "' has no number, since the manuscript places no such table or figure."
                                    + (keys.isEmpty() ? "" : " " + Words.suggest(key, keys)));
        }
        return meant.get(0);
    }
}
