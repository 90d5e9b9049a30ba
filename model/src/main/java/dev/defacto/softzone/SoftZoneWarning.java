package dev.defacto.softzone;

import dev.defacto.spec.Warning;

/** What can be amiss in a soft zone. */
enum SoftZoneWarning implements Warning.Kind {
    POOR_MIXING
}
