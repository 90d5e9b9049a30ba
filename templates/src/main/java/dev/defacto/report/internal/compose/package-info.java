/** Turns results into the chapters of a report, with captions, notes and numbers. Not offered to other programs. */
@NullMarked
package dev.defacto.report.internal.compose;

import org.jspecify.annotations.NullMarked;
