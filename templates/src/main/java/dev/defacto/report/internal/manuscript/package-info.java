/** Offers results to an author's manuscript, and checks what it asks for. Not offered to other programs. */
@NullMarked
package dev.defacto.report.internal.manuscript;

import org.jspecify.annotations.NullMarked;
