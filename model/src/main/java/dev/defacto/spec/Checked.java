package dev.defacto.spec;

/** A study record with rules that tie its keys together. */
public interface Checked {
    void check(Problems problems);
}
