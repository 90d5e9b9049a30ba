package dev.defacto.script;

import dev.defacto.data.TextTable;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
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

    /** A term with no estimate, such as one that a regression dropped, is left out. */
    static List<EstimateRow> in(WrittenTable table) {
        if (table.rows().size() > MOST) {
            throw new Refusal(
                    table.file(),
                    "the file has more than the limit of " + Words.count(MOST, "estimate")
                            + ". Write the others to a file of another name, which becomes a series.");
        }
        List<String> absent = Stream.of("model", "term", "estimate")
                .filter(name -> column(table, name) < 0)
                .toList();
        if (!absent.isEmpty()) {
            throw new Refusal(
                    table.file().atLine(1),
                    "the columns model, term and estimate are needed, and there is no "
                            + Words.list(absent).replace(" and ", " or ") + ". The file has "
                            + Words.quoteAll(table.header().stream()) + ".");
        }
        Problems problems = new Problems();
        Map<List<String>, Integer> seen = new HashMap<>();
        List<EstimateRow> rows = new ArrayList<>();
        for (TextTable.Line line : table.rows()) {
            Reader reader = new Reader(table, line);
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

    /** Stata's names cannot have a point, so std_error stands for std.error. */
    private static int column(WrittenTable table, String name) {
        return table.header().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT).replace('_', '.'))
                .toList()
                .indexOf(name);
    }

    private record Reader(WrittenTable table, TextTable.Line line) {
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
            String name = line.cell(column(table, heading)).replaceAll("[\\s\\p{Cc}]+", " ");
            if (name.isEmpty()) {
                throw fault("this row has no " + heading + ".");
            }
            return name;
        }

        private @Nullable Double number(String heading) {
            String cell = line.cell(column(table, heading));
            if (WrittenTable.isMissing(cell)) {
                return null;
            }
            if (!WrittenTable.isNumber(cell) || !Double.isFinite(Double.parseDouble(cell))) {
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
