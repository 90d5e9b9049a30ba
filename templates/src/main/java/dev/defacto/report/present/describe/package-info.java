/** The tables, figures and series of {@code describe}. */
@NullMarked
package dev.defacto.report.present.describe;

import org.jspecify.annotations.NullMarked;
