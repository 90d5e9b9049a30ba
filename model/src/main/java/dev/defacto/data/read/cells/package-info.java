/** The second stage of reading: rows, and the numbers and dates in their cells. Not offered to other programs. */
@NullMarked
package dev.defacto.data.read.cells;

import org.jspecify.annotations.NullMarked;
