/** Writes a report as Markdown. */
@NullMarked
package dev.defacto.report.format.markdown;

import org.jspecify.annotations.NullMarked;
