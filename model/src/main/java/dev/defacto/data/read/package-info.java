/** Reads data files as providers and spreadsheets write them. What is in doubt is refused, never guessed. */
@NullMarked
package dev.defacto.data.read;

import org.jspecify.annotations.NullMarked;
