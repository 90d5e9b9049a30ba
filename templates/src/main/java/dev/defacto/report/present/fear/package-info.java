/** The tables, figures and series of {@code fear-of-floating}. */
@NullMarked
package dev.defacto.report.present.fear;

import org.jspecify.annotations.NullMarked;
