package dev.defacto.data.read;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.spec.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** SDMX-CSV: one observation a row. The ECB names both currencies; the BIS quotes each per US dollar. */
final class SdmxTable {
    private static final List<String> DIMENSIONS =
            List.of("FREQ", "REF_AREA", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX", "COLLECTION");
    private static final int LAST_HEADER_ROW = 20;

    private SdmxTable() {}

    /** Reads the sheet if it is SDMX-CSV of exchange rates, and says whether it was. */
    static boolean read(Sheet sheet, Observations observations) {
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, sheet.rows().size()); r++) {
            List<String> names = sheet.rows().get(r).cells().stream()
                    .map(cell -> code(cell).toUpperCase(Locale.ROOT))
                    .toList();
            if (names.containsAll(List.of("TIME_PERIOD", "OBS_VALUE", "CURRENCY"))
                    && (names.contains("CURRENCY_DENOM") || names.containsAll(List.of("REF_AREA", "COLLECTION")))) {
                read(
                        names,
                        sheet.rows().subList(r + 1, sheet.rows().size()),
                        sheet.separator() != Sheet.WORKBOOK,
                        observations);
                return true;
            }
        }
        return false;
    }

    private static void read(List<String> names, List<Row> rows, boolean isText, Observations observations) {
        int[] dimensions =
                DIMENSIONS.stream().mapToInt(names::indexOf).filter(c -> c >= 0).toArray();
        int time = names.indexOf("TIME_PERIOD");
        int value = names.indexOf("OBS_VALUE");
        Map<String, RawSeries> series = new HashMap<>();
        for (Row row : rows) {
            if (row.isBlank()) {
                continue;
            }
            List<String> cells = row.cells();
            if (isText && cells.size() != names.size()) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has " + cells.size() + " cells where the header has " + names.size()
                                + ". The download may be cut short.");
            }
            // In the ECB's layout COLLECTION is a remark that follows the value, not a part of the key.
            String key = Arrays.stream(dimensions)
                    .filter(c -> c < value)
                    .mapToObj(c -> code(Row.cell(cells, c)))
                    .collect(Collectors.joining("."));
            RawSeries column =
                    series.computeIfAbsent(key, name -> observations.series(heading(name, column(names, cells))));
            observations.add(
                    column, observations.date(Row.cell(cells, time), row.line()), Row.cell(cells, value), row.line());
        }
    }

    private static UnaryOperator<String> column(List<String> names, List<String> cells) {
        return name -> code(Row.cell(cells, names.indexOf(name)));
    }

    private static Heading heading(String key, UnaryOperator<String> cell) {
        String currency = cell.apply("CURRENCY");
        String denominator = cell.apply("CURRENCY_DENOM");
        if (denominator.isEmpty()) {
            // The BIS restates each euro member's own past rate in euros; only the euro area's is the euro's.
            boolean restated = currency.equals("EUR") && !cell.apply("REF_AREA").equals("XM");
            return restated || !Currencies.isCode(currency)
                    ? Heading.plain(key)
                    : Heading.rate(key, new Quote(currency, "USD"), "BIS");
        }
        boolean spot = Set.of("", "SP00").contains(cell.apply("EXR_TYPE"))
                && Currencies.isCode(currency)
                && Currencies.isCode(denominator);
        return spot ? Heading.rate(key, new Quote(currency, denominator), "ECB") : Heading.plain(key);
    }

    /** Labelled downloads write "GBP: Pound sterling". */
    private static String code(String cell) {
        int colon = cell.indexOf(':');
        return colon < 0 ? cell : cell.substring(0, colon).strip();
    }
}
