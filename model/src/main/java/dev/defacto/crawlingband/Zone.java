package dev.defacto.crawlingband;

import dev.defacto.spec.Keyword;

/** A part of the band: an outer quarter, or the middle half. The upper zone is the currency's weak side. */
public enum Zone implements Keyword {
    UPPER,
    MIDDLE,
    LOWER;

    /** The zone of a position from 0 to 1. A rate outside the band counts in the nearer outer zone. */
    static Zone at(double position) {
        return position >= 0.75 ? UPPER : position <= 0.25 ? LOWER : MIDDLE;
    }
}
