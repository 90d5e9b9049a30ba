/** The hidden Markov model that proposes periods. */
@NullMarked
package dev.defacto.classify.model;

import org.jspecify.annotations.NullMarked;
