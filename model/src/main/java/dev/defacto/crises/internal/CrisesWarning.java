package dev.defacto.crises.internal;

import dev.defacto.spec.internal.Warning;

/** What can be amiss in the dates of crises. */
enum CrisesWarning implements Warning.Kind {
    CONSTANT_RATE,
    NO_DECEMBER,
    UNJUDGED_YEARS
}
