/** The tables, figures and series of {@code pressure}. */
@NullMarked
package dev.defacto.report.present.pressure;

import org.jspecify.annotations.NullMarked;
