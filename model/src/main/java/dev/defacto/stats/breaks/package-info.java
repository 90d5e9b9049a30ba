/** Searches and tests for breaks in a regression, and the watch for a new one. */
@NullMarked
package dev.defacto.stats.breaks;

import org.jspecify.annotations.NullMarked;
