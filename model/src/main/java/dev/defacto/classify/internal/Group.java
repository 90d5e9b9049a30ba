package dev.defacto.classify.internal;

import dev.defacto.classify.Verdict;

/** The three classes that published classifications have in common, and that a confidence refers to. */
enum Group {
    FIXED,
    MIDDLE,
    FREE;

    static Group of(Verdict verdict) {
        return verdict == Verdict.FIXED ? FIXED : verdict.hasAnchor() ? MIDDLE : FREE;
    }
}
