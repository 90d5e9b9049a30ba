package dev.defacto.report.internal.text;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as CSV in its own shape, unrounded. What is printed under a number gets a row of its own. */
final class ShapedCsv {
    private ShapedCsv() {}

    static String of(Table table) {
        List<List<Object>> rows = new ArrayList<>();
        for (Panel panel : table.panels()) {
            if (table.panels().size() > 1) {
                rows.add(List.of(panel.title()));
            }
            rows.add(
                    row(panel.stub(), IntStream.range(0, panel.columns().size()).mapToObj(c -> heading(panel, c))));
            panel.lines().forEach(line -> rows.addAll(rows(line)));
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Object[]> padded =
                rows.stream().map(row -> Arrays.copyOf(row.toArray(), width)).toList();
        Csv csv = new Csv(Arrays.stream(padded.get(0))
                .map(cell -> Objects.toString(cell, ""))
                .toArray(String[]::new));
        padded.stream().skip(1).forEach(csv::row);
        return csv.toString();
    }

    /** On one line, with a word that was broken at a hyphen made whole. */
    private static String heading(Panel panel, int column) {
        String lines = panel.spans().get(column) + "\n"
                + String.join("\n", panel.columns().get(column));
        return lines.replaceAll("(?<=\\p{Ll})-\n(?=\\p{Ll})", "")
                .replace("–\n", "–")
                .replace('\n', ' ')
                .strip();
    }

    private static List<List<Object>> rows(Panel.Line line) {
        List<Map<String, Object>> cells =
                line.cells().stream().map(ShapedCsv::parts).toList();
        return Stream.concat(Stream.of(""), cells.stream().flatMap(cell -> cell.keySet().stream()))
                .distinct()
                .map(part -> row(
                        line.label().strip() + (part.isEmpty() ? "" : ", " + part),
                        cells.stream().map(cell -> cell.getOrDefault(part, ""))))
                .toList();
    }

    private static List<Object> row(String label, Stream<?> cells) {
        return Stream.<Object>concat(Stream.of(label), cells).toList();
    }

    /** A cell's value under the empty name, and then what goes with it. */
    private static Map<String, Object> parts(Cell cell) {
        Map<String, Object> parts = new LinkedHashMap<>();
        if (cell instanceof Cell.Coefficient coefficient) {
            Estimate estimate = coefficient.estimate();
            parts.put("", estimate.estimate());
            if (coefficient.below() != null && coefficient.below() != Below.NONE) {
                parts.put("standard error", estimate.se());
                Optional.ofNullable(estimate.p()).ifPresent(p -> parts.put("p-value", p));
            }
        } else if (cell instanceof Cell.Posterior posterior) {
            parts.put("", posterior.median());
            parts.put("5% quantile", posterior.low());
            parts.put("95% quantile", posterior.high());
        } else if (cell instanceof Cell.Test test) {
            parts.put("", test.statistic());
            parts.put("p-value", test.p());
        } else if (cell instanceof Cell.Pair pair) {
            parts.put("", pair.constant());
            parts.put("slope", pair.slope());
        } else {
            parts.put("", value(cell));
        }
        return parts;
    }

    private static Object value(Cell cell) {
        if (cell instanceof Cell.Decimal decimal) {
            return decimal.value();
        }
        if (cell instanceof Cell.Scaled scaled) {
            return scaled.value();
        }
        if (cell instanceof Cell.Count count) {
            return count.value();
        }
        if (cell instanceof Cell.PValue test) {
            return test.p();
        }
        if (cell instanceof Cell.Lines lines) {
            return String.join(", ", lines.texts());
        }
        if (cell instanceof Cell.Intervals intervals) {
            return String.join(" ", intervals.lines(Digits::full));
        }
        if (cell instanceof Cell.Prose prose) {
            return prose.text();
        }
        return cell instanceof Cell.Word word ? word.text() : "";
    }
}
