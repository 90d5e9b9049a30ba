package dev.defacto.data.read.shape;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.DateText;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** SDMX-CSV and its like: each row has the dimensions that name a series, then a period and a value. */
final class KeyedTable {
    private static final int LAST_HEADER_ROW = 20;
    private static final List<String> TIME = List.of("timeperiod", "time", "date", "period", "year");
    private static final List<String> VALUE = List.of("obsvalue", "value");

    /** The same in every row, or no part of a series' identity. */
    private static final Set<String> UNNAMING = Vocabulary.set("unnaming");

    /** What may follow the value and still describes the whole series. */
    private static final Set<String> ATTRIBUTES =
            Set.of("unitmult", "bbkunitmult", "bbkunit", "bbktitle", "bbktitleeng", "bbkid", "scale", "unitmeasure");

    /** Columns in which one garbled cell would move its value to another series, or change its scale. */
    private static final Set<String> CODED =
            Set.of("currency", "currencydenom", "basecur", "quotecur", "bbkstdcurrency", "unitmult", "bbkunitmult");

    private static final Pattern OF_ONE_ROW =
            Pattern.compile("unnamed|index|indexedat|obs.*|(original)?(period|value).*");

    private final List<String> header;
    private final List<String> keys;
    private final int time;
    private final int value;
    private final int originalPeriod;
    private final int[] described;

    private KeyedTable(List<String> header, int time, int value) {
        this.header = header;
        keys = header.stream().map(SeriesLabel::key).toList();
        this.time = time;
        this.value = value;
        originalPeriod = keys.indexOf("originalperiod");
        boolean dimensionsLast = isDbnomics();
        described = IntStream.range(0, keys.size())
                .filter(c -> c != value
                        && !keys.get(c).isEmpty()
                        && !(dimensionsLast && OF_ONE_ROW.matcher(keys.get(c)).matches())
                        && (c < time
                                ? !TIME.contains(keys.get(c)) && !keys.get(c).matches("(time|year)code")
                                : dimensionsLast
                                        || ATTRIBUTES.contains(keys.get(c))
                                        || (c < value && keys.get(c).matches("(series|indicator|country).*"))))
                .toArray();
    }

    /** DBnomics gives each series a code, and puts its publisher's dimensions after the value. */
    private boolean isDbnomics() {
        return keys.contains("providercode") && keys.contains("seriescode");
    }

    /** Reads the sheet if it has this layout and holds exchange rates, and says whether it did. */
    static boolean read(Sheet sheet, Observations observations, Predicate<Observations> knownRates) {
        SourceSpec spec = observations.spec;
        for (int r = 0; r < Math.min(LAST_HEADER_ROW, sheet.rows().size()); r++) {
            List<String> header = sheet.rows().get(r).cells();
            List<String> keys = header.stream().limit(200).map(SeriesLabel::key).toList();
            int time = firstOf(TIME, keys);
            int value = firstOf(VALUE, keys);
            boolean sdmx = value >= 0 && keys.get(value).equals("obsvalue");
            if (time > 1
                    && value >= 0
                    && (sdmx || (spec.currency() == null && spec.value() == null && spec.date() == null))) {
                return new KeyedTable(header, time, value).read(sheet, r + 1, observations, knownRates);
            }
        }
        return false;
    }

    /** The column of the first of these names that the header has, or -1. */
    private static int firstOf(List<String> names, List<String> keys) {
        return names.stream()
                .mapToInt(keys::indexOf)
                .filter(c -> c >= 0)
                .findFirst()
                .orElse(-1);
    }

    private boolean read(Sheet sheet, int first, Observations observations, Predicate<Observations> knownRates) {
        List<Row> rows = sheet.rows().subList(first, sheet.rows().size()).stream()
                .filter(row -> !row.cell(time).isEmpty() || row.cell(value).matches(".*\\d.*") || isCut(row, sheet))
                .toList();
        Map<List<String>, SeriesLabel> labels = new HashMap<>();
        List<SeriesLabel> owners = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = row.cells();
            List<String> key =
                    Arrays.stream(described).mapToObj(c -> Row.cell(cells, c)).toList();
            owners.add(labels.computeIfAbsent(key, all -> label(cells)));
            if (labels.size() > Bounds.SERIES) {
                return false;
            }
        }
        IdentityHashMap<SeriesLabel, RawSeries> series = new IdentityHashMap<>();
        owners.forEach(label -> series.computeIfAbsent(label, observations::series));
        if (!knownRates.test(observations)) {
            return false;
        }
        refuseGarbledCodes(rows, observations);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<String> cells = row.cells();
            if (isCut(row, sheet)) {
                throw new Refusal(
                        observations.file.atLine(row.line()),
                        "this row has " + cells.size() + " cells where the header has " + header.size()
                                + ". The download may be cut short.");
            }
            observations.add(
                    requireNonNull(series.get(owners.get(i))),
                    observations.date(date(cells), row.line()),
                    Row.cell(cells, value),
                    row.line());
        }
        return true;
    }

    /** DBnomics has a period's first day, and beside it the period as its publisher wrote it. */
    private String date(List<String> cells) {
        String original = PeriodText.lastDay(Row.cell(cells, originalPeriod));
        return DateText.isIso(original) ? original : PeriodText.lastDay(Row.cell(cells, time));
    }

    private void refuseGarbledCodes(List<Row> rows, Observations observations) {
        for (int c : Arrays.stream(described)
                .filter(column -> CODED.contains(keys.get(column)))
                .toArray()) {
            boolean power = keys.get(c).endsWith("unitmult");
            Pattern code = Pattern.compile(
                    power ? "|[+-]?\\d([.,]0*)?|(?i:units?|tens|hundreds|thousands|millions)" : "[A-Z0-9_]*");
            List<Row> odd = rows.stream()
                    .filter(row -> row.width() > value
                            && !code.matcher(PeriodText.code(row.cell(c))).matches())
                    .toList();
            if (!odd.isEmpty() && (power || 2 * odd.size() < rows.size())) {
                throw new Refusal(
                        observations.file.atLine(odd.get(0).line()),
                        Words.quote(Row.shown(odd.get(0).cell(c))) + " under " + Words.quote(header.get(c))
                                + " is not "
                                + (power ? "a power of ten, such as 0 or 2." : "a code, as the other cells there are.")
                                + " Mend the cell, or download the file again.");
            }
        }
    }

    /** The IFS ends only some rows with a separator, and a footer is one cell. */
    private boolean isCut(Row row, Sheet sheet) {
        boolean footer = !keys.get(value).equals("obsvalue") && row.width() == 1;
        return sheet.separator() != Sheet.WORKBOOK
                && !row.isBlank()
                && !footer
                && row.width() != header.size()
                && !(keys.get(keys.size() - 1).isEmpty() && row.width() == header.size() - 1);
    }

    private SeriesLabel label(List<String> cells) {
        Map<String, String> fields = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        List<String> name = new ArrayList<>();
        boolean coded =
                header.stream().anyMatch(heading -> PeriodText.code(heading).equals("OBS_VALUE"));
        for (int c : described) {
            String cell = Row.shown(Row.cell(cells, c));
            String heading = PeriodText.code(header.get(c));
            fields.putIfAbsent(keys.get(c), cell);
            lines.add(cell);
            // In SDMX a heading in capitals has codes under it, and any other has their labels.
            if (c < time
                    && !cell.isEmpty()
                    && !UNNAMING.contains(keys.get(c))
                    && (!coded || heading.equals(heading.toUpperCase(Locale.ROOT)))) {
                name.add(PeriodText.code(cell));
            }
        }
        return new SeriesLabel(
                isDbnomics() ? fields.getOrDefault("seriescode", "") : String.join(".", name), lines, fields);
    }
}
