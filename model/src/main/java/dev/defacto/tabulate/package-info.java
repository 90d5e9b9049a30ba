/** Regimes, blocs and crises across countries. */
@NullMarked
package dev.defacto.tabulate;

import org.jspecify.annotations.NullMarked;
