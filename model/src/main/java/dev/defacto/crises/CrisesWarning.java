package dev.defacto.crises;

import dev.defacto.spec.Warning;

/** What can be amiss in the dates of crises. */
enum CrisesWarning implements Warning.Kind {
    CONSTANT_RATE,
    NO_DECEMBER,
    UNJUDGED_YEARS
}
