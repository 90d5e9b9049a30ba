package dev.defacto.spec;

/**
 * A study record with rules that tie its keys together.
 *
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public interface Checked {
    void check(Problems problems);
}
