/** What the basket shares with the report. Not offered to other programs. */
@NullMarked
package dev.defacto.basket.internal;

import org.jspecify.annotations.NullMarked;
