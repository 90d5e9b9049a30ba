package dev.defacto.spec;

/** What a table prints under an estimate. */
public enum Below implements Keyword {
    SE,
    T,
    P,
    CI,
    NONE
}
