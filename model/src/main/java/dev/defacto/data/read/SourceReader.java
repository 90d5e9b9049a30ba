package dev.defacto.data.read;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Source;
import dev.defacto.data.TextTable;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.data.read.container.Content;
import dev.defacto.data.read.provider.Providers;
import dev.defacto.data.read.shape.Observations;
import dev.defacto.data.read.shape.SheetShapes;
import dev.defacto.data.read.shape.XmlSeries;
import dev.defacto.data.read.source.SourceAssembler;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/**
 * Reads a data file into a {@link Source}, in stages: its container gives cells, their shape gives labelled series,
 * and a provider says what each label means.
 */
public final class SourceReader {
    private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d+)?[eE]\\+\\d\\d");

    private SourceReader() {}

    public static Source read(String id, DataFile file, SourceSpec spec) {
        AtomicBoolean guessed = new AtomicBoolean();
        try {
            Observations observations = observe(file, spec, guessed);
            boolean garbled = guessed.get()
                    && observations.all().stream()
                            .anyMatch(series -> mayBeGarbled(series.label().name()));
            return SourceAssembler.assemble(
                    id,
                    observations,
                    observations.format() + (file.unzipped() ? ", zipped" : ""),
                    garbled ? List.of(TextDecoder.GUESSED) : List.of());
        } catch (Refusal refusal) {
            throw guessed.get() ? refusal.reworded(message -> message + " " + TextDecoder.GUESSED) : refusal;
        }
    }

    private static boolean mayBeGarbled(String name) {
        return !name.matches("\\p{ASCII}*")
                && Nations.named(name).isEmpty()
                && Currencies.codeOfName(name).isEmpty();
    }

    /** The sheets are freed when this returns. */
    private static Observations observe(DataFile file, SourceSpec spec, AtomicBoolean guessed) {
        Content content = Content.of(file.bytes(), spec, file.where());
        guessed.set(content.guessed());
        if (!content.xml().isEmpty()) {
            return XmlSeries.read(content, spec, file.where());
        }
        if (content.sheets().isEmpty()) {
            throw new Refusal(file.where(), "the workbook has no sheets.");
        }
        return SheetShapes.read(
                Content.choose(content.sheets(), spec.sheet(), spec), spec, file.where(), Providers::knowAnyRate);
    }

    /** The cells of a file's table as text. A sheet that the user did not write is only a hint at a part of its name. */
    public static TextTable table(DataFile file, SourceSpec spec) {
        List<Sheet> sheets = Content.of(file.bytes(), spec, file.where()).sheets();
        String hint = spec.origin().states("sheet") ? null : spec.sheet();
        List<Sheet> likely = sheets.stream()
                .filter(sheet -> hint != null && Column.fold(sheet.name()).contains(Column.fold(hint)))
                .toList();
        List<Row> rows = sheets.isEmpty()
                ? List.of()
                : Content.choose(likely.isEmpty() ? sheets : likely, hint == null ? spec.sheet() : null, spec)
                        .rows();
        return new TextTable(
                file.where(),
                // Above the names of a Stata file's variables stand their labels, which are no row of the table.
                rows.stream()
                        .filter(row -> row.line() >= 0)
                        .map(row -> new TextTable.Line(
                                row.line(),
                                row.cells().stream().map(SourceReader::plain).toList()))
                        .toList(),
                sheets.isEmpty() ? Map.of() : sheets.get(0).numbers());
    }

    /** Codes and groups are compared as text, so each is given one spelling: 1E+00 is 1, and a full-width letter an ordinary one. */
    private static String plain(String cell) {
        String text = Normalizer.normalize(Row.shown(cell), Normalizer.Form.NFKC);
        return EXPONENT.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
