/** The method {@code crises}: the years in which currency crises began. */
@NullMarked
package dev.defacto.crises.internal;

import org.jspecify.annotations.NullMarked;
