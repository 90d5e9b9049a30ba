/** The Bayesian soft target zone of Forbes and Kofman (2000). */
@NullMarked
package dev.defacto.softzone;

import org.jspecify.annotations.NullMarked;
