/** Writes a report as HTML and SVG. */
@NullMarked
package dev.defacto.report.format.html;

import org.jspecify.annotations.NullMarked;
