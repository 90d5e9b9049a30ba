/** The method {@code fear-of-floating}: how still the rate is kept, and by what means. */
@NullMarked
package dev.defacto.fear.internal;

import org.jspecify.annotations.NullMarked;
