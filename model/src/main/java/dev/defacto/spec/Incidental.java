package dev.defacto.spec;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a key on which no result, table or figure depends, so that an edit of it leaves those in the cache. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Incidental {}
