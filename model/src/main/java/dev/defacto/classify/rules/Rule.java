package dev.defacto.classify.rules;

import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Optional;

/** Cuts a stretch into periods, and gives each its verdict. */
interface Rule {
    /** The periods in order, which cover the stretch. */
    List<Period> periods();

    /** A part of a period, between two quotes, if the part alone earns the same verdict. */
    Optional<Period> part(Period whole, int before, int last);

    /** What a reader of the verdicts should know of this stretch. */
    default Optional<Warning> warning() {
        return Optional.empty();
    }

    /** How sure the rule is of a period's verdict, if it can say. */
    default Optional<Confidence.Assessment> assess(Period period) {
        return Optional.empty();
    }
}
