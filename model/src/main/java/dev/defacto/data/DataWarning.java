package dev.defacto.data;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in the data of a sample. */
public enum DataWarning implements Warning.Kind {
    SPIKE,
    /** The note on the sample tells of it. */
    TYPO_LEFT_OUT {
        @Override
        public Set<String> exhibits() {
            return Set.of();
        }
    },
    POWER_OF_TEN,
    CROSSED_SOURCES,
    DROPPED_PERIODS,
    LONG_GAP,
    INTERPOLATED_GAP,
    RESERVES_IN_OTHER_UNITS,
    CURRENCY_REPLACED,
    LEFT_OUT,
    IMPLAUSIBLE_LEVEL,
    DOUBTFUL_DIRECTION,
    JOINED_CHANGE_OF_UNIT,
    UNEXPLAINED_CHANGE_OF_UNIT,
    MIXED_TIMING,
    SERIES_PASSED_OVER,
    UNLISTED_CODE
}
