package dev.defacto.data.read.container;

import dev.defacto.data.read.cells.Bounds;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads Stata's .dta files in the formats 113 to 115 and 117 to 119, which Stata 8 and later write. */
final class StataFile {
    private static final byte[] TAGGED = "<stata_dta>".getBytes(StandardCharsets.US_ASCII);

    private final ByteBuffer in;
    private final Location file;
    private int release;

    private Charset charset = Charset.forName("windows-1252");

    private StataFile(byte[] bytes, Location file) {
        in = ByteBuffer.wrap(bytes);
        this.file = file;
    }

    static boolean holds(byte[] bytes) {
        return bytes.length > TAGGED.length
                && (Arrays.equals(bytes, 0, TAGGED.length, TAGGED, 0, TAGGED.length)
                        || (bytes[0] >= 102
                                && bytes[0] <= 115
                                && (bytes[1] == 1 || bytes[1] == 2)
                                && bytes[2] == 1
                                && bytes[3] == 0));
    }

    static Sheet read(byte[] bytes, Location file) {
        try {
            return new StataFile(bytes, file).read();
        } catch (BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            throw new Refusal(file, "the Stata file is damaged or cut short. Save it again, or export it as CSV.");
        }
    }

    /** A label that stands for two numbers is left out. */
    private static Map<String, String> numbersOfLabels(Collection<Map<Integer, String>> sets) {
        Map<String, String> numbers = new HashMap<>();
        sets.forEach(set -> set.forEach((number, label) ->
                numbers.merge(label, number.toString(), (one, other) -> one.equals(other) ? one : "")));
        numbers.values().removeIf(String::isEmpty);
        return numbers;
    }

    private Sheet read() {
        boolean tagged = in.get(0) == '<';
        long[] sizes = tagged ? taggedHeader() : plainHeader();
        int count = Math.toIntExact(sizes[0]);
        if (count < 1 || count > in.remaining() || sizes[1] < 0) {
            throw new IllegalArgumentException("impossible sizes");
        }
        int nameWidth = release >= 118 ? 129 : 33;
        List<Integer> types = section(
                "variable_types",
                count,
                () -> tagged
                        ? Short.toUnsignedInt(in.getShort())
                        : StataVariable.typeOfOldCode(Byte.toUnsignedInt(in.get())));
        List<String> names = section("varnames", count, () -> text(nameWidth));
        section("sortlist", count + 1, () -> text(release == 119 ? 4 : 2));
        List<String> formats = section("formats", count, () -> text(release >= 118 ? 57 : release == 113 ? 12 : 49));
        List<String> labelSets = section("value_label_names", count, () -> text(nameWidth));
        List<String> labels = section("variable_labels", count, () -> text(release >= 118 ? 321 : 81));
        skipCharacteristics();
        expect("<data>");
        List<StataVariable> variables = IntStream.range(0, count)
                .mapToObj(v -> new StataVariable(types.get(v), formats.get(v)))
                .toList();
        int data = in.position();
        skip(Math.multiplyExact(
                sizes[1], variables.stream().mapToLong(StataVariable::width).sum()));
        Bounds.checkCells(sizes[1] * count, file);
        expect("</data>");
        Map<String, Map<Integer, String>> valueLabels = valueLabels(nameWidth);

        in.position(data);
        // The labels stand apart from the names, so that they are not taken for a part of the header.
        List<Row> rows = new ArrayList<>(List.of(Row.of(-2, labels), Row.of(0, names)));
        for (int row = 1; row <= sizes[1]; row++) {
            List<String> cells = new ArrayList<>();
            for (int v = 0; v < count; v++) {
                StataVariable variable = variables.get(v);
                cells.add(
                        variable.isText()
                                ? text(variable.width())
                                : variable.read(in, valueLabels.getOrDefault(labelSets.get(v), Map.of())));
            }
            rows.add(Row.of(row, cells));
        }
        return new Sheet("", "Stata file", Sheet.WORKBOOK, rows, Map.of(), numbersOfLabels(valueLabels.values()));
    }

    /** The numbers of variables and of observations. */
    private long[] plainHeader() {
        release = in.get();
        checkRelease(113, 115);
        in.order(in.get() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        skip(2);
        long[] sizes = {Short.toUnsignedInt(in.getShort()), in.getInt()};
        skip(81 + 18);
        return sizes;
    }

    private long[] taggedHeader() {
        skip(TAGGED.length + "<header><release>".length());
        release = Integer.parseInt(text(3));
        checkRelease(117, 119);
        charset = release >= 118 ? StandardCharsets.UTF_8 : charset;
        expect("</release><byteorder>");
        in.order(text(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        expect("</byteorder><K>");
        long variables = release == 119 ? in.getInt() : Short.toUnsignedInt(in.getShort());
        expect("</K><N>");
        long observations = release == 117 ? in.getInt() : in.getLong();
        expect("</N><label>");
        skip(release == 117 ? Byte.toUnsignedInt(in.get()) : Short.toUnsignedInt(in.getShort()));
        expect("</label><timestamp>");
        skip(Byte.toUnsignedInt(in.get()));
        expect("</timestamp></header>");
        section("map", 14, in::getLong);
        return new long[] {variables, observations};
    }

    private void checkRelease(int first, int last) {
        if (release < first || release > last) {
            throw new Refusal(
                    file,
                    "this Stata file is in format " + release
                            + ", and only 113 to 119 are read. In Stata, save it with 'saveold, version(14)', or export it as CSV.");
        }
    }

    private void skipCharacteristics() {
        if (release < 117) {
            for (int kind = 1; kind != 0; skip(in.getInt())) {
                kind = in.get();
            }
            return;
        }
        expect("<characteristics>");
        while (accept("<ch>")) {
            skip(in.getInt());
            expect("</ch>");
        }
        expect("</characteristics>");
    }

    private Map<String, Map<Integer, String>> valueLabels(int nameWidth) {
        expect("<strls>");
        while (release >= 117 && accept("GSO")) {
            skip(release == 117 ? 9 : 13);
            skip(in.getInt());
        }
        expect("</strls><value_labels>");
        Map<String, Map<Integer, String>> sets = new HashMap<>();
        while (release >= 117 ? accept("<lbl>") : in.hasRemaining()) {
            skip(4);
            Map<Integer, String> labels = sets.computeIfAbsent(text(nameWidth), name -> new HashMap<>());
            skip(3);
            int count = in.getInt();
            int length = in.getInt();
            int offsets = in.position();
            skip(8L * count);
            int texts = in.position();
            skip(length);
            int end = in.position();
            for (int i = 0; i < count; i++) {
                in.position(Math.addExact(texts, in.getInt(offsets + 4 * i)));
                labels.put(in.getInt(offsets + 4 * (count + i)), text(Math.min(244, end - in.position())));
            }
            in.position(end);
            expect("</lbl>");
        }
        return sets;
    }

    private <T> List<T> section(String tag, int count, Supplier<T> item) {
        expect("<" + tag + ">");
        List<T> items = Stream.generate(item).limit(count).toList();
        expect("</" + tag + ">");
        return items;
    }

    /** The older formats have no tags. */
    private void expect(String tags) {
        if (release >= 117 && !accept(tags)) {
            throw new IllegalArgumentException("expected " + tags);
        }
    }

    private boolean accept(String tag) {
        boolean found = in.remaining() >= tag.length()
                && new String(in.array(), in.position(), tag.length(), StandardCharsets.ISO_8859_1).equals(tag);
        skip(found ? tag.length() : 0);
        return found;
    }

    private void skip(long bytes) {
        if (bytes < 0 || bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + (int) bytes);
    }

    /** A field of this width, whose text ends at its first zero. */
    private String text(int width) {
        int start = in.position();
        skip(width);
        int end = start;
        while (end < start + width && in.get(end) != 0) {
            end++;
        }
        return new String(in.array(), start, end - start, charset).replace(Row.TYPED, '\uFFFD');
    }
}
