/** The first stage of reading: from bytes, through any archive, to sheets of cells. Not offered to other programs. */
@NullMarked
package dev.defacto.data.read.container;

import org.jspecify.annotations.NullMarked;
