package dev.defacto.report.format.office;

import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.study.OutputFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Stata file beside each series' CSV, in format 118, which Stata reads since release 14. */
public final class StataRenderer implements Renderer {

    /** The sizes in bytes of a variable's name, display format and label. */
    private static final int NAME = 129;

    private static final int FORMAT = 57;
    private static final int LABEL = 321;
    private static final int LABEL_PADDING = 3;
    private static final int LONGEST_TITLE = 80;
    private static final int MAP_ENTRIES = 14;

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        for (Chapter chapter : report.chapters()) {
            chapter.series()
                    .forEach((suffix, csv) -> sink.add(
                            chapter.seriesPath(suffix) + ".dta",
                            out -> write(Csv.bytes(csv::writeTo), chapter.title(), out)));
        }
    }

    /** Reads the text twice: to learn each column's type, then to write it. */
    private static void write(byte[] csv, String title, OutputStream out) throws IOException {
        Iterator<String[]> rows = Csv.rows(csv);
        List<StataColumn> variables = StataColumn.named(rows.next());
        long count = 0;
        for (; rows.hasNext(); count++) {
            String[] row = rows.next();
            IntStream.range(0, row.length).forEach(c -> variables.get(c).observe(row[c]));
        }
        byte[] bytes = new byte[variables.stream().mapToInt(StataColumn::size).sum()];
        ByteBuffer record = littleEndian(bytes);
        byte[] valueLabels = valueLabels(variables);
        out.write(head(variables, count, record.capacity(), title, valueLabels.length));
        rows = Csv.rows(csv);
        rows.next();
        while (rows.hasNext()) {
            String[] row = rows.next();
            record.clear();
            IntStream.range(0, row.length).forEach(c -> variables.get(c).put(row[c], record));
            out.write(bytes);
        }
        out.write(utf8("</data><strls></strls><value_labels>"));
        out.write(valueLabels);
        out.write(utf8("</value_labels></stata_dta>"));
    }

    /** A table for each coded variable, under its name: the counts, each text's offset, each value, then the texts. */
    private static byte[] valueLabels(List<StataColumn> variables) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (StataColumn variable : variables) {
            List<String> codes = variable.codes();
            if (codes.isEmpty()) {
                continue;
            }
            byte[] texts = utf8(String.join("\0", codes) + "\0");
            int length = Integer.BYTES * (2 + 2 * codes.size()) + texts.length;
            byte[] bytes = new byte[Integer.BYTES + NAME + LABEL_PADDING + length];
            ByteBuffer table = littleEndian(bytes)
                    .putInt(length)
                    .put(Arrays.copyOf(utf8(variable.name()), NAME + LABEL_PADDING))
                    .putInt(codes.size())
                    .putInt(texts.length);
            int offset = 0;
            for (String code : codes) {
                table.putInt(offset);
                offset += utf8(code).length + 1;
            }
            IntStream.rangeClosed(1, codes.size()).forEach(table::putInt);
            table.put(texts);
            all.writeBytes(utf8("<lbl>"));
            all.writeBytes(bytes);
            all.writeBytes(utf8("</lbl>"));
        }
        return all.toByteArray();
    }

    /** All that comes before the first observation. */
    private static byte[] head(
            List<StataColumn> variables, long count, int recordSize, String title, int valueLabelBytes) {
        int k = variables.size();
        byte[] label = utf8(title.codePoints()
                .limit(LONGEST_TITLE)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
        ByteBuffer head = littleEndian(new byte[1024 + k * (4 + 2 * NAME + FORMAT + LABEL)]);
        head.put(utf8("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>"))
                .putShort((short) k)
                .put(utf8("</K><N>"))
                .putLong(count)
                .put(utf8("</N><label>"))
                .putShort((short) label.length)
                .put(label)
                .put(utf8("</label><timestamp>"))
                .put((byte) 0)
                .put(utf8("</timestamp></header>"));
        List<Long> offsets = new ArrayList<>(List.of(0L));
        BiConsumer<String, Runnable> section = (tag, content) -> {
            offsets.add((long) head.position());
            head.put(utf8("<" + tag + ">"));
            content.run();
            head.put(utf8("</" + tag + ">"));
        };
        section.accept("map", () -> head.put(new byte[Long.BYTES * MAP_ENTRIES]));
        section.accept(
                "variable_types", () -> variables.forEach(variable -> head.putShort((short) variable.typeCode())));
        section.accept(
                "varnames", () -> variables.forEach(variable -> head.put(Arrays.copyOf(utf8(variable.name()), NAME))));
        section.accept("sortlist", () -> head.put(new byte[2 * (k + 1)]));
        section.accept(
                "formats",
                () -> variables.forEach(variable -> head.put(Arrays.copyOf(utf8(variable.format()), FORMAT))));
        section.accept(
                "value_label_names",
                () -> variables.forEach(variable ->
                        head.put(Arrays.copyOf(utf8(variable.codes().isEmpty() ? "" : variable.name()), NAME))));
        section.accept(
                "variable_labels",
                () -> variables.forEach(variable -> head.put(Arrays.copyOf(utf8(variable.label()), LABEL))));
        section.accept("characteristics", () -> {});
        long offset = head.position();
        offsets.add(offset);
        offset += count * recordSize;
        for (String passed :
                List.of("<data></data>", "<strls></strls>", "<value_labels></value_labels>", "</stata_dta>")) {
            offset += passed.length() + (passed.startsWith("<value_labels>") ? valueLabelBytes : 0);
            offsets.add(offset);
        }
        for (int i = 0; i < MAP_ENTRIES; i++) {
            head.putLong(offsets.get(1).intValue() + "<map>".length() + Long.BYTES * i, offsets.get(i));
        }
        byte[] bytes = new byte[head.put(utf8("<data>")).position()];
        head.get(0, bytes);
        return bytes;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
