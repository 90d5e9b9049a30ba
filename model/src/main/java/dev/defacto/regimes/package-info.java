/** Regime classification by a piecewise threshold autoregression of the deviation from central parity. */
@NullMarked
package dev.defacto.regimes;

import org.jspecify.annotations.NullMarked;
