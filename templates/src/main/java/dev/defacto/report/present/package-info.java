/** What each method shows: its tables, figures and series. */
@NullMarked
package dev.defacto.report.present;

import org.jspecify.annotations.NullMarked;
