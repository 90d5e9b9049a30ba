/** Summary statistics of an exchange rate and its returns. */
@NullMarked
package dev.defacto.describe;

import org.jspecify.annotations.NullMarked;
