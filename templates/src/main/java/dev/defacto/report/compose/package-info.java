/** Turns results into the chapters of a report, with their captions and notes. */
@NullMarked
package dev.defacto.report.compose;

import org.jspecify.annotations.NullMarked;
