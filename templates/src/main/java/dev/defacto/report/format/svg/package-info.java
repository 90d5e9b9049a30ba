/** Draws figures as SVG. */
@NullMarked
package dev.defacto.report.format.svg;

import org.jspecify.annotations.NullMarked;
