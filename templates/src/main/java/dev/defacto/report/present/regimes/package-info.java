/** The tables, figures and series of {@code regimes}. */
@NullMarked
package dev.defacto.report.present.regimes;

import org.jspecify.annotations.NullMarked;
