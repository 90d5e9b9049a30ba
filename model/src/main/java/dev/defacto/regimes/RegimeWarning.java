package dev.defacto.regimes;

import dev.defacto.spec.Warning;

/** What can be amiss in the regimes of a deviation. */
enum RegimeWarning implements Warning.Kind {
    TOO_FEW_VALUES,
    BROKEN_DATA,
    NO_SCALE
}
