package dev.defacto.data.read.cells;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The periods of statistical agencies, whose files mix frequencies. */
public final class PeriodText {
    private static final Pattern PERIOD =
            Pattern.compile("(1[6-9]\\d\\d|20\\d\\d)(?:-?([MQSH])?(?<=[-MQSH])(\\d\\d?))?");

    private PeriodText() {}

    /** The last day of 2020, 2020-S1, 2020Q1, 2020-M01 or 2020-01 in ISO form; any other text as it is. */
    public static String lastDay(String cell) {
        Matcher parts = PERIOD.matcher(DateText.isIso(cell) ? "" : Row.shown(cell));
        if (!parts.matches()) {
            return cell;
        }
        String kind = requireNonNullElse(parts.group(2), "M");
        int month = parts.group(3) == null
                ? 12
                : Integer.parseInt(parts.group(3)) * (kind.equals("M") ? 1 : kind.equals("Q") ? 3 : 6);
        return month < 1 || month > 12
                ? cell
                : YearMonth.of(Integer.parseInt(parts.group(1)), month)
                        .atEndOfMonth()
                        .toString();
    }

    /** A spreadsheet turns the months whose names it knows into their first days, and leaves the others as text. */
    public static List<String> withMonthsRestored(List<String> dates) {
        List<String> days = dates.stream().filter(DateText::isIso).toList();
        return !days.isEmpty()
                        && days.stream().allMatch(day -> day.endsWith("-01"))
                        && dates.stream().anyMatch(date -> DateText.span(date) == DateText.Span.MONTH)
                ? dates.stream()
                        .map(date -> DateText.isIso(date) ? date.substring(0, 7) : date)
                        .toList()
                : dates;
    }

    /** The code in SDMX's "GBP: Pound sterling". */
    public static String code(String cell) {
        int colon = cell.indexOf(':');
        return Row.shown(colon < 0 ? cell : cell.substring(0, colon).strip());
    }
}
