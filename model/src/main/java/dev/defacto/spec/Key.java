package dev.defacto.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a study key. The parser, the JSON Schema and the reference page are all driven by it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** What the key means, for users. */
    String value();

    /** The default as YAML: a scalar, {@code [a, b]} or <code>{}</code>. Without one, only a nullable key is optional. */
    String orElse() default "";

    double min() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;

    /** Whether {@link #min} and {@link #max} are themselves excluded. */
    boolean strict() default false;

    /** Whether the number may be written as a percentage. */
    boolean share() default false;

    /** Whether the number is a share strictly between 0 and 1, such as the level of a test. It then needs no other limits. */
    boolean fraction() default false;

    /** Whether a bare scalar in place of the record sets this key. */
    boolean shorthand() default false;

    /** Whether a month or year given as a date stands for its last day. */
    boolean periodEnd() default false;

    /** Whether the keys of this map become file names. */
    boolean ids() default false;

    /** Whether the text may be written <code>{markdown: ...}</code>. */
    boolean rich() default false;

    /** Whether the word {@code auto} may be written for leaving the key out. */
    boolean auto() default false;

    /** Whether a bare list may stand for this map of lists, as its one entry with no name. */
    boolean unnamed() default false;
}
