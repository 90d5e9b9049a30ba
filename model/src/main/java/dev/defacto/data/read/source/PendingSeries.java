package dev.defacto.data.read.source;

import dev.defacto.data.Column;
import dev.defacto.data.Traits;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;

/**
 * A series on its way into a source.
 *
 * @param rank of several for one rate, the lowest is preferred; the study's own choice is {@link #CHOSEN}
 * @param byCountry whether it is one country's share in a currency that others may use too
 */
record PendingSeries(Column column, SeriesLabel label, int rank, boolean byCountry) {
    static final int CHOSEN = -1;

    PendingSeries with(Column other) {
        return new PendingSeries(other, label, rank, byCountry);
    }

    /** This series as a part of a country's history. One in another's currency yields to the issuer's own. */
    PendingSeries asPart(Column part, boolean issues) {
        return rank == CHOSEN ? with(part) : new PendingSeries(part, label, rank + (issues ? 0 : 1), !issues);
    }

    Traits traits() {
        return column.traits();
    }

    /** The same values, as a series that no currency is read from. */
    PendingSeries plain() {
        return with(column.with(null, column.series()));
    }

    PendingSeries faulty(Location where, String message) {
        return with(column.faulty(new Problem(where, message)));
    }
}
