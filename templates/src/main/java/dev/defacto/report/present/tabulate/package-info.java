/** The tables, figures and series of {@code tabulate}. */
@NullMarked
package dev.defacto.report.present.tabulate;

import org.jspecify.annotations.NullMarked;
