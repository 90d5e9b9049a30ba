package dev.defacto.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.data.Source;
import dev.defacto.spec.Refusal;
import dev.defacto.stats.Vectors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties: a table written in any dialect reads back the same, and damage gives a message. */
class DialectsTest {
    private static final List<String> CURRENCIES = List.of("JPY", "KRW", "EUR");
    private static final List<LocalDate> DATES = Fixture.weekdays("1999-12-10", 45);
    private static final List<String> DATE_PATTERNS = List.of(
            "yyyy-MM-dd",
            "yyyy-MM-dd'T00:00:00Z'",
            "yyyy/M/d '16:30'",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "M/d/yy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "dd-MMM-yy",
            "ddMMMyyyy",
            "yyyyMMdd",
            "EEE, d MMMM yyyy",
            "excel");

    @TempDir
    Path folder;

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Values with four decimals; NaN is missing. */
    private static double[][] values(Random random) {
        double[] sizes = {110, 1200, 0.9};
        return DATES.stream()
                .map(date -> Vectors.of(
                        3,
                        c -> random.nextInt(12) == 0
                                ? Double.NaN
                                : Math.rint(1e4 * sizes[c] * (1 + 0.01 * random.nextGaussian())) / 1e4))
                .toArray(double[][]::new);
    }

    /** Rows of dates, numbers, text and nulls, in a random layout. */
    private static List<List<Object>> layOut(double[][] values, Random random) {
        boolean isLong = random.nextInt(3) == 0;
        UnaryOperator<String> name = random.nextBoolean() ? text -> text : text -> text.toLowerCase(Locale.ROOT);
        List<List<Object>> rows = new ArrayList<>();
        for (int t = 0; t < DATES.size(); t++) {
            List<Object> cells = Arrays.stream(values[t])
                    .<Object>mapToObj(value -> Double.isNaN(value) ? null : value)
                    .toList();
            for (int c = 0; c < (isLong ? 3 : 1); c++) {
                List<Object> row = new ArrayList<>(List.of(DATES.get(t)));
                row.addAll(isLong ? Arrays.asList(name.apply(CURRENCIES.get(c)), cells.get(c)) : cells);
                rows.add(row);
            }
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        rows.add(
                0,
                Stream.concat(Stream.of("Date"), (isLong ? List.of("Currency", "Rate") : CURRENCIES).stream())
                        .map(name)
                        .collect(Collectors.toCollection(ArrayList::new)));
        if (random.nextBoolean()) {
            IntStream.range(0, rows.size()).forEach(r -> rows.get(r).add(0, r == 0 ? "" : String.valueOf(r)));
        }
        if (random.nextBoolean()) {
            rows.add(1 + random.nextInt(rows.size() - 1), List.of());
            rows.addAll(0, List.of(List.of("Taux de change, année 2000"), List.of()));
            rows.add(List.of("Source: a central bank"));
        }
        return rows;
    }

    private static byte[] asText(List<List<Object>> rows, Random random) {
        String separator = any(random, List.of(",", ";", "\t", "|"));
        String pattern = any(random, DATE_PATTERNS);
        String missing = any(random, List.of("", "NA", "#N/A", ".", "n/a", "-", "NaN"));
        DecimalFormatSymbols marks =
                DecimalFormatSymbols.getInstance(random.nextBoolean() ? Locale.US : Locale.GERMANY);
        marks.setGroupingSeparator(any(random, List.of(marks.getGroupingSeparator(), '\u00a0', '\'')));
        DecimalFormat numbers = new DecimalFormat(random.nextBoolean() ? "#,##0.####" : "0.0000", marks);
        boolean quoteAll = random.nextInt(4) == 0;
        Function<Object, String> text = cell -> {
            String plain = cell == null
                    ? missing
                    : cell instanceof Double number
                            ? numbers.format(number)
                            : !(cell instanceof LocalDate date)
                                    ? cell.toString()
                                    : pattern.equals("excel")
                                            ? String.valueOf(date.toEpochDay() + 25_569)
                                            : date.format(DateTimeFormatter.ofPattern(pattern, Locale.US));
            return quoteAll || plain.contains(separator) ? '"' + plain + '"' : plain;
        };
        String table = rows.stream()
                .map(row -> row.stream().map(text).collect(Collectors.joining(separator)))
                .collect(Collectors.joining(any(random, List.of("\n", "\r\n", "\r"))));
        return table.getBytes(
                Charset.forName(any(random, List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"))));
    }

    private static byte[] inAnyDialect(double[][] values, int seed) throws IOException {
        Random random = new Random(31L * seed + 7);
        List<List<Object>> rows = layOut(values, random);
        byte[] bytes = seed % 8 > 1
                ? asText(rows, random)
                : Reading.workbook(seed % 8 == 0 ? new XSSFWorkbook() : new HSSFWorkbook(), Map.of("Rates", rows));
        return seed % 5 == 0 ? Reading.zip(Map.of("inner", bytes)) : bytes;
    }

    @Test
    void anyDialectReadsBackTheSame() throws IOException {
        for (int seed = 0; seed < 240; seed++) {
            double[][] values = values(new Random(seed));
            Source source = new Reading(folder).read(inAnyDialect(values, seed), "per: USD");
            int[] days =
                    DATES.stream().mapToInt(date -> (int) date.toEpochDay()).toArray();
            for (int c = 0; c < 3; c++) {
                int column = c;
                assertThat(Arrays.toString(source.perBase(CURRENCIES.get(c)).on(days)))
                        .as("seed %d, %s", seed, source.format())
                        .isEqualTo(Arrays.toString(Vectors.of(days.length, t -> values[t][column])));
            }
        }
    }

    @Test
    void damagedBytesGiveAMessageNeverAnException() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            byte[] whole = inAnyDialect(values(random), seed);
            byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole;
            for (int hit = 0; bytes.length > 0 && hit < 1 + seed % 6; hit++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                Source source = new Reading(folder).read(bytes, "per: USD");
                source.currencies()
                        .forEach(currency -> assertThat(
                                        Arrays.stream(source.perBase(currency).values())
                                                .allMatch(rate -> rate > 0))
                                .isTrue());
            } catch (Refusal refusal) {
                assertThat(refusal.problems())
                        .isNotEmpty()
                        .allSatisfy(problem -> assertThat(problem.message()).doesNotContain("Exception"));
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(200);
    }
}
