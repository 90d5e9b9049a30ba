/** Runs a study: plans its tasks, estimates them in parallel and caches the results. */
@NullMarked
package dev.defacto.study;

import org.jspecify.annotations.NullMarked;
