/** Writes a report as LaTeX, HTML, Markdown, CSV and SVG. Not offered to other programs. */
@NullMarked
package dev.defacto.report.internal.text;

import org.jspecify.annotations.NullMarked;
