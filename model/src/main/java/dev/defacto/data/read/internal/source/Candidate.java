package dev.defacto.data.read.internal.source;

import dev.defacto.data.Column;
import dev.defacto.data.Series;
import dev.defacto.data.internal.Traits;
import dev.defacto.data.read.internal.shape.Label;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;

/**
 * A series on its way into a source.
 *
 * @param rank of several for one rate, the lowest is preferred; the study's own choice is {@link #CHOSEN}
 * @param byCountry whether it is one country's share in a currency that others may use too
 */
record Candidate(Column column, Label label, int rank, boolean byCountry, Traits traits) {
    static final int CHOSEN = -1;

    Candidate with(Column other) {
        return new Candidate(other, label, rank, byCountry, traits);
    }

    /** This series as a part of a country's history. One in another's currency yields to the issuer's own. */
    Candidate asPart(Column part, boolean issues) {
        return rank == CHOSEN ? with(part) : new Candidate(part, label, rank + (issues ? 0 : 1), !issues, traits);
    }

    Column finished() {
        return new Column(column.name(), column.quote(), column.series(), column.fault(), traits);
    }

    /** The same values, as a series that no currency is read from. */
    Candidate plain() {
        return with(new Column(column.name(), null, column.series(), column.fault()));
    }

    Candidate faulty(Location where, String message) {
        return with(new Column(column.name(), column.quote(), Series.EMPTY, new Problem(where, message)));
    }
}
