/** Fits tables and figures to a page or a screen, in no markup yet. */
@NullMarked
package dev.defacto.report.layout;

import org.jspecify.annotations.NullMarked;
