/** The dates of currency crises. */
@NullMarked
package dev.defacto.crises;

import org.jspecify.annotations.NullMarked;
