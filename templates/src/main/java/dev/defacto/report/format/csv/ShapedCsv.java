package dev.defacto.report.format.csv;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Below;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A table as CSV in its own shape, unrounded. What is printed under a number gets a row of its own. */
public final class ShapedCsv {
    private static final Pattern BROKEN_WORD = Pattern.compile("(?<=\\p{Ll})-\n(?=\\p{Ll})");

    private ShapedCsv() {}

    public static String of(Table table) {
        int width = 1
                + table.panels().stream()
                        .mapToInt(panel -> panel.columns().size())
                        .max()
                        .orElse(0);
        List<Object[]> rows = new ArrayList<>();
        for (Panel panel : table.panels()) {
            if (table.panels().size() > 1) {
                rows.add(row(panel.title(), width));
            }
            Object[] headings = row(panel.stub(), width);
            for (int c = 0; c < panel.columns().size(); c++) {
                headings[c + 1] = heading(panel, c);
            }
            rows.add(headings);
            panel.lines().forEach(line -> rows.addAll(rows(line, width)));
        }
        Csv csv = new Csv(Arrays.copyOf(rows.get(0), width, Object[].class));
        rows.subList(1, rows.size()).forEach(csv::row);
        return csv.toString();
    }

    /** On one line, with a word that was broken at a hyphen made whole. */
    private static String heading(Panel panel, int column) {
        String lines = panel.spans().get(column) + "\n"
                + String.join("\n", panel.columns().get(column));
        return BROKEN_WORD
                .matcher(lines)
                .replaceAll("")
                .replace("–\n", "–")
                .replace('\n', ' ')
                .strip();
    }

    private static Collection<Object[]> rows(Panel.Line line, int width) {
        String label = line.label().strip();
        Map<String, Object[]> rows = new LinkedHashMap<>(Map.of("", row(label, width)));
        for (int c = 0; c < line.cells().size(); c++) {
            for (Map.Entry<String, Object> part : parts(line.cells().get(c)).entrySet()) {
                rows.computeIfAbsent(part.getKey(), name -> row(label + ", " + name, width))[c + 1] = part.getValue();
            }
        }
        return rows.values();
    }

    /** One whose cells are still empty. */
    private static Object[] row(String label, int width) {
        Object[] row = new Object[width];
        Arrays.fill(row, "");
        row[0] = label;
        return row;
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
