package dev.defacto.stats;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a component of a result as a p-value, which is printed as one whatever the study's digits. */
@Retention(RetentionPolicy.RUNTIME)
public @interface PValue {}
