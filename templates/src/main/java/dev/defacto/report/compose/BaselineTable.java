package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Formula;
import dev.defacto.spec.FormulaParser;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.results.Quantities;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a reader of the last note would want to know: what has happened since the baseline's data end, what the new data
 * have changed in the account of the time before, and which values have moved.
 */
final class BaselineTable {
    static final String ID = "since-baseline";

    private static final String NONE = "none";
    private static final Set<String> UNITS_KEPT_BY = Set.of("+", "-", "abs", "either", "mean", "median", "min", "max");

    private enum Kind {
        EVENT("New events"),
        REVISION("Revisions of the past"),
        VALUE("Values");

        final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    private record Change(Kind kind, String label, Cell then, Cell now) {}

    /** Several analyses may find the same change. */
    private final Set<List<Object>> told = new HashSet<>();

    private final Outcome outcome;
    private final Study study;
    private final List<Change> changes = new ArrayList<>();

    private BaselineTable(Outcome outcome) {
        this.outcome = outcome;
        study = outcome.plan().file().study();
    }

    /** The baseline is missing if none has been accepted. */
    static Composition of(Outcome outcome, JsonNode baseline) {
        BaselineTable builder = new BaselineTable(outcome);
        if (!baseline.isMissingNode()) {
            JsonNode now = ResultsJson.tree(outcome);
            builder.compareResults(baseline.path("analyses"), now.path("analyses"));
            builder.compareValues(baseline.path("values"), now.path("values"));
        }
        PanelBuilder<Change> rows = new PanelBuilder<>();
        builder.changes.stream()
                .sorted(Comparator.comparing(Change::kind))
                .forEach(change -> rows.within(RichText.with(RichText.Face.ITALIC, change.kind.heading))
                        .item(change.label, change.label, change));
        Panel panel = rows.column("Then", Change::then)
                .column("Now", Change::now)
                .keepBlankColumns()
                .itemsAsRows("")
                .orElse(NONE, baseline.isMissingNode() ? "No results have been accepted yet" : "Nothing has changed");
        String note = baseline.findValues("sample").stream()
                .map(sample -> sample.path("to").asText())
                .max(Comparator.naturalOrder())
                .map(date -> "The accepted results rest on data up to " + date + ".")
                .orElse("");
        Notes notes = Notes.NONE
                .add(note)
                .addIf(
                        builder.changes.stream().anyMatch(change -> change.kind == Kind.REVISION),
                        "A revision is no new event: the new data have changed how the earlier months are judged.");
        Table table = new Table("", "What has changed since the last accepted results", panel, notes);
        return Composition.alone(Chapter.Placed.of(ID, table, null, List.of()), table, null);
    }

    private void compareResults(JsonNode then, JsonNode now) {
        for (Outcome.AnalysisResults analysis : outcome.analyses()) {
            String id = analysis.step().id();
            if (study.parentOf(id).isPresent()) {
                continue;
            }
            Section<Result> section = Section.of(List.of(analysis), study);
            for (JsonNode result : now.path(id).path("results")) {
                for (JsonNode old : then.path(id).path("results")) {
                    if (old.path("currency").equals(result.path("currency"))
                            && old.path("numeraire").equals(result.path("numeraire"))) {
                        String country = section.country(result.path("currency").asText()) + ": ";
                        comparePeriods(
                                country + "regime",
                                old,
                                result,
                                period -> period.path(period.has("verdict") ? "verdict" : "regime"));
                        comparePeriods(country + "anchor", old, result, period -> period.path("anchor"));
                        compareEvents(country + "realignment", old, result, BaselineTable::realignments);
                        compareEvents(country + "alarm", old, result, BaselineTable::alarms);
                    }
                }
            }
        }
    }

    /** What is now said of the baseline's last day is a revision, and each change after that day an event. */
    private void comparePeriods(String label, JsonNode then, JsonNode now, Function<JsonNode, JsonNode> aspect) {
        JsonNode last = then.path("segments").path(then.path("segments").size() - 1);
        String end = last.path("to").asText();
        String said = aspect.apply(last).asText(NONE);
        String state = "";
        String since = "";
        for (JsonNode period : now.path("segments")) {
            String next = aspect.apply(period).asText(NONE);
            if (!next.equals(state)) {
                since = (state.isEmpty() ? " since at least " : " since ")
                        + period.path("from").asText();
                state = next;
            }
            if (!last.isMissingNode() && period.path("to").asText().compareTo(end) >= 0 && !state.equals(said)) {
                add(period.path("from").asText(), end, label, said, state + since);
                said = state;
            }
        }
    }

    /** Takes how a result gives the words for each of its events, by date. */
    private void compareEvents(
            String label, JsonNode then, JsonNode now, Function<JsonNode, Map<String, String>> events) {
        Map<String, String> old = events.apply(then);
        Map<String, String> current = events.apply(now);
        String start = now.at("/sample/from").asText();
        Stream.concat(old.keySet().stream(), current.keySet().stream())
                // One that has only left a moving sample is no news.
                .filter(date -> date.compareTo(start) > 0 && old.containsKey(date) != current.containsKey(date))
                .sorted()
                .forEach(date -> add(
                        date,
                        then.at("/sample/to").asText(),
                        label,
                        old.getOrDefault(date, NONE),
                        current.getOrDefault(date, NONE)));
    }

    private void add(String date, String endOfBaseline, String label, String then, String now) {
        Kind kind = date.compareTo(endOfBaseline) > 0 ? Kind.EVENT : Kind.REVISION;
        if (told.add(List.of(kind, label, then, now))) {
            changes.add(new Change(kind, label, Cell.word(then), Cell.word(now)));
        }
    }

    private static Map<String, String> realignments(JsonNode result) {
        Map<String, String> steps = new HashMap<>();
        result.path("segments")
                .forEach(period -> period.path("realignments")
                        .forEach(step -> steps.put(
                                step.path("date").asText(),
                                SharedWords.realignment(step.path("size").doubleValue()) + " on "
                                        + step.path("date").asText())));
        return steps;
    }

    private static Map<String, String> alarms(JsonNode result) {
        JsonNode alarm = result.at("/monitor/alarm");
        return alarm.isMissingNode() ? Map.of() : Map.of(alarm.asText(), alarm.asText());
    }

    /** Only what prints otherwise is a change to a reader. */
    private void compareValues(JsonNode then, JsonNode now) {
        study.own().values().keySet().stream().filter(then::has).forEach(name -> {
            boolean share = isShare(new Formula.Name(name));
            Cell old = cell(then.path(name), share);
            Cell current = cell(now.path(name), share);
            if (!printed(old).equals(printed(current))) {
                String label = SharedWords.capitalised(name.replaceAll("[-_]", " ")) + (share ? " (%)" : "");
                changes.add(new Change(Kind.VALUE, label, old, current));
            }
        });
    }

    /** Whether it is one of the results' shares, or a difference or a mean of them. */
    private boolean isShare(Formula formula) {
        if (formula instanceof Formula.Name name) {
            return isShare(FormulaParser.parse(
                    requireNonNull(study.own().values().get(name.value())),
                    study.origin().at("values")));
        }
        boolean keepsUnit = (formula instanceof Formula.Chain chain && UNITS_KEPT_BY.containsAll(chain.operators()))
                || (formula instanceof Formula.Call call && UNITS_KEPT_BY.contains(call.function()));
        return formula instanceof Formula.Lookup lookup
                ? Quantities.isShare(lookup.key().path())
                : keepsUnit && formula.parts().stream().anyMatch(this::isShare);
    }

    private String printed(Cell cell) {
        return cell.print(study.presentation()).get(0).text();
    }

    private static Cell cell(JsonNode value, boolean share) {
        if (!value.isNumber()) {
            return Cell.word(value.isBoolean() ? (value.booleanValue() ? "yes" : "no") : value.asText(NONE));
        }
        return share
                ? Cell.percent(value.doubleValue(), 1)
                : value.isIntegralNumber() ? Cell.count(value.longValue()) : Cell.scaled(value.doubleValue());
    }
}
