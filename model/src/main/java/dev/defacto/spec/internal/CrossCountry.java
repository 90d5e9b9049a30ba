package dev.defacto.spec.internal;

import dev.defacto.spec.Origin;

/** The keys at the top of a study that serve work across many countries. */
public record CrossCountry(Origin origin) {}
