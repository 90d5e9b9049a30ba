/** Writes a report for Word, Excel and Stata. Not offered to other programs. */
@NullMarked
package dev.defacto.report.internal.office;

import org.jspecify.annotations.NullMarked;
