/** How still a rate is kept, beside its reserves and interest rate. */
@NullMarked
package dev.defacto.fear;

import org.jspecify.annotations.NullMarked;
