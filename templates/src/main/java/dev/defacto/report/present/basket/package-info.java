/** The tables, figures and series of {@code basket}. */
@NullMarked
package dev.defacto.report.present.basket;

import org.jspecify.annotations.NullMarked;
