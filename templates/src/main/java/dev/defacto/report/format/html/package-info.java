/** Writes a report and a manuscript as HTML. */
@NullMarked
package dev.defacto.report.format.html;

import org.jspecify.annotations.NullMarked;
