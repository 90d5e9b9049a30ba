package dev.defacto.report.render;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a table's cells with the study's digits and stars. */
final class CellPrinter {
    private final Style style;

    CellPrinter(Style style) {
        this.style = style;
    }

    /** A row's line, and under it that of its standard errors if it has any. */
    List<TableView.Line> lines(Panel.Line row) {
        TableView.Line values = new TableView.Line(
                row.label(),
                row.startsGroup(),
                false,
                row.cells().stream().map(this::value).toList());
        List<TableView.Entry> errors = row.cells().stream().map(this::error).toList();
        return errors.stream().allMatch(TableView.Entry.EMPTY::equals)
                ? List.of(values)
                : List.of(values, new TableView.Line("", false, true, errors));
    }

    /** The sentence that explains the stars, if the table can have any. */
    Optional<String> starNote(Table table) {
        boolean tested = table.panels().stream()
                .flatMap(panel -> panel.lines().stream())
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> cell instanceof Cell.Coefficient coefficient
                        && coefficient.estimate().p() != null);
        List<Double> levels = style.stars().stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        return !tested || levels.isEmpty()
                ? Optional.empty()
                : Optional.of(IntStream.range(0, levels.size())
                        .mapToObj(i -> "*".repeat(i + 1) + "\u00a0p\u00a0<\u00a0" + Words.number(levels.get(i)))
                        .collect(Collectors.joining(", ", "", ".")));
    }

    private TableView.Entry value(Cell cell) {
        if (cell instanceof Cell.Coefficient coefficient) {
            Double p = coefficient.estimate().p();
            long stars = p == null
                    ? 0
                    : style.stars().stream()
                            .distinct()
                            .filter(level -> p < level)
                            .count();
            return TableView.Entry.number(
                    Digits.fixed(coefficient.estimate().estimate(), style.digits()), "*".repeat((int) stars));
        }
        if (cell instanceof Cell.Decimal decimal) {
            return TableView.Entry.number(
                    Digits.fixed(
                            decimal.value(), decimal.digits() == Cell.STUDY_DIGITS ? style.digits() : decimal.digits()),
                    "");
        }
        if (cell instanceof Cell.PValue test) {
            return TableView.Entry.number(
                    test.bracketed() ? "[" + Digits.pValue(test.p()) + "]" : Digits.pValue(test.p()), "");
        }
        if (cell instanceof Cell.Count count) {
            return TableView.Entry.number(Digits.count(count.value()), "");
        }
        if (cell instanceof Cell.Prose prose) {
            return TableView.Entry.prose(prose.text());
        }
        return TableView.Entry.centred(cell instanceof Cell.Word word ? word.text() : "–");
    }

    private TableView.Entry error(Cell cell) {
        return cell instanceof Cell.Coefficient coefficient
                        && coefficient.estimate().se() > 0
                ? TableView.Entry.number(
                        "(" + Digits.fixed(coefficient.estimate().se(), style.digits()) + ")", "")
                : TableView.Entry.EMPTY;
    }
}
