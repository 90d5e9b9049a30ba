package dev.defacto.report.present.script;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.script.EstimateRow;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.WrittenTable;
import dev.defacto.spec.Below;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A script's estimates, with terms as rows and models as columns, and its files as series. */
public final class ScriptPresenter implements Presenter<ScriptResult> {
    @Override
    public String title() {
        return "Estimates";
    }

    @Override
    public Panel panel(ScriptResult result) {
        List<EstimateRow> rows = result.estimates();
        PanelBuilder<String> panel = new PanelBuilder<>(
                rows.stream().map(EstimateRow::model).distinct().toList(), List::of);
        Map<String, Map<String, EstimateRow>> terms = new LinkedHashMap<>();
        rows.forEach(row ->
                terms.computeIfAbsent(row.term(), term -> new HashMap<>()).put(row.model(), row));
        // Counts and measures of fit come last, even if a later model adds a coefficient.
        for (boolean coefficients : List.of(true, false)) {
            panel.group();
            terms.forEach((term, byModel) -> {
                if (coefficients == byModel.values().stream().anyMatch(row -> row.se() != null || row.low() != null)) {
                    boolean counts = byModel.values().stream().allMatch(EstimateRow::isCount);
                    panel.row(term, term, model -> cell(byModel.get(model), counts));
                }
            });
        }
        return panel.itemsAsColumns();
    }

    private static Cell cell(@Nullable EstimateRow row, boolean counts) {
        if (row == null) {
            return Cell.EMPTY;
        } else if (row.se() != null) {
            return Cell.estimate(row.withError().orElseThrow());
        } else if (row.low() != null && row.high() != null) {
            return Cell.interval(row.estimate(), row.low(), row.high(), Below.CI, Cell.STUDY_DIGITS);
        } else if (row.p() != null) {
            return Cell.test(row.estimate(), row.p());
        }
        return counts ? Cell.count(Math.round(row.estimate())) : Cell.number(row.estimate());
    }

    @Override
    public Notes notes(Section<ScriptResult> section) {
        List<EstimateRow> rows = section.results().stream()
                .flatMap(result -> result.estimates().stream())
                .toList();
        List<EstimateRow> plain = rows.stream().filter(row -> row.se() == null).toList();
        return (plain.size() < rows.size() ? section.notes().errors(Notes.Errors.UNNAMED) : section.notes())
                .addIf(
                        plain.stream().anyMatch(row -> row.low() != null),
                        "Two numbers in brackets are a confidence interval.")
                .addIf(
                        plain.stream().anyMatch(row -> row.low() == null && row.p() != null),
                        "Under a test statistic is its p-value.");
    }

    @Override
    public List<Exhibit> exhibits(Section<ScriptResult> section) {
        ScriptResult result = section.first();
        if (!result.estimates().isEmpty()) {
            return List.of(new Table("", title(), panel(result), notes(section)));
        }
        Panel files = new PanelBuilder<>(result.series(), List::of)
                .column("Rows", name -> Cell.count(result.table(name).rows().size()))
                .itemsAsRows("Series");
        return List.of(new Table("", "Series made by " + result.script(), files, section.notes()));
    }

    @Override
    public Map<String, Csv> series(Section<ScriptResult> section) {
        ScriptResult result = section.first();
        Map<String, Csv> series = new TreeMap<>();
        for (String name : result.series()) {
            WrittenTable table = result.table(name);
            Csv csv = new Csv(table.header());
            table.rows()
                    .forEach(row -> csv.row(
                            row.cells().stream().map(ScriptPresenter::typed).toList()));
            series.put(name, result.freeOfData().contains(name) ? csv.freeOfData() : csv);
        }
        return series;
    }

    /** A number keeps its digits, as a code such as 007 needs, and is not guarded as a text with a sign would be. */
    private static Object typed(String cell) {
        return WrittenTable.isNumber(cell)
                ? new Csv.Written(cell.replaceFirst("^\\+", "").replaceFirst("^(-?)\\.", "$10."))
                : cell;
    }
}
