/** Writes a report as LaTeX. */
@NullMarked
package dev.defacto.report.format.latex;

import org.jspecify.annotations.NullMarked;
