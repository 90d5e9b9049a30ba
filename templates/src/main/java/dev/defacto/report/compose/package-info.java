/** Turns results into the chapters of a report, with captions, notes and numbers. */
@NullMarked
package dev.defacto.report.compose;

import org.jspecify.annotations.NullMarked;
