/** Results by their keys, and expressions of them. */
@NullMarked
package dev.defacto.study.results;

import org.jspecify.annotations.NullMarked;
