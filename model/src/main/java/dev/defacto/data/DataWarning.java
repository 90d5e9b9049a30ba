package dev.defacto.data;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in the data of a sample. */
public enum DataWarning implements Warning.Kind {
    SPIKE,
    TYPO_LEFT_OUT,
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
    UNLISTED_CODE;

    @Override
    public Set<String> exhibits() {
        return switch (this) {
            case TYPO_LEFT_OUT, JOINED_CHANGE_OF_UNIT, SERIES_PASSED_OVER, UNLISTED_CODE -> Set.of();
            default -> Set.of("");
        };
    }
}
