package dev.defacto.data;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a part of a result that feeds figures and series. It is cached, but too long for {@code results.json}. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Detail {}
