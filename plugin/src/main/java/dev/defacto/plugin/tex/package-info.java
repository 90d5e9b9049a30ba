/** Compiles documents, and knows whether a PDF is fresh. Not offered to other programs. */
@NullMarked
package dev.defacto.plugin.tex;

import org.jspecify.annotations.NullMarked;
