/** Assembles a study's output files from its results. */
@NullMarked
package dev.defacto.report;

import org.jspecify.annotations.NullMarked;
