/** Offers results to an author's manuscript, and checks what it asks for. */
@NullMarked
package dev.defacto.report.manuscript;

import org.jspecify.annotations.NullMarked;
