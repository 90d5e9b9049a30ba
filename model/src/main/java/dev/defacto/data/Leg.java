package dev.defacto.data;

import java.util.Optional;

/** One currency's rate in one source, against that source's base. */
record Leg(Source source, String currency) {
    Series series() {
        return source.perBase(currency);
    }

    Timing timing() {
        return source.columnOf(currency).map(column -> column.traits().timing()).orElse(Timing.UNKNOWN);
    }

    /** The series by its periods' ends, if it is dated by their first days and its source left that open. */
    Optional<Series> byPeriodEnds() {
        boolean open = isBase()
                ? source.columns().stream().anyMatch(column -> column.traits().datedAsWritten())
                : source.columnOf(currency)
                        .filter(column -> column.traits().datedAsWritten())
                        .isPresent();
        return open ? PeriodStarts.redated(series()) : Optional.empty();
    }

    boolean isBase() {
        return source.base().equals(Optional.of(currency));
    }
}
