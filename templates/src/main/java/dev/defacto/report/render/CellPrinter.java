package dev.defacto.report.render;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a table's cells with the study's digits and stars. A cell may take several lines. */
final class CellPrinter {
    static final String DASH = "–";

    private static final double WIDEST_LINE = 100;
    private static final double LARGE = 1000;

    private final Style style;

    /** The levels of significance, from the one that earns a single star. */
    private final List<Double> levels;

    CellPrinter(Style style) {
        this.style = style;
        levels = List.copyOf(new TreeSet<>(style.stars()).descendingSet());
    }

    /** A row's line, and under it those of its standard errors or whatever else its cells go on with. */
    List<TableView.Line> lines(Panel.Line row) {
        List<List<TableView.Entry>> cells =
                row.cells().stream().map(this::print).toList();
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(1))
                .mapToObj(line -> new TableView.Line(
                        line == 0 ? row.label() : "",
                        line == 0 && row.startsGroup(),
                        line > 0,
                        cells.stream()
                                .map(cell -> line < cell.size() ? cell.get(line) : TableView.Entry.EMPTY)
                                .toList()))
                .toList();
    }

    /** The sentence that explains the stars, if the table can have any. */
    Optional<String> starNote(Table table) {
        boolean tested = table.panels().stream()
                .flatMap(panel -> panel.lines().stream())
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> cell instanceof Cell.Coefficient coefficient
                        && coefficient.below() != null
                        && coefficient.estimate().p() != null);

        return !tested || levels.isEmpty()
                ? Optional.empty()
                : Optional.of(IntStream.range(0, levels.size())
                        .mapToObj(i -> "*".repeat(i + 1) + "\u00a0p\u00a0<\u00a0" + Words.number(levels.get(i)))
                        .collect(Collectors.joining(", ", "", ".")));
    }

    private List<TableView.Entry> print(Cell cell) {
        if (cell instanceof Cell.Coefficient coefficient) {
            return coefficient(coefficient);
        }
        if (cell instanceof Cell.Posterior posterior) {
            int digits = digits(posterior.digits());
            TableView.Entry median = number(Digits.fixed(posterior.median(), digits));
            return posterior.below() == Below.NONE
                    ? List.of(median)
                    : List.of(median, interval(posterior.low(), posterior.high(), digits));
        }
        if (cell instanceof Cell.Test test) {
            return List.of(number(Digits.fixed(test.statistic(), 2)), number("[" + Digits.pValue(test.p()) + "]"));
        }
        if (cell instanceof Cell.Intervals intervals) {
            return intervals.lines(this::fixed).stream()
                    .map(TableView.Entry::centred)
                    .toList();
        }
        if (cell instanceof Cell.Lines lines) {
            return lines.texts().stream()
                    .flatMap(text -> TextWidth.wrap(text, WIDEST_LINE).stream())
                    .map(TableView.Entry::centred)
                    .toList();
        }
        return List.of(oneLine(cell));
    }

    private TableView.Entry oneLine(Cell cell) {
        if (cell instanceof Cell.Decimal decimal) {
            return number(Digits.fixed(decimal.value(), digits(decimal.digits())));
        }
        if (cell instanceof Cell.Scaled scaled) {
            double value = scaled.value();
            return number(Digits.fixed(
                    value,
                    Math.abs(value) >= LARGE
                            ? 1
                            : Math.abs(value) < 1e-12
                                    ? style.digits()
                                    : Math.max(style.digits(), Digits.decimalsFor(value, 2))));
        }
        if (cell instanceof Cell.PValue test) {
            return number(test.bracketed() ? "[" + Digits.pValue(test.p()) + "]" : Digits.pValue(test.p()));
        }
        if (cell instanceof Cell.Count count) {
            return number(Digits.count(count.value()));
        }
        if (cell instanceof Cell.Pair pair) {
            return TableView.Entry.centred(fixed(pair.constant()) + "/" + fixed(pair.slope()));
        }
        if (cell instanceof Cell.Prose prose) {
            return TableView.Entry.prose(prose.text());
        }
        return TableView.Entry.centred(cell instanceof Cell.Word word ? word.text() : DASH);
    }

    private int digits(int own) {
        return own == Cell.STUDY_DIGITS ? style.digits() : own;
    }

    private static TableView.Entry interval(double low, double high, int digits) {
        return TableView.Entry.centred("[" + Digits.fixed(low, digits) + ", " + Digits.fixed(high, digits) + "]");
    }

    private List<TableView.Entry> coefficient(Cell.Coefficient cell) {
        Estimate estimate = cell.estimate();
        int usual = digits(cell.digits());
        if (cell.below() == null) {
            return List.of(number(Digits.fixed(estimate.estimate(), usual)));
        }
        Double p = estimate.p();
        int stars = 0;
        while (p != null && stars < levels.size() && p < levels.get(stars)) {
            stars++;
        }
        // Stars on a zero would say that zero differs from zero.
        int digits = stars > 0 && printsAsZero(estimate.estimate(), usual)
                ? Math.max(usual, Digits.decimalsFor(estimate.estimate(), 2, Integer.MAX_VALUE))
                : usual;
        TableView.Entry value = TableView.Entry.number(Digits.fixed(estimate.estimate(), digits), "*".repeat(stars));
        String error = printsAsZero(estimate.se(), digits)
                ? "<" + Digits.fixed(Math.pow(10, -digits), digits)
                : Digits.fixed(estimate.se(), digits);
        return switch (estimate.se() > 0 ? cell.below() : Below.NONE) {
            case SE -> List.of(value, number("(" + error + ")"));
            case T -> List.of(value, number("(" + Digits.fixed(cell.t(), 2) + ")"));
            case P -> p == null ? List.of(value) : List.of(value, number("[" + Digits.pValue(p) + "]"));
            case CI -> List.of(value, interval(cell.low(), cell.high(), digits));
            case NONE -> List.of(value);
        };
    }

    private static boolean printsAsZero(double value, int digits) {
        return Digits.fixed(value, digits).equals(Digits.fixed(0, digits));
    }

    private String fixed(double value) {
        return Digits.fixed(value, style.digits());
    }

    private static TableView.Entry number(String text) {
        return TableView.Entry.number(text, "");
    }
}
