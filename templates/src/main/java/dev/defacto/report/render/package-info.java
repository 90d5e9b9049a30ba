/** Lays out tables and figures, and renders them through Mustache templates. */
@NullMarked
package dev.defacto.report.render;

import org.jspecify.annotations.NullMarked;
