/** Exchange market pressure, with weights estimated by instrumental variables after Klaassen (2011). */
@NullMarked
package dev.defacto.pressure;

import org.jspecify.annotations.NullMarked;
