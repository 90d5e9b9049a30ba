package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.EstimatesFigure;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Below;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Formula;
import dev.defacto.spec.FormulaParser;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.Calculation;
import dev.defacto.study.results.ResultIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds an author's table from any results, and the figures that are drawn from it. */
final class OwnTableComposer {
    private static final Set<String> EVERY_COUNTRY = Set.of("countries", "all");
    private static final double USUAL_LEVEL = 0.05;

    private final String id;
    private final TableSpec spec;
    private final Study study;
    private final ResultIndex results;
    private final Problems problems = new Problems();
    private final Labels labels;

    /** The usual name of each country that some column's analysis has, in their order. */
    private final Map<String, String> countries = new LinkedHashMap<>();

    OwnTableComposer(String id, TableSpec spec, Outcome outcome) {
        this.id = id;
        this.spec = spec;
        study = outcome.plan().file().study();
        results = new ResultIndex(outcome);
        labels = new Labels(spec.shape());
        List<ResultKey> keys =
                formulas(spec).flatMap(formula -> formula.keys().stream()).toList();
        for (ResultKey key : keys.stream().anyMatch(ResultKey::isForEach)
                ? keys.stream().filter(ResultKey::isForEach).toList()
                : keys) {
            Section<Result> section = Section.of(List.of(results.analysis(key.analysis())), Result.class, study);
            results.currencies(key.analysis())
                    .forEach(currency -> countries.putIfAbsent(currency, section.country(currency)));
        }
    }

    static Stream<Formula> formulas(TableSpec spec) {
        return spec.flatColumns().stream().map(column -> FormulaParser.parse(column.key(), column.where()));
    }

    /** Takes the table's figures by ID. */
    Composition compose(Map<String, FigureSpec> figures) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        spec.rows()
                .forEach((heading, names) -> groups.put(
                        heading,
                        names.size() == 1 && EVERY_COUNTRY.contains(names.get(0))
                                ? List.copyOf(countries.keySet())
                                : CountryList.resolve(
                                        names,
                                        List.copyOf(countries.keySet()),
                                        spec.origin().at("rows", heading),
                                        problems)));
        List<String> shown =
                groups.values().stream().flatMap(List::stream).distinct().toList();
        List<OwnColumn> columns = columns(shown);
        problems.refuseIfAny();
        if (shown.isEmpty()) {
            throw new Refusal(
                    spec.origin().at("rows"),
                    "the table has no rows. List some countries, or write 'rows: countries'.");
        }
        OwnTableNotes notes = new OwnTableNotes(columns, shown, results, study, labels);
        Panel body = body(groups, columns);
        Panel whole = body.with(
                Stream.concat(body.lines().stream(), footer(columns).stream()).toList());
        Table tidy = new Table("", notes.caption(), List.of(whole), notes.ofTable(spec.warnings()));
        List<Exhibit> exhibits = new ArrayList<>(
                List.of(spec.shape().transpose() ? TableShaping.panels(tidy, TableShaping::transposed) : tidy));
        List<Chapter.Placed> placed = new ArrayList<>(Placements.of(id, exhibits, spec.presentation()));
        figures.forEach((name, figure) -> problems.attempt(
                        () -> figure(name, figure, groups, requireNonNullElse(spec.caption(), tidy.caption())))
                .ifPresent(made -> {
                    exhibits.add(made);
                    placed.add(Placements.of(
                            name,
                            made,
                            Optional.of(new Presentation.Wording(
                                    figure.caption(), figure.label(), figure.notes(), figure.origin()))));
                }));
        labels.refuseUnused(problems);
        problems.refuseIfAny();
        return Composition.alone(placed, exhibits, tidy);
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

    private Panel body(Map<String, List<String>> groups, List<OwnColumn> columns) {
        List<Panel.Line> lines = new ArrayList<>();
        groups.forEach((heading, currencies) -> {
            if (!heading.isEmpty() && !currencies.isEmpty()) {
                lines.add(Panel.Line.subheading(
                        RichText.with(RichText.Face.ITALIC, labels.of("", heading)), columns.size(), !lines.isEmpty()));
            }
            currencies.stream()
                    .sorted(order(columns))
                    .forEach(currency -> lines.add(new Panel.Line(
                            currency,
                            (heading.isEmpty() ? "" : Panel.INDENT)
                                    + labels.country(currency, requireNonNull(countries.get(currency))),
                            columns.stream().map(column -> column.of(currency)).toList(),
                            false)));
        });
        return new Panel(
                "",
                labels.of("", "Country"),
                columns.stream()
                        .map(column -> List.of(
                                labels.of(column.spec().name(), column.spec().heading())))
                        .toList(),
                lines,
                columns.stream()
                        .map(column -> labels.of("", column.spec().span()))
                        .toList());
    }

    /** Countries that lack the value come last. */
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
        return Comparator.comparingDouble(currency -> -by.number(currency));
    }

    private List<Panel.Line> footer(List<OwnColumn> columns) {
        List<Double> stars = study.presentation().with(spec.presentation()).stars();
        double level = stars.isEmpty() || stars.contains(USUAL_LEVEL) ? USUAL_LEVEL : Collections.max(stars);
        List<Panel.Line> lines = new ArrayList<>();
        for (TableSpec.Footer footer : spec.footer()) {
            String label = switch (footer) {
                case MEAN -> "Mean";
                case MEDIAN -> "Median";
                case MIN -> "Minimum";
                case MAX -> "Maximum";
                case SUM -> "Sum";
                case COUNT -> "Countries";
                case SIGNIFICANT -> "Significant at " + Words.percent(level);
            };
            lines.add(new Panel.Line(
                    footer.word(),
                    labels.of(footer.word(), label),
                    columns.stream().map(column -> column.footer(footer, level)).toList(),
                    lines.isEmpty()));
        }
        return lines;
    }

    private Figure figure(String name, FigureSpec figure, Map<String, List<String>> groups, String caption) {
        List<String> all =
                groups.values().stream().flatMap(List::stream).distinct().toList();
        List<String> named = figure.shape().countries();
        List<String> drawn = named == null
                ? all
                : CountryList.resolve(named, all, figure.origin().at("countries"), problems);
        problems.refuseIfAny();
        Map<String, List<String>> kept = new LinkedHashMap<>();
        groups.forEach((heading, currencies) ->
                kept.put(heading, drawn.stream().filter(currencies::contains).toList()));
        List<OwnColumn> columns = columns(drawn);
        List<OwnColumn> estimates = columns.stream()
                .filter(column -> column.cells()
                        .anyMatch(cell -> cell instanceof Cell.Coefficient
                                || cell instanceof Cell.Posterior
                                || cell instanceof Cell.Decimal))
                .toList();
        if (estimates.isEmpty()) {
            throw new Refusal(
                    figure.origin().at("table"),
                    "the table " + Words.quote(id)
                            + " has no estimates to draw. Give it a column such as weights[*].segments.last.weights.USD.");
        }
        List<String> notes = new OwnTableNotes(estimates, drawn, results, study, labels).ofFigure(spec.warnings());
        return FigureShaping.apply(
                EstimatesFigure.of(new Table(name, caption, List.of(body(kept, columns)), notes)),
                figure.shape(),
                problems);
    }
}
