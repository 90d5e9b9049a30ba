package dev.defacto.data.read.source;

import dev.defacto.data.Caveat;
import dev.defacto.data.ChangeOfUnit;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.DataWarning;
import dev.defacto.data.Quote;
import dev.defacto.data.Series;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Redenomination;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts a series that changes its unit on the way into one unit. */
final class UnitJoiner {
    private final Column column;
    private final int[] days;
    private double[] values;
    private final List<Caveat> caveats;

    private UnitJoiner(Column column) {
        this.column = column;
        days = column.series().days();
        values = column.series().values();
        caveats = new ArrayList<>(column.traits().caveats());
    }

    static List<Column> joined(List<Column> columns, SourceSpec spec) {
        Problems problems = new Problems();
        for (Redenomination stated : spec.redenominations()) {
            if (columns.stream().noneMatch(column -> concerns(stated, column))) {
                problems.add(
                        stated.origin().at("series"),
                        "the file has no currency or series "
                                + Words.unknown(
                                        stated.series(),
                                        columns.stream()
                                                .flatMap(column -> column.quote() == null
                                                        ? Stream.of(column.name())
                                                        : Stream.of(
                                                                column.quote().units(),
                                                                column.quote().per()))
                                                .distinct()
                                                .toList()));
            }
        }
        problems.refuseIfAny();
        return columns.stream()
                .map(column -> new UnitJoiner(column).join(spec.redenominations()))
                .toList();
    }

    private static boolean concerns(Redenomination stated, Column column) {
        return column.quote() == null
                ? Column.fold(column.name()).equals(Column.fold(stated.series()))
                : column.quote().involves(Currencies.code(stated.series()));
    }

    private Column join(List<Redenomination> all) {
        List<Redenomination> stated =
                all.stream().filter(change -> concerns(change, column)).toList();
        List<Integer> trueMoves = new ArrayList<>();
        for (Redenomination change : stated) {
            int day = (int) change.date().toEpochDay();
            if (change.factor() == 1) {
                trueMoves.add(day);
            }
            scale(
                    0,
                    column.series().floor(day - 1) + 1,
                    Math.pow(change.factor(), -sign(Currencies.code(change.series()))));
        }
        Quote quote = column.quote();
        for (String currency : quote == null ? List.<String>of() : List.of(quote.units(), quote.per())) {
            for (ChangeOfUnit known : ChangeOfUnit.of(currency)) {
                if (stated.stream()
                        .mapToInt(change -> (int) change.date().toEpochDay())
                        .noneMatch(day -> known.isNear(day, day))) {
                    joinIfPresent(known, currency);
                }
            }
        }
        return new Column(
                column.name(),
                quote,
                new Series(days, values),
                column.fault(),
                column.traits().with(caveats, trueMoves));
    }

    /** 1 if the values count the currency, and -1 if they price it. */
    private int sign(String currency) {
        return column.quote() != null && column.quote().per().equals(currency) ? -1 : 1;
    }

    /** Most publishers restate the earlier years, so a known change counts only where the values show it. */
    private void joinIfPresent(ChangeOfUnit change, String currency) {
        int sign = sign(currency);
        for (int t = 1; t < days.length; t++) {
            if (change.isNear(days[t - 1], days[t]) && change.explains(Math.pow(values[t - 1] / values[t], sign))) {
                boolean keepsOldUnit = ChangeOfUnit.outOf(currency)
                        .filter(end -> !end.date().isAfter(change.date()))
                        .isPresent();
                if (keepsOldUnit) {
                    scale(t, days.length, Math.pow(change.factor(), sign));
                } else {
                    scale(0, t, Math.pow(change.factor(), -sign));
                }
                caveats.add(new Caveat(
                        DataWarning.JOINED_CHANGE_OF_UNIT
                                .of("The rates of " + currency + " are joined across the redenomination of "
                                        + LocalDate.ofEpochDay(days[t]) + ", at "
                                        + BigDecimal.valueOf(change.factor())
                                                .stripTrailingZeros()
                                                .toPlainString() + " old units for one new, and are given in the "
                                        + (keepsOldUnit ? "old" : "new") + " unit.")
                                .about(List.of(currency)),
                        days[t - 1],
                        days[t]));
                return;
            }
        }
    }

    private void scale(int from, int to, double factor) {
        values = values.clone();
        for (int t = from; t < to; t++) {
            values[t] *= factor;
        }
    }
}
