package dev.defacto.script;

import dev.defacto.data.TextTable;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of a script's {@code estimates.csv}. */
public record EstimateRow(
        String model,
        String term,
        double estimate,
        @Nullable Double se,
        @Nullable Double p,
        @Nullable Double low,
        @Nullable Double high) {
    private static final int MOST = 10_000;

    /** Each of broom's columns, and then what the summaries of R, statsmodels and Stata call it. Case and signs do not count. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("model"),
            List.of("term"),
            List.of("estimate"),
            List.of("std.error", "std err", "se"),
            List.of("p.value", "Pr(>|t|)", "Pr(>|z|)", "P>|t|", "P>|z|", "p"),
            List.of("conf.low"),
            List.of("conf.high"));

    /** A term with no estimate, such as one that a regression dropped, is left out. */
    static List<EstimateRow> in(WrittenTable table) {
        if (table.rows().size() > MOST) {
            throw new Refusal(
                    table.file(),
                    "the file has more than the limit of " + Words.count(MOST, "estimate")
                            + ". Write the others to a file of another name, which becomes a series.");
        }
        Map<String, Integer> columns = columns(table);
        List<String> absent = Stream.of("model", "term", "estimate")
                .filter(name -> !columns.containsKey(name))
                .toList();
        if (!absent.isEmpty()) {
            throw new Refusal(
                    table.file().atLine(1),
                    "the columns model, term and estimate are needed, and there is no "
                            + Words.either(absent) + ". The file has "
                            + Words.quoteAll(table.header().stream()) + ".");
        }
        Problems problems = new Problems();
        Map<List<String>, Integer> seen = new HashMap<>();
        List<EstimateRow> rows = new ArrayList<>();
        for (TextTable.Line line : table.rows()) {
            Reader reader = new Reader(table, columns, line);
            problems.attempt(reader::row).flatMap(row -> row).ifPresent(row -> {
                Integer earlier = seen.putIfAbsent(List.of(row.model, row.term), line.number());
                if (earlier != null) {
                    problems.add(reader.fault("the model " + Words.quote(row.model) + " has the term "
                            + Words.quote(row.term) + " on line " + earlier + " too. Give one of them another name."));
                }
                rows.add(row);
            });
        }
        problems.refuseIfAny();
        if (rows.isEmpty()) {
            throw new Refusal(table.file(), "the file has no row with an estimate.");
        }
        return rows;
    }

    /** The text of a table with broom's columns alone. Any other could hold data, which estimates are taken not to. */
    static String withoutOtherColumns(WrittenTable table) {
        Map<String, Integer> columns = columns(table);
        return WrittenTable.text(Stream.concat(
                        Stream.of(List.copyOf(columns.keySet())),
                        table.rows().stream()
                                .map(row ->
                                        columns.values().stream().map(row::cell).toList()))
                .toList());
    }

    /** The place of each of broom's columns that the table has. */
    private static Map<String, Integer> columns(WrittenTable table) {
        List<String> headings =
                table.header().stream().map(EstimateRow::letters).toList();
        Map<String, Integer> columns = new LinkedHashMap<>();
        SPELLINGS.forEach(names -> names.stream()
                .map(name -> headings.indexOf(letters(name)))
                .filter(index -> index >= 0)
                .findFirst()
                .ifPresent(index -> columns.put(names.get(0), index)));
        return columns;
    }

    private static String letters(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private record Reader(WrittenTable table, Map<String, Integer> columns, TextTable.Line line) {
        Optional<EstimateRow> row() {
            Double estimate = number("estimate");
            Double se = number("std.error");
            Double p = number("p.value");
            Double low = number("conf.low");
            Double high = number("conf.high");
            if (se != null && se < 0) {
                throw fault("a standard error cannot be negative, as " + Words.number(se) + " is.");
            }
            if (p != null && (p < 0 || p > 1)) {
                throw fault("a p-value lies between 0 and 1, and " + Words.number(p) + " does not.");
            }
            if ((low == null || high == null) ? (low != null || high != null) : low > high) {
                throw fault("an interval needs both conf.low and conf.high, and in that order.");
            }
            return Optional.ofNullable(estimate)
                    .map(value -> new EstimateRow(name("model"), name("term"), value, se, p, low, high));
        }

        private String name(String heading) {
            String name = line.cell(columns.getOrDefault(heading, -1)).replaceAll("[\\s\\p{Cc}]+", " ");
            if (name.isEmpty()) {
                throw fault("this row has no " + heading + ".");
            }
            return name;
        }

        private @Nullable Double number(String heading) {
            String cell = line.cell(columns.getOrDefault(heading, -1));
            if (WrittenTable.isMissing(cell)) {
                return null;
            }
            if (!WrittenTable.isNumber(cell) || cell.endsWith("nf") || !Double.isFinite(Double.parseDouble(cell))) {
                throw fault(
                        Words.quote(cell) + " under " + heading
                                + " is not a finite number. Write numbers plainly, with a decimal point, and leave a missing one empty.");
            }
            return Double.valueOf(cell);
        }

        Refusal fault(String message) {
            return new Refusal(table.file().atLine(line.number()), message);
        }
    }

    /** Nothing if it has no standard error. */
    public Optional<Estimate> withError() {
        return Optional.ofNullable(se).map(error -> new Estimate(estimate, error, p, null, low, high));
    }

    /** Whether it is a whole number with nothing to say of its precision, as a count of observations is. */
    public boolean isCount() {
        return se == null && p == null && low == null && estimate == Math.rint(estimate) && Math.abs(estimate) < 1e15;
    }
}
