package dev.defacto.pressure;

import dev.defacto.spec.Warning;

/** What can be amiss in the weights of pressure. */
public enum PressureWarning implements Warning.Kind {
    WEAK_INSTRUMENTS,
    SPARSE_INSTRUMENT,
    SKIPPED_SPECIFICATION,
    CONSTANT_RATE,
    SHORT_INTEREST_RATE,
    DECISIVE_MONTH
}
