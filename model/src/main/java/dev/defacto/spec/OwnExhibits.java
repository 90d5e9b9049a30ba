package dev.defacto.spec;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tables, figures and numbers that an author makes of the results. Changing them estimates nothing again. */
public record OwnExhibits(
        @Key(value = "Your own tables of any results, by ID.", orElse = "{}", ids = true)
        Map<String, TableSpec> tables,

        @Key(value = "Your own figures of those tables or of any series, and maps, by ID.", orElse = "{}", ids = true)
        Map<String, FigureSpec> figures,

        @Key(
                value = "Numbers for the manuscript by name, each an expression of manuscript keys and other values.",
                orElse = "{}",
                ids = true)
        Map<String, String> values,

        @Key(
                value =
                        "Whether to write the table since-baseline, of the values, regimes and alarms that differ from the accepted baseline.",
                orElse = "false")
        boolean sinceBaseline,

        @Key(
                value =
                        "Names for periods, each with a date in it. A key picks the period by its name, as in segments.after.",
                orElse = "{}")
        Map<String, LocalDate> periods,

        Origin origin) {
    private static final int MOST_VALUES = 1000;

    /** Checks the names that can be checked before anything is estimated. */
    void check(Set<String> analyses, Problems problems) {
        tables.forEach((id, table) -> {
            if (analyses.stream().anyMatch(id::equalsIgnoreCase)) {
                problems.add(
                        origin.at("tables", id),
                        "'" + id + "' is also the ID of an analysis, whose table has that name. Rename one.");
            }
            table.flatColumns().stream()
                    .filter(column -> !column.key().isEmpty())
                    .forEach(column -> problems.attempt(() -> FormulaParser.parse(column.key(), column.where()))
                            .ifPresent(formula -> checkColumn(column, formula, analyses, problems)));
        });

        for (FigureSpec figure : figures.values()) {
            if (figure.table() != null) {
                problems.addIfUnknown(figure.origin().at("table"), "table", figure.table(), tables.keySet());
            } else if (figure.map() != null) {
                problems.addIfUnknown(figure.origin().at("map"), "analysis", figure.map(), analyses);
            }
        }
        periods.keySet().stream()
                .filter(name -> !name.matches("(?!(last|length)$)[A-Za-z](-?\\w)*"))
                .forEach(
                        name -> problems.add(
                                origin.at("periods", name),
                                Words.quote(name)
                                        + " cannot name a period. Use letters, digits, '-' and '_', starting with a letter, but not 'last' or 'length'."));

        if (values.size() > MOST_VALUES) {
            problems.add(
                    origin.at("values"),
                    "the study has more than the limit of " + Words.count(MOST_VALUES, "value")
                            + ". Put the numbers of many countries in a table.");
            return;
        }
        formulas(new Problems())
                .forEach((name, formula) -> checkAnalyses(formula, analyses, origin.at("values", name), problems));
        valuesInOrder(problems);
    }

    private void checkColumn(TableSpec.Column column, Formula formula, Set<String> analyses, Problems problems) {
        checkAnalyses(formula, analyses, column.where(), problems);
        if (formula.keys().isEmpty()) {
            problems.add(
                    column.where(),
                    Words.quote(column.key())
                            + " is not a key. Write the analysis, [*] for the row's country, and a path, as in weights[*].observations.");
            return;
        }
        formula.names().stream()
                .filter(name -> !values.containsKey(name))
                .forEach(name -> problems.add(
                        column.where(),
                        "there is no value " + Words.quote(name) + ". An operator needs a space on each side."));
    }

    /** The names of the values, each after those that it uses. */
    public List<String> valuesInOrder(Problems problems) {
        Map<String, List<Reference>> uses = new LinkedHashMap<>();
        formulas(problems)
                .forEach((name, formula) -> uses.put(
                        name,
                        formula.names().stream()
                                .map(other -> new Reference(other, origin.at("values", name)))
                                .toList()));
        return Dependencies.stages(uses, "value", problems).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A faulty expression is reported, and its value still counts as known to those that use it. */
    private Map<String, Formula> formulas(Problems problems) {
        Map<String, Formula> formulas = new LinkedHashMap<>();
        values.forEach((name, text) -> formulas.put(
                name,
                problems.attempt(() -> FormulaParser.parse(text, origin.at("values", name)))
                        .orElse(new Formula.Text(text))));
        return formulas;
    }

    private static void checkAnalyses(Formula formula, Set<String> analyses, Location where, Problems problems) {
        formula.keys().forEach(key -> problems.addIfUnknown(where, "analysis", key.analysis(), analyses));
    }
}
