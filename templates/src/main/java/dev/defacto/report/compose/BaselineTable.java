package dev.defacto.report.compose;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import dev.defacto.study.ResultsJson;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a reader of the last note would want to know: the values, regimes and alarms that differ from the baseline. */
final class BaselineTable {
    static final String ID = "since-baseline";

    /** By their place in a result, with {@code last} for its latest period. */
    private static final List<Map.Entry<String, String>> WATCHED = List.of(
            Map.entry("/segments/last/verdict", "regime"),
            Map.entry("/segments/last/regime", "regime"),
            Map.entry("/segments/last/anchor", "anchor"),
            Map.entry("/monitor/alarm", "alarm"));

    private final Outcome outcome;
    private final Study study;

    /** The cells of then and now, under each label. */
    private final Set<Map.Entry<String, List<Cell>>> changes = new LinkedHashSet<>();

    private BaselineTable(Outcome outcome) {
        this.outcome = outcome;
        study = outcome.plan().file().study();
    }

    /** The baseline is missing if none has been accepted. */
    static Composition of(Outcome outcome, JsonNode baseline) {
        BaselineTable builder = new BaselineTable(outcome);
        if (!baseline.isMissingNode()) {
            builder.compare(baseline, ResultsJson.tree(outcome));
        }
        PanelBuilder<List<Cell>> rows = new PanelBuilder<>();
        builder.changes.forEach(change -> rows.item(change.getKey(), change.getKey(), change.getValue()));
        Panel panel = rows.column("Then", cells -> cells.get(0))
                .column("Now", cells -> cells.get(1))
                .keepBlankColumns()
                .itemsAsRows("")
                .orElse("none", baseline.isMissingNode() ? "No results have been accepted yet" : "Nothing has changed");
        String note = baseline.findValues("sample").stream()
                .map(sample -> sample.path("to").asText())
                .max(Comparator.naturalOrder())
                .map(date -> "The accepted results rest on data up to " + date + ".")
                .orElse("");
        Table table = new Table("", "What has changed since the last accepted results", panel, Notes.NONE.add(note));
        return Composition.alone(List.of(Placements.of(ID, table, Optional.empty())), List.of(table), table);
    }

    private void compare(JsonNode then, JsonNode now) {
        for (Map.Entry<String, JsonNode> value : now.path("values").properties()) {
            JsonNode old = then.path("values").get(value.getKey());
            if (old != null) {
                add(SharedWords.capitalised(value.getKey().replaceAll("[-_]", " ")), old, value.getValue());
            }
        }
        for (Outcome.AnalysisResults analysis : outcome.analyses()) {
            String id = analysis.step().id();
            if (study.parentOf(id).isPresent()) {
                continue;
            }
            Section<Result> section = Section.of(List.of(analysis), study);
            for (JsonNode result : now.path("analyses").path(id).path("results")) {
                for (JsonNode old : then.path("analyses").path(id).path("results")) {
                    if (old.path("currency").equals(result.path("currency"))
                            && old.path("numeraire").equals(result.path("numeraire"))) {
                        compare(section.country(result.path("currency").asText()), old, result);
                    }
                }
            }
        }
    }

    private void compare(String country, JsonNode then, JsonNode now) {
        Set<String> told = new HashSet<>();
        for (Map.Entry<String, String> watched : WATCHED) {
            JsonNode old = at(then, watched.getKey());
            JsonNode current = at(now, watched.getKey());
            if (!(old.isMissingNode() && current.isMissingNode()) && told.add(watched.getValue())) {
                add(country + ": " + watched.getValue(), old, current);
            }
        }
    }

    private static JsonNode at(JsonNode result, String path) {
        return result.at(
                path.replace("last", String.valueOf(result.path("segments").size() - 1)));
    }

    /** Only what prints otherwise is a change to a reader. */
    private void add(String label, JsonNode then, JsonNode now) {
        if (!cell(then).equals(cell(now))) {
            changes.add(Map.entry(label, List.of(cell(then), cell(now))));
        }
    }

    private Cell cell(JsonNode value) {
        if (value.isIntegralNumber()) {
            return Cell.word(Digits.count(value.longValue()));
        }
        return Cell.word(
                value.isNumber()
                        ? Digits.fixed(value.doubleValue(), study.presentation().digits())
                        : value.isBoolean() ? (value.booleanValue() ? "yes" : "no") : value.asText("none"));
    }
}
