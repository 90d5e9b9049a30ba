/** The fourth stage of reading: what a series' label says of its currencies, direction and units. Not offered to other programs. */
@NullMarked
package dev.defacto.data.read.provider;

import org.jspecify.annotations.NullMarked;
