/** The third stage of reading: from a sheet to labelled series, whatever its layout. Not offered to other programs. */
@NullMarked
package dev.defacto.data.read.shape;

import org.jspecify.annotations.NullMarked;
