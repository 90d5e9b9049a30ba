package dev.defacto.data;

/** What a rate that is dated by a month, quarter or year stands for. */
public enum Timing {
    AVERAGE,
    END_OF_PERIOD,
    UNKNOWN
}
