/** The tables, figures and series of {@code soft-zone}. */
@NullMarked
package dev.defacto.report.present.softzone;

import org.jspecify.annotations.NullMarked;
