/** Compiles documents, and knows whether a PDF is fresh. */
@NullMarked
package dev.defacto.plugin.tex;

import org.jspecify.annotations.NullMarked;
