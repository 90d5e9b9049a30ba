/** A currency's rates as the classifier sees them, and what can be measured in any period of them. */
@NullMarked
package dev.defacto.classify.rates;

import org.jspecify.annotations.NullMarked;
