package dev.defacto.data.read.cells;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of a table. The cells are packed in one string, which keeps a large file near its own size in memory.
 *
 * @param line the row's number from 1, as an editor or spreadsheet shows it
 */
public record Row(int line, String packed, int width) {
    private static final char BETWEEN = '\u001f';

    /** Starts a workbook cell that is a number already, so that no decimal mark has to be inferred for it. */
    public static final char TYPED = '\u0001';

    public static Row of(int line, List<String> cells) {
        String[] clean = new String[cells.size()];
        for (int i = 0; i < clean.length; i++) {
            clean[i] = trim(cells.get(i)).replace(BETWEEN, ' ');
        }
        return new Row(line, String.join(String.valueOf(BETWEEN), clean), Math.max(1, clean.length));
    }

    public static String typed(double number) {
        return TYPED
                + (Double.isFinite(number)
                        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                        : "NaN");
    }

    /** A cell as the user sees it. */
    public static String shown(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == TYPED ? cell.substring(1) : cell;
    }

    public static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public List<String> cells() {
        return new PackedCells(packed, BETWEEN, width);
    }

    public String cell(int column) {
        return cell(cells(), column);
    }

    public boolean hasNumber() {
        return cells().stream().anyMatch(NumberText::isNumber);
    }

    public static Stream<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    public boolean isBlank() {
        return packed.length() == width - 1;
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' && c != TYPED) || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
