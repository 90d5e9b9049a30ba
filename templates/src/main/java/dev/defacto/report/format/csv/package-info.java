/** Writes the tables and series as CSV. */
@NullMarked
package dev.defacto.report.format.csv;

import org.jspecify.annotations.NullMarked;
