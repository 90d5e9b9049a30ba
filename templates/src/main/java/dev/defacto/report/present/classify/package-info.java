/** The tables, figures and series of {@code classify}. */
@NullMarked
package dev.defacto.report.present.classify;

import org.jspecify.annotations.NullMarked;
