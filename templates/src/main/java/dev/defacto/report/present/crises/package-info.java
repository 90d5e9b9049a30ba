/** The tables, figures and series of {@code crises}. */
@NullMarked
package dev.defacto.report.present.crises;

import org.jspecify.annotations.NullMarked;
