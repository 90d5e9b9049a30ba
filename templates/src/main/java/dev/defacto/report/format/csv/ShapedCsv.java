package dev.defacto.report.format.csv;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Cell.Role;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
            Cell cell = line.cells().get(c);
            for (Map.Entry<Role, Object> part : new TreeMap<>(cell.shown()).entrySet()) {
                rows.computeIfAbsent(
                                        suffix(part.getKey(), cell.kind() == Cell.Kind.POSTERIOR),
                                        suffix -> row(label + suffix, width))[c + 1] =
                        part.getValue();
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

    /** What follows the label of a part's row. */
    private static String suffix(Role role, boolean posterior) {
        return switch (role) {
            case VALUE, TEXT -> "";
            case STANDARD_ERROR -> ", standard error";
            case P_VALUE -> ", p-value";
            case LOW -> posterior ? ", 5% quantile" : ", lower end";
            case HIGH -> posterior ? ", 95% quantile" : ", upper end";
            case SLOPE -> ", slope";
        };
    }
}
