/** The study file as immutable records that know the line of every value. */
@NullMarked
package dev.defacto.spec;

import org.jspecify.annotations.NullMarked;
