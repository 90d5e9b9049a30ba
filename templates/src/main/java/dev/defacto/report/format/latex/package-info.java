/** Writes a report and a manuscript as LaTeX. */
@NullMarked
package dev.defacto.report.format.latex;

import org.jspecify.annotations.NullMarked;
