/** Least squares, instrumental variables, breaks and unit roots. Nothing here knows of currencies. */
@NullMarked
package dev.defacto.stats;

import org.jspecify.annotations.NullMarked;
