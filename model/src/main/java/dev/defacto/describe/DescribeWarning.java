package dev.defacto.describe;

import dev.defacto.spec.Warning;

/** Why some statistics are absent. */
enum DescribeWarning implements Warning.Kind {
    CONSTANT_RATE,
    TOO_REGULAR
}
