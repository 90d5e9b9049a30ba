package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;

/** The three classes that published classifications have in common, and that a confidence refers to. */
public enum VerdictGroup {
    FIXED,
    MIDDLE,
    FREE;

    public static VerdictGroup of(Verdict verdict) {
        return verdict == Verdict.FIXED ? FIXED : verdict.hasAnchor() ? MIDDLE : FREE;
    }
}
