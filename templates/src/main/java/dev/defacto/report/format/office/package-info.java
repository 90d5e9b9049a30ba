/** Writes a report for Word, Excel and Stata. */
@NullMarked
package dev.defacto.report.format.office;

import org.jspecify.annotations.NullMarked;
