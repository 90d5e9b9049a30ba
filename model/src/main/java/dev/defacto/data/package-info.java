/** Currencies, dated series, and the samples that estimators take. */
@NullMarked
package dev.defacto.data;

import org.jspecify.annotations.NullMarked;
