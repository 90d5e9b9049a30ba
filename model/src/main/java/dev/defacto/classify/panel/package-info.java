/** The verdicts by country and year. */
@NullMarked
package dev.defacto.classify.panel;

import org.jspecify.annotations.NullMarked;
