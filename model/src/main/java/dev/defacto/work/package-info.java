/** Work that is done later or side by side, and how far it has come. */
@NullMarked
package dev.defacto.work;

import org.jspecify.annotations.NullMarked;
