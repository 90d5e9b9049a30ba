package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.EstimatesFigure;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Below;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Formula;
import dev.defacto.spec.FormulaParser;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.Calculation;
import dev.defacto.study.results.ResultIndex;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds an author's table from any results, and the figures that are drawn from it. */
final class OwnTableComposer {

    private static final double USUAL_LEVEL = 0.05;

    /** A footer has no ID. */
    private record Row(String id, Function<OwnColumn, Cell> cell) {}

    private final String id;
    private final TableSpec spec;
    private final Study study;
    private final ResultIndex results;
    private final Presenting presenting;
    private final Problems problems;
    private final Labels labels;
    private final OwnRows known;

    /** The rows by subheading. */
    private final Map<String, List<String>> groups;

    private final List<String> shown;

    OwnTableComposer(String id, TableSpec spec, Outcome outcome) {
        this.id = id;
        this.spec = spec;
        study = outcome.plan().file().study();
        results = new ResultIndex(outcome);
        presenting = new Presenting(spec.presentation());
        problems = presenting.problems;
        labels = presenting.labels;
        List<ResultKey> keys =
                formulas(spec).flatMap(formula -> formula.keys().stream()).toList();
        known = new OwnRows(spec, keys, results, study);
        groups = known.chosen(problems);
        shown = groups.values().stream().flatMap(List::stream).distinct().toList();
    }

    static Stream<Formula> formulas(TableSpec spec) {
        return spec.flatColumns().stream().map(column -> FormulaParser.parse(column.key(), column.where()));
    }

    Composition compose() {
        List<OwnColumn> columns = columns(shown);
        problems.refuseIfAny();
        if (shown.isEmpty()) {
            throw new Refusal(
                    spec.origin().at("rows"),
                    "the table has no rows. List some countries, or write 'rows: countries'.");
        }
        OwnTableNotes notes = new OwnTableNotes(columns, shown, results, study, labels);
        PanelBuilder<Row> rows = new PanelBuilder<>();
        if (style().automaticNotes() || known.kind() == OwnRows.Kind.PERIODS) {
            notes.addDates(rows, Row::id);
        }
        Table tidy = new Table(
                "",
                notes.subject() + " by " + known.kind().stub.toLowerCase(Locale.ROOT)
                        + (known.kind() == OwnRows.Kind.PERIODS ? ": " + notes.countries() : ""),
                panel(rows, groups, columns, spec.footer()),
                notes.ofTable(spec.warnings(), !style().stars().isEmpty()));
        return presenting.alone(id, spec.shape().transpose() ? tidy.map(TableShaping::transposed) : tidy, tidy);
    }

    private List<OwnColumn> columns(List<String> currencies) {
        Map<String, JsonNode> values =
                formulas(spec).allMatch(formula -> formula.names().isEmpty())
                        ? Map.of()
                        : Calculation.values(study.own(), results);
        Below below = requireNonNullElse(spec.shape().below(), Below.SE);
        return spec.flatColumns().stream()
                .flatMap(column ->
                        problems.attempt(() -> new OwnColumn(column, below, currencies, results, values)).stream())
                .toList();
    }

    private Style style() {
        return study.presentation().with(spec.presentation());
    }

    /** Takes a builder with any columns that come before the author's. */
    private Panel panel(
            PanelBuilder<Row> rows,
            Map<String, List<String>> groups,
            List<OwnColumn> columns,
            List<TableSpec.Footer> footers) {
        groups.forEach((heading, currencies) -> {
            if (!heading.isEmpty() && !currencies.isEmpty()) {
                rows.under(RichText.with(RichText.Face.ITALIC, labels.of("", heading)));
            }
            for (String currency : currencies.stream().sorted(order(columns)).toList()) {
                String usual = known.get(currency).label();
                String label = known.kind() == OwnRows.Kind.COUNTRIES
                        ? labels.country(currency, usual)
                        : labels.of(currency, usual);
                rows.item(currency, label, new Row(currency, column -> column.of(currency)));
            }
        });
        String stub = labels.of("", known.kind().stub);
        List<String> headings = columns.stream()
                .map(column -> labels.of(column.spec().name(), column.spec().heading()))
                .toList();
        for (int c = 0; c < columns.size(); c++) {
            OwnColumn column = columns.get(c);
            rows.column(
                    labels.of("", column.spec().span()),
                    List.of(headings.get(c)),
                    row -> row.cell().apply(column));
        }
        List<Double> stars = style().stars();
        double level = stars.isEmpty() || stars.contains(USUAL_LEVEL) ? USUAL_LEVEL : Collections.max(stars);
        rows.under("").group();
        for (TableSpec.Footer footer : footers) {
            rows.item(
                    footer.word(),
                    labels.of(footer.word(), label(footer, level)),
                    new Row(
                            "",
                            column -> column.footer(
                                    footer, level, row -> !known.get(row).total())));
        }
        return rows.keepBlankColumns().itemsAsRows(stub);
    }

    /** Rows that lack the value come last, but for totals. */
    private Comparator<String> order(List<OwnColumn> columns) {
        String sort = spec.sort();
        if (sort == null) {
            return Comparator.comparingInt(unused -> 0);
        }
        Function<OwnColumn, String> name = column -> (column.spec().span().isEmpty()
                        ? ""
                        : RichText.plain(column.spec().span()) + ": ")
                + column.spec().name();
        OwnColumn by = columns.stream()
                .filter(column -> sort.equals(name.apply(column))
                        || sort.equals(column.spec().name()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        spec.origin().at("sort"),
                        "the table has no column " + Words.quote(sort) + ". "
                                + Words.suggest(sort, columns.stream().map(name).toList())));
        return Comparator.comparing((String row) -> known.get(row).total()).thenComparingDouble(row -> -by.number(row));
    }

    private String label(TableSpec.Footer footer, double level) {
        return switch (footer) {
            case MEAN -> "Mean";
            case MEDIAN -> "Median";
            case MIN -> "Minimum";
            case MAX -> "Maximum";
            case SUM -> "Sum";
            case COUNT -> SharedWords.capitalised(known.kind().word());
            case SIGNIFICANT -> "Significant at " + Words.percent(level);
        };
    }

    Figure figure(FigureSpec figure, String caption) {
        List<String> named = figure.shape().countries();
        List<String> drawn = named == null
                ? shown
                : CountryList.resolve(named, shown, figure.origin().at("countries"), problems);
        problems.refuseIfAny();
        Map<String, List<String>> kept = new LinkedHashMap<>();
        groups.forEach((heading, currencies) ->
                kept.put(heading, drawn.stream().filter(currencies::contains).toList()));
        List<OwnColumn> columns = columns(drawn);
        List<OwnColumn> estimates = columns.stream()
                .filter(column -> column.cells().anyMatch(Cell::isEstimate))
                .toList();
        if (estimates.isEmpty()) {
            throw new Refusal(
                    figure.origin().at("table"),
                    "the table " + Words.quote(id)
                            + " has no estimates to draw. Give it a column such as weights[*].segments.last.weights.USD.");
        }
        Notes notes = new OwnTableNotes(estimates, drawn, results, study, labels).ofFigure(spec.warnings());

        Table table = new Table("", caption, panel(new PanelBuilder<>(), kept, columns, List.of()), notes);
        Figure dots = EstimatesFigure.of(table, headings -> LineChoice.among(headings, figure.shape(), problems));
        problems.refuseIfAny();
        return dots;
    }
}
